import { EventEmitter } from '../events/emitters/event-emitter.js';
import { offerTapeShortcut } from '../events/emitters/open-input.js';
import { offerHooks } from '../events/hooks.js';
import { IdleJsonHandler } from '../events/idle.js';
import { type PathNode, TypeIndex } from './path-node.js';
import { PathTally } from './path-tally.js';
import { type OutlineRow, rowsOf } from './rows.js';
import { LONGEST_EXAMPLE, shortened } from './short-text.js';
import { TapeOutliner } from './tape-outliner.js';

const tallies = /* @__PURE__ */ new WeakMap<OutlineJsonHandler, PathTally>();

/** The tree that a handler has counted so far, which tells more than its rows. */
export function treeOf(handler: OutlineJsonHandler): PathNode {
  return (tallies.get(handler) as PathTally).root;
}

/**
 * Tells what documents hold, with a row for each path in the order of first sight. Objects that are
 * keyed by ids fold into `.*`. Whatever the input, it keeps at most 10,000 paths, in under 50 MB, and
 * folds the widest objects to stay there. `getResult` may be called at any time, also after an error.
 *
 * @example
 * ```ts
 * const rows = parse('{"items": [{"price": 9.5}, {"price": null}]}', new OutlineJsonHandler());
 * rows.map(({ path }) => path); // => ['$', '$.items', '$.items[*]', '$.items[*].price']
 * rows[3]; // => { path: '$.items[*].price', count: 2, types: { number: 1, null: 1 }, example: 9.5 }
 * ```
 */
export class OutlineJsonHandler extends IdleJsonHandler<OutlineRow[]> {
  readonly #tally = new PathTally();
  /** The node of a string that has had a piece and not its last, and the start of that string. */
  #nodeOfString: PathNode | undefined = undefined;
  #startOfString = '';

  constructor() {
    super();
    tallies.set(this, this.#tally);
    offerHooks(this, {
      // A subclass that overrides `onString` gets those calls.
      prefersStringPieces: (handler) => handler.onString === OutlineJsonHandler.prototype.onString,
    });
    offerTapeShortcut(this, {
      prototype: OutlineJsonHandler.prototype,
      consumerFor: (settings) => new TapeOutliner(this.#tally, new EventEmitter(this, settings)),
    });
  }

  override onDocumentBegin(): void {
    this.#tally.leaveAll();
    this.#nodeOfString = undefined;
    this.#startOfString = '';
  }

  override onArrayBegin(): void {
    this.#tally.enter(TypeIndex.Array);
  }

  override onArrayEnd(): void {
    this.#tally.leave();
  }

  override onObjectBegin(): void {
    this.#tally.enter(TypeIndex.Object);
  }

  override onObjectEnd(): void {
    this.#tally.leave();
  }

  override onName(name: string): void {
    this.#tally.name(name);
  }

  override onNull(): void {
    this.#tally.count(TypeIndex.Null);
  }

  override onBoolean(value: boolean): void {
    this.#tally.count(TypeIndex.Boolean).example ??= value;
  }

  override onString(value: string): void {
    this.#tally.count(TypeIndex.String).example ??= shortened(value);
  }

  /** Takes a string in pieces, so that the parser need not hold it. */
  onStringPiece(text: string, isLast: boolean): void {
    const node = this.#nodeOfString ?? this.#tally.count(TypeIndex.String);
    this.#nodeOfString = isLast ? undefined : node;
    if (node.example !== undefined) return;
    this.#startOfString += text;
    if (isLast || this.#startOfString.length > LONGEST_EXAMPLE) {
      node.example = shortened(this.#startOfString);
      this.#startOfString = '';
    }
  }

  override onLong(value: number | bigint): void {
    const node = this.#tally.count(TypeIndex.Number);
    node.hasLargeIntegers ||= typeof value === 'bigint';
    node.example ??= String(value).length > LONGEST_EXAMPLE ? Number(value) : value;
  }

  override onDouble(value: number): void {
    this.#tally.count(TypeIndex.Number).example ??= value;
  }

  /** Returns the rows so far. */
  override getResult(): OutlineRow[] {
    return rowsOf(this.#tally.root);
  }
}
