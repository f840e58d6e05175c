import { checkNumber, checkOptions, hasMethod, mustBe } from '#internal/arguments';
import { defineHidden } from '../bases/deep-equality.js';
import type { ValueFeed } from '../changes/feed.js';
import { dependOn, makeObservable } from '../changes/vue.js';
import type { ValueStore } from '../interfaces/changes.js';
import type { Source } from '../interfaces/source.js';
import { modificationCountOf } from '../views/backing.js';
import { Recording, type AnyLedger, type UndoState } from './recording.js';

/** The options of an `UndoHistory`. */
export interface UndoOptions {
  /** How many steps it keeps, which may be `Infinity`. The default is 100. */
  readonly limit?: number | undefined;
}

/**
 * Undoes and redoes the changes of some owners. A step is one call or transaction, as far as it
 * touched them, and holds what changed and no copy of the rest. A new step drops what could be redone.
 *
 * @throws `TypeError` for anything but owners, such as a view, and `RangeError` for a bad limit.
 *
 * @example
 * ```ts
 * const tags = new KeyedCollection(['new', 'sale']);
 * const history = new UndoHistory([tags]);
 * tags.remove('new');
 * history.undo(); // => true
 * tags.toArray(); // => ['new', 'sale']
 * ```
 */
export class UndoHistory {
  /** @internal */
  static readonly $signalSetup = /* @__PURE__ */ makeObservable(this);
  /** Tells the compiler what `toStore` gives. It is not there at run time. */
  declare readonly '~store'?: ValueStore<UndoState>;
  declare private $changeSignal: boolean;
  declare private readonly $owners: readonly object[];
  declare private readonly $recording: Recording;

  constructor(owners: Iterable<Source<unknown> & { asSink(): unknown }>, options?: UndoOptions) {
    checkOptions('UndoHistory', options, ['limit']);
    const { limit = 100 } = options ?? {};
    const isLimit = (n: number) => n === Infinity || (Number.isInteger(n) && n >= 0);
    checkNumber('UndoHistory', 'limit', limit, 'a non-negative integer or Infinity', isLimit);
    if (!hasMethod(owners, Symbol.iterator) || hasMethod(owners, 'asSink')) {
      throw new TypeError(mustBe('UndoHistory', 'owners', 'an array of owners', owners));
    }
    const given = Array.from(owners);
    defineHidden(this, '$owners', given);
    defineHidden(this, '$recording', new Recording(new Set(given.map(ledgerOf)), limit));
  }

  /** Whether there is a step to undo. */
  get canUndo(): boolean {
    return this.$has('done');
  }

  /** Whether there is a step to redo. */
  get canRedo(): boolean {
    return this.$has('undone');
  }

  /**
   * Takes back the latest step, as a transaction, and tells whether there was one.
   *
   * @throws whatever an invariant throws, and `IllegalStateError` inside a transaction that has
   * changed one of the owners. The step then stays.
   */
  undo(): boolean {
    return this.$recording.travel(this, this.$owners, 'undo');
  }

  /** Makes the step again that was undone last, and tells whether there was one. It throws as `undo` does. */
  redo(): boolean {
    return this.$recording.travel(this, this.$owners, 'redo');
  }

  /** Forgets all steps, and what a transaction under way has changed so far. */
  clear(): void {
    this.$recording.clear(this);
  }

  /** Forgets all steps and records no more. Until then, its owners keep it alive. */
  close(): void {
    this.$recording.close(this);
  }

  /** @internal */
  protected $feed(): ValueFeed<UndoState> {
    return this.$recording.feed;
  }

  private $has(side: 'done' | 'undone'): boolean {
    dependOn(this.$changeSignal);
    // A new step comes by a change of an owner, so Vue must track those too.
    for (const owner of this.$owners) modificationCountOf(owner);
    return this.$recording.has(side);
  }
}

function ledgerOf(owner: unknown): AnyLedger {
  const ledger = (owner as { $ledger?: unknown } | null | undefined)?.$ledger;
  if (hasMethod(ledger, 'addFollower')) return ledger as AnyLedger;
  const rule = 'a sequence, a stack or a keyed collection, and no view';
  throw new TypeError(mustBe('UndoHistory', 'each owner', rule, owner));
}
