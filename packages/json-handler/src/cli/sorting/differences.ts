import type { JsonPathKeys } from '../../paths/format.js';
import { keysOf, type Trail } from '../../paths/trail.js';
import type { Span } from '../rows/bytes.js';
import { childrenOf, firstByteOf, isContainer } from '../rows/compact-text.js';
import { identityOf } from './value-key.js';

/** A side that has no value there is `undefined`. */
export interface Difference {
  readonly keys: JsonPathKeys;
  readonly old: Span | undefined;
  readonly new: Span | undefined;
}

/** The places where two values differ, in the order of the old text. Arrays are compared index by index. */
export function* differencesOf(oldValue: Span, newValue: Span): Generator<Difference> {
  const pending: [Trail, Span | undefined, Span | undefined][] = [[undefined, oldValue, newValue]];
  for (let pair; (pair = pending.pop());) {
    const [trail, old, now] = pair;
    if (old && now && isSameText(old, now)) continue;
    if (old && now && isContainer(firstByteOf(old)) && firstByteOf(old) === firstByteOf(now)) {
      const [before, after] = [childrenOf(old), childrenOf(now)];
      for (const key of [...new Set([...before.keys(), ...after.keys()])].reverse()) {
        pending.push([{ key, outer: trail }, before.get(key), after.get(key)]);
      }
    } else if (!old || !now || identityOf(old) !== identityOf(now)) {
      yield { keys: keysOf(trail), old, new: now };
    }
  }
}

export function isSameText(a: Span, b: Span): boolean {
  const isSameSize = a.stop - a.start === b.stop - b.start;
  return isSameSize && a.block.bytes.compare(b.block.bytes, b.start, b.stop, a.start, a.stop) === 0;
}
