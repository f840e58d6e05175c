import { show } from '#internal/arguments';
import { isPromiseLike } from '#internal/async';
import { isRawJson } from '#internal/numbers';
import { InvalidJsonValueError } from '../errors/errors.js';
import type { JsonHandler } from '../events/json-handler.js';
import { isNumberText, sendNumber } from '../events/numbers.js';
import { type ScalarReceiver, scalarReceiverOf } from '../events/scalars.js';
import { formatPath, type JsonPathKeys } from '../paths/format.js';
import { noteWork } from '../work.js';
import { afterToJson, isOmitted, isPlainContainer, KEEP_KEY, unboxed } from './json-value.js';
import { isRawNumber } from './raw-number.js';
import type { DescribeOptions, JsonReplacer } from './replacer.js';

/** The length of a container whose members a subclass supplies. */
export const UNKNOWN_LENGTH = -1;

/** How a walk departs from the usual. */
export interface WalkOptions extends DescribeOptions {
  readonly allowsNonFinite?: boolean | undefined;
  /** Gets each promise that would be written as an object, and says what is wrong with it. */
  readonly refusePromise?: ((promise: PromiseLike<unknown>) => string) | undefined;
}

/** A container that is being described. */
export interface WalkFrame {
  readonly outer: WalkFrame | undefined;
  readonly depth: number;
  readonly value: object;
  /** The value before `toJSON` and the replacer. */
  readonly source: unknown;
  /** An array has none. */
  readonly names: readonly string[] | undefined;
  /** How many members it has, or `UNKNOWN_LENGTH`. */
  readonly length: number;
  /** The place of the member that is being described, and its name if it has one. */
  index: number;
  name: string | undefined;
  isEmpty: boolean;
}

/**
 * A cycle is found by searching this many levels, and below them by a set. A second set holds the
 * values that a `toJSON` or the replacer has exchanged, as those may make a new object on each turn of
 * a cycle. Higher up they do not count, since such a function may itself cut a cycle short.
 */
const SEARCHED_DEPTH = 32;

/** Describes a value by the rules of `JSON.stringify`, step by step and without recursion. */
export class ValueWalker {
  /** The innermost container. */
  protected frame: WalkFrame | undefined = undefined;
  /** They lead to the value in its document. */
  protected rootKeys: JsonPathKeys = [];
  protected readonly replacer: JsonReplacer | undefined;
  readonly #handler: JsonHandler<unknown>;
  readonly #scalars: ScalarReceiver;
  readonly #options: WalkOptions;
  /** The deepest container that is searched for a cycle, and the values of those inside it. */
  #lastSearched: WalkFrame | undefined = undefined;
  #deepValues: Set<unknown> | undefined = undefined;
  #deepSources: Set<unknown> | undefined = undefined;

  constructor(handler: JsonHandler<unknown>, options: WalkOptions = {}) {
    this.#handler = handler;
    this.#scalars = scalarReceiverOf(handler);
    this.#options = options;
    this.replacer = options.replacer;
  }

  walk(root: unknown, rootKeys: JsonPathKeys = []): void {
    this.rootKeys = rootKeys;
    this.add(root);
    while (this.frame !== undefined) this.step(this.frame);
  }

  /** Describes the next member of the innermost array or object, or closes that. */
  protected step(frame: WalkFrame): void {
    const index = frame.index + 1;
    if (index === frame.length) return this.close(frame);
    frame.index = index;
    if (frame.names === undefined) this.add((frame.value as unknown[])[index]);
    else {
      const name = (frame.name = frame.names[index] as string);
      this.add((frame.value as Record<string, unknown>)[name]);
    }
  }

  /** Describes the root, or the member that the innermost container has come to. */
  protected add(source: unknown): void {
    if (this.replacer !== undefined) this.convert(source);
    else if (typeof source === 'string') {
      this.#introduce();
      this.#scalars.onString(source);
    } else if (typeof source === 'number') {
      this.#introduce();
      this.#describeNumber(source);
    } else if (typeof source === 'object' && source !== null && isPlainContainer(source)) {
      this.#introduce();
      this.#open(source, source);
    } else this.convert(source);
  }

  protected convert(source: unknown): void {
    this.addConverted(this.replaced(afterToJson(source, this.key), source), source);
  }

  /** What the replacer, if there is one, makes of the value that `toJSON` has made of `source`. */
  protected replaced(value: unknown, source: unknown): unknown {
    if (this.replacer === undefined) return value;
    const holder = this.frame?.value ?? { '': source };
    return this.replacer.call(holder as Record<string, unknown>, String(this.key), value);
  }

  /** What `toJSON` and the replacer are told. */
  protected get key(): string | number {
    const { frame } = this;
    return frame === undefined ? '' : (frame.name ?? frame.index);
  }

  protected addConverted(value: unknown, source: unknown): void {
    const isLeftOut = isOmitted(value);
    if (isLeftOut) {
      // Whoever writes `KEEP` into a value does not mean that to be left out.
      if (typeof value === 'symbol' && Symbol.keyFor(value) === KEEP_KEY) {
        throw this.refusal('KEEP must be all that a rule returns, and not a part');
      }
      if (this.frame === undefined) throw this.refusal(`JSON cannot hold ${show(value)}`);
      if (this.frame.name !== undefined) return;
    }
    this.#introduce();
    this.#describe(isLeftOut ? null : unboxed(value), source);
  }

  /** Begins an object that is no array. */
  protected openObject(value: object, source: unknown): void {
    const { refusePromise } = this.#options;
    if (refusePromise && isPromiseLike(value)) throw this.refusal(refusePromise(value));
    this.#open(value, source);
  }

  protected enter(value: object, source: unknown, names: WalkFrame['names'], length: number): void {
    if (this.isOpen(value, source)) throw this.#cycle();
    this.push(value, source, names, length);
  }

  /** Enters a container that is not open. */
  protected push(value: object, source: unknown, names: WalkFrame['names'], length: number) {
    const outer = this.frame;
    const depth = outer === undefined ? 0 : outer.depth + 1;
    const frame: WalkFrame = {
      outer,
      depth,
      value,
      source,
      names,
      length,
      index: -1,
      name: undefined,
      isEmpty: true,
    };
    if (depth >= SEARCHED_DEPTH) {
      if (depth === SEARCHED_DEPTH) this.#lastSearched = outer;
      (this.#deepValues ??= new Set()).add(value);
      if (source !== value) (this.#deepSources ??= new Set()).add(source);
    }
    return (this.frame = frame);
  }

  protected isOpen(value: object, source: unknown): boolean {
    let { frame } = this;
    if (frame !== undefined && frame.depth >= SEARCHED_DEPTH) {
      if (this.#deepValues?.has(value)) return true;
      if (source !== value && this.#deepSources?.has(source)) return true;
      frame = this.#lastSearched;
    }
    for (; frame !== undefined; frame = frame.outer) if (frame.value === value) return true;
    return false;
  }

  protected leave(frame: WalkFrame): void {
    this.frame = frame.outer;
    if (frame.depth >= SEARCHED_DEPTH) {
      this.#deepValues?.delete(frame.value);
      if (frame.source !== frame.value) this.#deepSources?.delete(frame.source);
    }
  }

  protected close(frame: WalkFrame): void {
    this.leave(frame);
    if (frame.names === undefined) this.#handler.onArrayEnd();
    else this.#handler.onObjectEnd();
  }

  /** The open containers, from the outermost on. */
  protected frames(): WalkFrame[] {
    const frames: WalkFrame[] = [];
    for (let { frame } = this; frame !== undefined; frame = frame.outer) frames.push(frame);
    return frames.reverse();
  }

  /** Its path has the keys of the first `depth` containers. */
  protected refusal(problem: string, depth = Infinity): InvalidJsonValueError {
    const keys = this.frames().map(({ name, index }) => name ?? index);
    return new InvalidJsonValueError(
      problem,
      formatPath(this.rootKeys.concat(keys.slice(0, depth))),
    );
  }

  #introduce(): void {
    const { frame } = this;
    if (frame === undefined) return;
    if (frame.isEmpty) frame.isEmpty = false;
    else this.#handler.onNext();
    if (frame.name !== undefined) this.#handler.onName(frame.name);
  }

  #describe(value: unknown, source: unknown): void {
    const handler = this.#handler;
    if (typeof value === 'object') {
      if (value === null) handler.onNull();
      else if (Array.isArray(value)) this.#open(value, source);
      else if (isRawNumber(value)) sendNumber(handler, value.text);
      else if (isRawJson(value)) this.#describeRaw(value.rawJSON);
      else this.openObject(value, source);
    } else if (typeof value === 'boolean') handler.onBoolean(value);
    else if (typeof value === 'string') this.#scalars.onString(value);
    else if (typeof value === 'number') this.#describeNumber(value);
    else
      this.#scalars.onLong(Number.isSafeInteger(Number(value)) ? Number(value) : (value as bigint));
  }

  #open(value: object, source: unknown): void {
    noteWork('describe a container');
    const names = Array.isArray(value) ? undefined : Object.keys(value);
    this.enter(value, source, names, (names ?? (value as unknown[])).length);
    if (names === undefined) this.#handler.onArrayBegin();
    else this.#handler.onObjectBegin();
  }

  #describeNumber(value: number): void {
    if (Number.isSafeInteger(value)) this.#scalars.onLong(value);
    else if (Number.isFinite(value) || this.#options.allowsNonFinite) this.#scalars.onDouble(value);
    else throw this.refusal(`JSON cannot hold ${value}`);
  }

  #describeRaw(text: string): void {
    if (isNumberText(text)) sendNumber(this.#handler, text);
    else this.#describe(JSON.parse(text), text);
  }

  /** Its path ends where a value first came again. */
  #cycle(): InvalidJsonValueError {
    const seen = new Set<unknown>();
    for (const { source } of this.frames()) {
      if (seen.has(source)) break;
      seen.add(source);
    }
    return this.refusal('A value is circular: it contains itself', seen.size);
  }
}
