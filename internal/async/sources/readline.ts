import { hasMethod } from '#internal/arguments';
import { ignore } from '../waiting/step.js';

interface Readline extends AsyncIterable<string> {
  on(event: string, listener: (name: unknown) => void): unknown;
  off(event: string, listener: (name: unknown) => void): unknown;
  listenerCount(event: string): number;
  resume(): unknown;
  readonly closed?: boolean;
}

const watched = /* @__PURE__ */ new WeakSet();

export function isReadline(value: unknown): value is Readline {
  // The symbol goes first, since a user's model may well have a getter `question`.
  return hasMethod(value, Symbol.asyncIterator) && hasMethod(value, 'question');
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
