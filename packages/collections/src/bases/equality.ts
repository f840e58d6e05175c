import { checkOptionalFunction, checkOptions } from '#internal/arguments';
import { isSame, withoutProxy } from '../changes/vue.js';
import { checkSynchronous } from '../failures/checks.js';
import type { SourceOptions } from '../interfaces/callbacks.js';

type Equals<T> = SourceOptions<T>['equals'];

// Registered, so that a view finds the equality of an owner from another copy of this package.
const EQUALS = /* @__PURE__ */ Symbol.for('@x/equals');

/** The `equals` option of a source, if it has one. */
export function equalsOf<T>(source: Iterable<T> | ArrayLike<T>): Equals<T> {
  return (source as { [EQUALS]?: Equals<T> })[EQUALS];
}

/** Takes the `equals` option. It is not enumerable, so deep equality compares content alone. */
export function adoptEquals<T>(caller: string, source: object, options?: SourceOptions<T>): void {
  checkOptions(caller, options, ['equals']);
  const equals = options?.equals;
  checkOptionalFunction(caller, 'equals', equals);
  if (equals !== undefined) Object.defineProperty(source, EQUALS, { value: equals });
}

/** Lets a view that has no `equals` of its own compare as its backing source does. */
export function inheritEquals<T>(view: Iterable<T>, backing: Iterable<T>): void {
  if (equalsOf(view) === undefined) adoptEquals('view', view, { equals: equalsOf(backing) });
}

/** Makes the predicate for the values of a source that equal the one sought. */
export function equalTo<T>(source: Iterable<T>, sought: T): (held: T) => boolean {
  const equals = equalsOf(source);
  if (equals === undefined) return sameValueZeroAs(sought);
  const caller = source.constructor.name;
  return (held) => checkSynchronous(caller, 'equals', equals(held, sought));
}

function sameValueZeroAs<T>(sought: T): (held: T) => boolean {
  if (Number.isNaN(sought)) return Number.isNaN;
  if (typeof sought !== 'object') return (held) => held === sought;
  const raw = withoutProxy(sought);
  return (held) => withoutProxy(held) === raw;
}

export function isSameValueZero(a: unknown, b: unknown): boolean {
  return a === b || isSame(a, b);
}
