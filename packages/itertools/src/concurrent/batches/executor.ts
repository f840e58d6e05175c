/** Runs batches of values somewhere else, for `splitMapJoinIterator`. */
export interface Executor<T, R> {
  /** How many batches it can usefully run at once. */
  readonly concurrency: number;
  /**
   * Works through a batch in order, and gives one result for each value, in the same order. The batch
   * succeeds or fails whole. The signal aborts when its results are no longer wanted.
   */
  run(batch: readonly T[], context: { signal: AbortSignal }): Promise<readonly R[]>;
}
