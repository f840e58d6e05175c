import { show } from '#internal/arguments';
import type { AsyncSource } from '#internal/async';
import { InvalidJsonValueError } from '../errors/errors.js';
import type { JsonHandler } from '../handlers/json-handler.js';
import { isNumberText, sendNumber } from '../handlers/numbers.js';
import { formatPath, type JsonPathKeys } from '../paths/format.js';
import { isSequence, sequencesIn, storedValue } from './sequences.js';

/** An open container. One without a `length` is a sequence, whose elements come from outside. */
interface Frame {
  readonly value: object;
  readonly names: readonly string[] | undefined;
  readonly length: number | undefined;
  /** Of the member that is being described. */
  index: number;
  isEmpty: boolean;
}

/** A cycle is found by searching this many levels, and below them by a set. */
const SEARCHED_DEPTH = 32;

/** Describes a value by the rules of `JSON.stringify`, step by step and without recursion. */
export class ValueWalker {
  readonly #handler: JsonHandler<unknown>;
  readonly #takesSequences: boolean;
  readonly #rootKeys: JsonPathKeys;
  readonly #frames: Frame[] = [];
  readonly #deepValues = new Set<object>();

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
    this.#describe(value);
  }

  /** Describes the next member of the innermost array or object, or closes that. */
  step(): void {
    const frame = this.#frames[this.#frames.length - 1] as Frame;
    const index = frame.index + 1;
    if (index === frame.length) this.close();
    else if (frame.names === undefined) this.addElement((frame.value as unknown[])[index]);
    else {
      const name = frame.names[(frame.index = index)] as string;
      const value = jsonValueOf((frame.value as Record<string, unknown>)[name], name);
      if (isOmitted(value)) return;
      this.#separate(frame);
      this.#handler.onName(name);
      this.#describe(value);
    }
  }

  addElement(element: unknown): void {
    const frame = this.#frames[this.#frames.length - 1] as Frame;
    const value = jsonValueOf(element, ++frame.index);
    this.#separate(frame);
    this.#describe(isOmitted(value) ? null : value);
  }

  close(): void {
    const frame = this.#frames.pop() as Frame;
    if (this.#frames.length >= SEARCHED_DEPTH) this.#deepValues.delete(frame.value);
    if (frame.names === undefined) this.#handler.onArrayEnd();
    else this.#handler.onObjectEnd();
  }

  #separate(frame: Frame): void {
    if (frame.isEmpty) frame.isEmpty = false;
    else this.#handler.onNext();
  }

  #describe(value: unknown): void {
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
    else if (isRawJson(value)) this.#describeRaw(value.rawJSON);
    else this.#open(value as object);
  }

  #describeRaw(text: string): void {
    if (isNumberText(text)) sendNumber(this.#handler, text);
    else this.#describe(JSON.parse(text));
  }

  #open(value: object): void {
    const frames = this.#frames;
    if (this.#isOpen(value)) throw this.#refusal('A value is circular: it contains itself');
    if (frames.length >= SEARCHED_DEPTH) this.#deepValues.add(value);
    const isArray = Array.isArray(value);
    const names =
      isArray || (this.#takesSequences && isSequence(value)) ? undefined : Object.keys(value);
    const length = isArray ? value.length : names?.length;
    frames.push({ value, names, length, index: -1, isEmpty: true });
    if (names === undefined) this.#handler.onArrayBegin();
    else this.#handler.onObjectBegin();
  }

  #isOpen(value: object): boolean {
    const frames = this.#frames;
    for (let level = Math.min(frames.length, SEARCHED_DEPTH) - 1; level >= 0; level--) {
      if ((frames[level] as Frame).value === value) return true;
    }
    return frames.length > SEARCHED_DEPTH && this.#deepValues.has(value);
  }

  #refusal(problem: string): InvalidJsonValueError {
    const keys = this.#frames.map(({ names, index }) => names?.[index] ?? index);
    return new InvalidJsonValueError(problem, formatPath(this.#rootKeys.concat(keys)));
  }
}

/** Made by `JSON.rawJSON`, in runtimes that have it. */
function isRawJson(value: unknown): value is { rawJSON: string } {
  return (JSON as { isRawJSON?(value: unknown): boolean }).isRawJSON?.(value) === true;
}

function isOmitted(value: unknown): boolean {
  return value === undefined || typeof value === 'function' || typeof value === 'symbol';
}

/** Calls `toJSON`, and takes a primitive out of its box. */
function jsonValueOf(value: unknown, key: string | number): unknown {
  const type = typeof value;
  if (value === null || (type !== 'object' && type !== 'function' && type !== 'bigint'))
    return value;
  const { toJSON } = value as { toJSON?: unknown };
  const own: unknown = typeof toJSON === 'function' ? toJSON.call(value, String(key)) : value;
  if (typeof own !== 'object' || own === null || Array.isArray(own)) return own;
  if (Object.getPrototypeOf(own) === Object.prototype) return own;
  if (own instanceof Number) return Number(own);
  if (own instanceof String) return String(own);
  return own instanceof Boolean || own instanceof BigInt ? own.valueOf() : own;
}
