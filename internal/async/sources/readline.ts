import { hasMethod } from '#internal/arguments';
import { ignore } from '../waiting/step.js';
import { isFileStream } from './node-stream.js';

interface Readline extends AsyncIterable<string> {
  on(event: string, listener: (name: unknown) => void): unknown;
  off(event: string, listener: (name: unknown) => void): unknown;
  listenerCount(event: string): number;
  resume(): unknown;
  readonly closed?: boolean;
}

const watched = /* @__PURE__ */ new WeakSet();

export function isReadline(value: unknown): value is Readline {
  return hasMethod(value, 'question') && hasMethod(value, Symbol.asyncIterator);
}

/**
 * A guard keeps lines in the interface's one iterator, which cannot be opened a second time, and which
 * pauses the input when it is full. So until that iterator is read or `isWanted`, it gives up a line for
 * each that goes to a `line` listener.
 */
export function giveWayToListeners(lines: Readline, isWanted: () => boolean): void {
  if (watched.has(lines)) return;
  watched.add(lines);
  const iterator = lines[Symbol.asyncIterator]();
  const next = iterator.next.bind(iterator);
  let isRead = false;
  iterator.next = () => {
    isRead = true;
    return next();
  };
  const onLine = () => {
    // The iterator's listener and this one are two.
    if (!isRead && !isWanted() && lines.listenerCount('line') > 2) next().catch(ignore);
    else {
      lines.off('line', onLine);
      lines.on('newListener', onListener);
    }
  };
  const onListener = (name: unknown) => {
    if (name !== 'line' || isRead || isWanted()) return;
    lines.off('newListener', onListener);
    lines.on('line', onLine);
    if (lines.closed !== true) lines.resume();
  };
  lines.on('newListener', onListener);
}

/**
 * Whether an interface has begun to read a file or an archive. Those come in large chunks, so whoever
 * has listened for a line and stopped has lost the next ones too. A pipe or a socket may have sent just
 * what was asked for, as in a greeting, and nothing tells that from a loss.
 */
export function hasReadInBulk(lines: object): boolean {
  const input = Object((lines as { input?: unknown }).input) as object;
  if (!isFileStream(input) && !('_defaultFlushFlag' in input)) return false;
  // The input may have been read before the interface was made, so the interface itself must tell.
  const rest = Object.getOwnPropertySymbols(lines).find(
    (key) => key.description === '_line_buffer',
  );
  return rest !== undefined && typeof Reflect.get(lines, rest) === 'string';
}
