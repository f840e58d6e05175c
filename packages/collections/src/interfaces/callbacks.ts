import type { StandardSchema } from '#internal/schema';

/** Tells whether the value at this index matches. A promise from it is a `TypeError`. */
export type Predicate<T> = (value: T, index: number) => unknown;

/** A predicate that narrows the type of what it matches. */
export type Guard<T, S extends T> = (value: T, index: number) => value is S;

/** The options of a source. */
export interface SourceOptions<T> {
  /** Compares a held value with the one sought. The default is SameValueZero, as in `Set`. */
  readonly equals?: ((held: T, sought: T) => boolean) | undefined;
}

/** The options of a sequence or a stack. */
export interface OwnerOptions<T> extends SourceOptions<T> {
  /**
   * Sees each value before it is added, and throws to refuse it. Returning `false`, a promise or
   * a failed result of a `safeParse` refuses it too, with a `TypeError`.
   */
  readonly validate?: ((value: T) => void) | undefined;
  /**
   * Sees all values as they would be after a change, or at construction, and refuses as `validate`
   * does. It makes each change O(n).
   */
  readonly invariant?: ((values: readonly T[]) => void) | undefined;
}

/**
 * What the constructor of a sequence or a stack takes: `OwnerOptions`, where each rule may also be
 * a [Standard Schema](https://standardschema.dev). Values are stored as given, not as it outputs them.
 */
export interface OwnerOptionsWithSchemas<T> extends SourceOptions<T> {
  /** Sees each value before it is added, and throws to refuse it. A schema refuses with a `TypeError`. */
  readonly validate?: OwnerOptions<T>['validate'] | StandardSchema;
  /** Sees all values as they would be after a change, and refuses as `validate` does. It is O(n). */
  readonly invariant?: OwnerOptions<T>['invariant'] | StandardSchema;
}
