/**
 * Takes values and gives nothing back. A `Sink<Animal>` is a `Sink<Dog>`, and not the reverse.
 * The methods of the sinks in this package are bound, as `values.forEach(sink.add)` needs.
 */
export interface Sink<in T> {
  // These are properties because the compiler checks a method's parameters in both directions,
  // which would let a class that takes dogs pass for a sink of animals.

  /** Adds the value. */
  readonly add: (value: T) => this;
  /** Adds the values in order, or none if the iterable throws. A string is a `TypeError`. */
  readonly addAll: (values: Iterable<T>) => this;
}
