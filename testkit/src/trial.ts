import { expect } from 'vitest';
import { Probe } from './probe.js';

/** Makes a watched source of these values. */
export type MakeSource = <T>(values: Iterable<T>) => IterableIterator<T>;
/** Wraps a callback so that it is watched. */
export type Watch = <F extends (...parameters: never[]) => unknown>(callback: F) => F;

/** One iterator, as a row of the table that the laws run over. */
export interface LawCase {
  /** Makes the iterator. Sources come from `source`, and callbacks go through `watch`. */
  create(source: MakeSource, watch: Watch): Iterator<unknown>;
  /** All its values, or the first few if `endless`. */
  yields: readonly unknown[];
  endless?: boolean;
  /** Turns a value into what `yields` lists. */
  show?(value: never): unknown;
  /** How often its sources have been pulled in all, after each value. */
  pulls?: readonly number[];
  /** How many source values its doc comment lets it keep; `Infinity` if it buffers them. */
  holds?: number;
  /** Its job is to close no source. */
  leavesOpen?: boolean;
}

export interface Faults {
  /** The pull or callback, counted together from 0, at which to call `fail`. */
  at?: number;
  fail?: (iterator: Iterator<unknown>) => void;
  onClose?: () => void;
  withoutReturn?: boolean;
  replaceValues?: <T>(values: Iterable<T>) => Iterable<T>;
}

/** One run of a case, with everything that it does to its sources and callbacks on record. */
export class Trial {
  readonly probes: Probe<unknown>[] = [];
  readonly iterator: Iterator<unknown>;
  readonly calls: ('pull' | 'callback')[] = [];
  readonly #row: LawCase;

  constructor(row: LawCase, faults: Faults = {}) {
    const record = (kind: 'pull' | 'callback') => {
      if (this.calls.push(kind) - 1 === faults.at) faults.fail?.(this.iterator);
    };
    const source: MakeSource = (values) => {
      const probe = new Probe(faults.replaceValues?.(values) ?? values, {
        beforePull: () => record('pull'),
        onClose: () => faults.onClose?.(),
      });
      this.probes.push(probe);
      return faults.withoutReturn ? Object.assign(probe, { return: undefined }) : probe;
    };
    const watch: Watch = (callback) =>
      ((...parameters) => (record('callback'), callback(...parameters))) as typeof callback;
    this.#row = row;
    this.iterator = row.create(source, watch);
  }

  get pulls(): number {
    return this.calls.filter((kind) => kind === 'pull').length;
  }

  /** Reads up to `count` values: by default all, and then the end. */
  read(count = this.#row.yields.length + (this.#row.endless ? 0 : 1)): unknown[] {
    const values = [];
    for (let result; values.length < count && !(result = this.iterator.next()).done;) {
      values.push(this.#row.show ? this.#row.show(result.value as never) : result.value);
    }
    return values;
  }

  /** Laws 4 and 5: each source has ended or was closed once, and nothing happens any more. */
  expectFinished(): void {
    const callCount = this.calls.length;
    expect(this.iterator.next()).toEqual({ value: undefined, done: true });
    expect(this.iterator.return?.().done).toBe(true);
    expect(this.iterator.next().done).toBe(true);
    expect(this.calls).toHaveLength(callCount);
    for (const { closes, hasEnded, pullsAfterEnd } of this.probes) {
      const due = hasEnded || this.#row.leavesOpen ? 0 : 1;
      expect({ closes, pullsAfterEnd }).toEqual({ closes: due, pullsAfterEnd: 0 });
    }
  }
}
