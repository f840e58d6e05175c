import { DONE } from '#internal/pull';
import type { AsyncSource } from './source.js';
import { AsyncStage } from './stage.js';
import { AGAIN, type Awaitable, type Step } from './step.js';

type Visit<T, V> = (value: T, index: number) => Awaitable<V>;
type Take<T, V> = (result: V, value: T) => unknown;

class Drain<T, V> extends AsyncStage<T, never> {
  readonly #visit: Visit<T, V>;
  readonly #take: Take<T, V> | undefined;

  constructor(source: AsyncSource<T>, visit: Visit<T, V>, take: Take<T, V> | undefined) {
    super(source);
    this.#visit = visit;
    this.#take = take;
  }

  protected accept(value: T, index: number): Step<never> {
    const visit = this.#visit;
    return this.after(visit(value, index), (result) =>
      (this.#take ? this.#take(result, value) : result) === DONE ? DONE : AGAIN,
    );
  }
}

/**
 * Reads a source to its end. What `visit` returns is awaited if it is a promise, and then given to
 * `take`, if there is one. When the last of the two gives `DONE`, or either throws, the source is closed.
 */
export async function drain<T, V>(
  source: AsyncSource<T>,
  visit: Visit<T, V>,
  take?: Take<T, V>,
): Promise<void> {
  await new Drain(source, visit, take).next();
}
