import { lockDown } from '../bases/lock-down.js';
import { printAsValue } from '../bases/printing.js';
import type { ValueFeed } from '../changes/feed.js';
import type { LiveValue } from '../interfaces/live.js';

export class LiveNumber implements LiveValue<number> {
  static readonly isPrintable = /* @__PURE__ */ printAsValue(this);
  declare readonly value: number;
  readonly #feed: ValueFeed<number>;

  /** `track` lets Vue see a read. */
  constructor(feed: ValueFeed<number>, track: () => void) {
    this.#feed = feed;
    // As an own property, it is seen by deep equality and by `JSON.stringify`.
    Object.defineProperty(this, 'value', { get: () => (track(), feed.read()), enumerable: true });
    lockDown(this);
  }

  toString(): string {
    return String(this.value);
  }

  protected $feed(): ValueFeed<number> {
    return this.#feed;
  }
}
