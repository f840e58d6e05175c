import { checkMethods, checkOneOf, hasMethod } from '#internal/arguments';
import { closeAll, Input, isSource, refuseSource, unreachedMembers } from '#internal/sync';
import { AbstractIterator, DONE, type IteratorSource } from '@x/iterators';
import type { HasNext, UncertainIterator } from './uncertain-iterator.js';

const NAME = 'JoinUncertainIteratorsIterator';
const METHODS = ['hasNext', 'next', 'close'];
const ANSWERS = ['TRUE', 'FALSE', 'MAYBE'];

type Splitter<T> = UncertainIterator<UncertainIterator<T>> & {
  lastFed?(): UncertainIterator<T> | undefined;
};

/**
 * Yields all values of some {@link UncertainIterator}s, which take turns.
 *
 * They come from a splitter, or from an ordinary source. Over a {@link SplitMapUncertainIterator} it pulls
 * one input for each value, in constant time. It keeps asking as long as any answers `MAYBE`. Closing it
 * closes those that are open, those of an array that it has not reached, and the splitter.
 *
 * @throws TypeError if `iterators` is neither an `UncertainIterator` nor a source.
 * @example
 * ```ts
 * const splitter = new SplitMapUncertainIterator([1, 2, 3], (n) => n % 2, (n) => n * 10);
 * [...new JoinUncertainIteratorsIterator(splitter)]; // => [10, 20, 30]
 * ```
 */
export class JoinUncertainIteratorsIterator<T> extends AbstractIterator<T> {
  /** It is dropped once it has ended or thrown, as a child is from the set. */
  #splitter: Splitter<T> | undefined;
  readonly #children = new Set<UncertainIterator<T>>();
  /** The children that are still to be asked before the splitter is asked again. */
  #round: Iterator<UncertainIterator<T>> = [].values();

  constructor(
    iterators: UncertainIterator<UncertainIterator<T>> | IteratorSource<UncertainIterator<T>>,
  ) {
    super();
    if (isUncertain(iterators)) {
      this.#splitter = iterators as Splitter<T>;
    } else if (isSource(iterators)) {
      this.#splitter = certainly(iterators as IteratorSource<UncertainIterator<T>>);
    } else {
      refuseSource(NAME, 'iterators', 'an UncertainIterator or a source', iterators);
    }
  }

  protected compute(): T | typeof DONE {
    for (;;) {
      const turn = this.#round.next();
      if (!turn.done) {
        const value = this.#takeFrom(turn.value);
        if (value !== DONE) return value;
      } else if (this.#splitter || this.#children.size > 0) this.#round = this.#nextRound();
      else return DONE;
    }
  }

  protected override close(): void {
    const open = this.#splitter ? [...this.#children, this.#splitter] : [...this.#children];
    this.#children.clear();
    this.#splitter = undefined;
    closeAll(open);
  }

  /** Gives the child's value, or `DONE` if none is waiting. */
  #takeFrom(child: UncertainIterator<T>): T | typeof DONE {
    try {
      const answer = ask(child);
      if (answer === 'FALSE') this.#children.delete(child);
      return answer === 'TRUE' ? child.next() : DONE;
    } catch (error) {
      this.#children.delete(child);
      throw error;
    }
  }

  #nextRound(): Iterator<UncertainIterator<T>> {
    const splitter = this.#splitter;
    this.#splitter = undefined;
    const answer = splitter ? ask(splitter) : 'FALSE';
    if (!splitter || answer === 'FALSE') return this.#children.values();
    const child = answer === 'TRUE' ? splitter.next() : undefined;
    this.#splitter = splitter;
    if (answer === 'TRUE') {
      checkMethods(NAME, 'each iterator', child, METHODS);
      this.#children.add(child as UncertainIterator<T>);
    }
    const fed = splitter.lastFed?.();
    if (fed === undefined) return this.#children.values();
    return (this.#children.has(fed) ? [fed] : []).values();
  }
}

function isUncertain(value: unknown): boolean {
  return METHODS.every((method) => hasMethod(value, method));
}

/** A boolean or another wrong answer would otherwise count as `MAYBE`, for ever. */
function ask(iterator: UncertainIterator<unknown>): HasNext {
  const answer = iterator.hasNext();
  checkOneOf(NAME, 'the answer of hasNext()', answer, ANSWERS);
  return answer;
}

/** Casts an ordinary source as a splitter. The caller must take each value that it is promised. */
function certainly<T>(source: IteratorSource<UncertainIterator<T>>): Splitter<T> {
  const input = new Input(source);
  let value: UncertainIterator<T> | typeof DONE;
  return {
    hasNext: () => ((value = input.pull()) === DONE ? 'FALSE' : 'TRUE'),
    next: () => value as UncertainIterator<T>,
    close: () => closeAll([...unreachedMembers(input.stage, isUncertain), input]),
  };
}
