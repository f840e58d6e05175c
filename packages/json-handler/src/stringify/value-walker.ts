import { show } from '#internal/arguments';
import type { AsyncSource } from '#internal/async';
import { InvalidJsonValueError } from '../errors/errors.js';
import type { JsonHandler } from '../events/json-handler.js';
import { isNumberText, sendNumber } from '../events/numbers.js';
import { formatPath, type JsonPathKeys } from '../paths/format.js';
import { isOmitted, isRawJson, jsonValueOf } from './json-value.js';
import { isRawNumber } from './raw-number.js';
import { isSequence, sequencesIn, storedValue } from './sequences.js';

/** An open container. One without a `length` is a sequence, whose elements come from outside. */
interface Frame {
  readonly value: object;
  /** The value before `toJSON`. */
  readonly source: unknown;
  readonly names: readonly string[] | undefined;
  readonly length: number | undefined;
  /** Of the member that is being described. */
  index: number;
  isEmpty: boolean;
}

/**
 * A cycle is found by searching this many levels, and below them by a set. That holds the values
 * before `toJSON` too, which may make a new object on each turn of a cycle. Higher up they do not
 * count, since a `toJSON` may itself cut a cycle short.
 */
const SEARCHED_DEPTH = 32;

/** Describes a value by the rules of `JSON.stringify`, step by step and without recursion. */
export class ValueWalker {
  readonly #handler: JsonHandler<unknown>;
  readonly #takesSequences: boolean;
  readonly #rootKeys: JsonPathKeys;
  readonly #frames: Frame[] = [];
  readonly #deepValues = new Set<unknown>();

  /** `rootKeys` lead to the value, for errors. */
  constructor(handler: JsonHandler<unknown>, takesSequences = false, rootKeys: JsonPathKeys = []) {
    this.#handler = handler;
    this.#takesSequences = takesSequences;
    this.#rootKeys = rootKeys;
  }

  get depth(): number {
    return this.#frames.length;
  }

  /** The innermost container, if it is an iterable that waits for `addElement` or `close`. */
  get openSequence(): object | undefined {
    const frame = this.#frames.at(-1);
    return frame?.length === undefined ? frame?.value : undefined;
  }

  /** The sequences that the walk has not come to, and those in `others`. */
  sequencesAhead(others: unknown[]): Iterable<AsyncSource<unknown>> {
    for (const { value, names, length = 0, index } of this.#frames) {
      for (let at = index + 1; at < length; at++)
        others.push(storedValue(value, names?.[at] ?? at));
    }
    return sequencesIn(
      others,
      this.#frames.map(({ value }) => value),
    );
  }

  /** Describes a whole value that holds no sequences. */
  walk(root: unknown): void {
    this.begin(root);
    while (this.#frames.length > 0) this.step();
  }

  begin(root: unknown): void {
    const value = jsonValueOf(root, '');
    if (isOmitted(value)) throw this.#refusal(`JSON cannot hold ${show(value)}`);
    this.#describe(value, root);
  }

  /** Describes the next member of the innermost array or object, or closes that. */
  step(): void {
    const frame = this.#frames[this.#frames.length - 1] as Frame;
    const index = frame.index + 1;
    if (index === frame.length) this.close();
    else if (frame.names === undefined) this.addElement((frame.value as unknown[])[index]);
    else {
      const name = frame.names[(frame.index = index)] as string;
      const source = (frame.value as Record<string, unknown>)[name];
      const value = jsonValueOf(source, name);
      if (isOmitted(value)) return;
      this.#separate(frame);
      this.#handler.onName(name);
      this.#describe(value, source);
    }
  }

  addElement(element: unknown): void {
    const frame = this.#frames[this.#frames.length - 1] as Frame;
    const value = jsonValueOf(element, ++frame.index);
    this.#separate(frame);
    this.#describe(isOmitted(value) ? null : value, element);
  }

  close(): void {
    const frame = this.#frames.pop() as Frame;
    if (this.#frames.length >= SEARCHED_DEPTH) {
      this.#deepValues.delete(frame.value);
      this.#deepValues.delete(frame.source);
    }
    if (frame.names === undefined) this.#handler.onArrayEnd();
    else this.#handler.onObjectEnd();
  }

  #separate(frame: Frame): void {
    if (frame.isEmpty) frame.isEmpty = false;
    else this.#handler.onNext();
  }

  #describe(value: unknown, source: unknown): void {
    const handler = this.#handler;
    if (typeof value === 'string') handler.onString(value);
    else if (typeof value === 'number') {
      if (Number.isSafeInteger(value)) handler.onLong(value);
      else if (Number.isFinite(value)) handler.onDouble(value);
      else throw this.#refusal(`JSON cannot hold ${value}`);
    } else if (typeof value === 'boolean') handler.onBoolean(value);
    else if (typeof value === 'bigint') {
      handler.onLong(Number.isSafeInteger(Number(value)) ? Number(value) : value);
    } else if (value === null) handler.onNull();
    else if (isRawNumber(value)) sendNumber(handler, value.text);
    else if (isRawJson(value)) this.#describeRaw(value.rawJSON);
    else this.#open(value as object, source);
  }

  #describeRaw(text: string): void {
    if (isNumberText(text)) sendNumber(this.#handler, text);
    else this.#describe(JSON.parse(text), text);
  }

  #open(value: object, source: unknown): void {
    const frames = this.#frames;
    if (this.#isOpen(value, source)) throw this.#cycle();
    if (frames.length >= SEARCHED_DEPTH) this.#deepValues.add(value).add(source);
    const isArray = Array.isArray(value);
    const names =
      isArray || (this.#takesSequences && isSequence(value)) ? undefined : Object.keys(value);
    const length = isArray ? value.length : names?.length;
    frames.push({ value, source, names, length, index: -1, isEmpty: true });
    if (names === undefined) this.#handler.onArrayBegin();
    else this.#handler.onObjectBegin();
  }

  #isOpen(value: object, source: unknown): boolean {
    const frames = this.#frames;
    for (let level = Math.min(frames.length, SEARCHED_DEPTH) - 1; level >= 0; level--) {
      if ((frames[level] as Frame).value === value) return true;
    }
    const deep = this.#deepValues;
    return frames.length > SEARCHED_DEPTH && (deep.has(value) || deep.has(source));
  }

  /** Its path ends where a value first came again. */
  #cycle(): InvalidJsonValueError {
    const seen = new Set<unknown>();
    for (const { source } of this.#frames) {
      if (seen.has(source)) break;
      seen.add(source);
    }
    return this.#refusal('A value is circular: it contains itself', seen.size);
  }

  #refusal(problem: string, depth = this.depth): InvalidJsonValueError {
    const keys = this.#frames.slice(0, depth).map(({ names, index }) => names?.[index] ?? index);
    return new InvalidJsonValueError(problem, formatPath(this.#rootKeys.concat(keys)));
  }
}
