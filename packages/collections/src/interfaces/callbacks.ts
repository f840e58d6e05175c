/** Tells whether the value at this index matches. */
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
   * Sees each value before it is added, and throws to refuse it. Returning `false` or a promise
   * refuses it too, with a `TypeError`.
   */
  readonly validate?: ((value: T) => void) | undefined;
}
