import { mustBe, show } from './show.js';

export function checkFunction(caller: string, name: string, value: unknown): void {
  if (typeof value !== 'function') throw new TypeError(mustBe(caller, name, 'a function', value));
}

export function checkOptionalFunction(caller: string, name: string, value: unknown): void {
  if (value !== undefined) checkFunction(caller, name, value);
}

export function checkOptionalBoolean(caller: string, name: string, value: unknown): void {
  if (value !== undefined && typeof value !== 'boolean') {
    throw new TypeError(mustBe(caller, name, 'a boolean', value));
  }
}

export function checkString(caller: string, name: string, value: unknown): void {
  if (typeof value !== 'string') throw new TypeError(mustBe(caller, name, 'a string', value));
}

/** Refuses anything but a number with a `TypeError`, and a number against the rule with a `RangeError`. */
export function checkNumber(
  caller: string,
  name: string,
  value: unknown,
  rule: string,
  holds: (value: number) => boolean,
): void {
  if (typeof value !== 'number' || !holds(value)) refuseNumber(caller, name, rule, value);
}

function refuseNumber(caller: string, name: string, rule: string, value: unknown): never {
  const message = mustBe(caller, name, rule, value);
  throw typeof value === 'number' ? new RangeError(message) : new TypeError(message);
}

export function checkNonNegativeInteger(caller: string, name: string, value: unknown): void {
  if (!Number.isInteger(value) || (value as number) < 0) {
    refuseNumber(caller, name, 'a non-negative integer', value);
  }
}

export function checkPositiveInteger(caller: string, name: string, value: unknown): void {
  if (!Number.isInteger(value) || (value as number) <= 0) {
    refuseNumber(caller, name, 'a positive integer', value);
  }
}

export function checkOneOf(
  caller: string,
  name: string,
  value: unknown,
  choices: readonly unknown[],
): void {
  if (choices.includes(value)) return;
  const message = mustBe(caller, name, `one of ${choices.map(show).join(', ')}`, value);
  throw typeof value === typeof choices[0] ? new RangeError(message) : new TypeError(message);
}

export function hasMethod(value: unknown, key: PropertyKey): boolean {
  return typeof (value as Record<PropertyKey, unknown> | null | undefined)?.[key] === 'function';
}

/** Checks the shape of something from another library, such as a pool or a tokenizer. */
export function checkMethods(
  caller: string,
  name: string,
  value: unknown,
  methods: readonly string[],
): void {
  const missing = methods.find((method) => !hasMethod(value, method));
  if (missing !== undefined) {
    throw new TypeError(mustBe(caller, name, `an object with the method ${missing}()`, value));
  }
}

export function checkOptionalSignal(caller: string, value: unknown): void {
  // Tested by shape, because a signal may come from another realm.
  if (
    value !== undefined &&
    !(hasMethod(value, 'addEventListener') && 'aborted' in Object(value))
  ) {
    throw new TypeError(mustBe(caller, 'signal', 'an AbortSignal', value));
  }
}

/** Accepts `undefined` or an object with no other keys than the known ones. */
export function checkOptions(caller: string, options: unknown, known: readonly string[]): void {
  if (options === undefined) return;
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    const advice = typeof options === 'function' ? `; name it, in { ${known.join(', ')} }` : '';
    throw new TypeError(mustBe(caller, 'options', 'an object', options) + advice);
  }
  for (const key of Object.keys(options)) {
    if (!known.includes(key)) {
      throw new TypeError(`${caller}: unknown option ${show(key)}, expected ${known.join(', ')}`);
    }
  }
}
