import { AbstractSource, CollectionSource } from '@x/collections';
import { describeLaws } from '@x/testkit';
import { expect, it } from 'vitest';
import { atEachSize, sources } from './support/implementations.js';

/** An iterator that has opened its source and then stands before the values to test. */
function started(source) {
  const iterator = source[Symbol.iterator]();
  iterator.next();
  return iterator;
}

/** Gives one value of its own, so that `started` opens the watched source without pulling it. */
function afterOneValue(source) {
  let isFirst = true;
  return {
    next: () => (isFirst ? ((isFirst = false), { value: 0, done: false }) : source.next()),
    return: source.return?.bind(source),
  };
}

class Streamed extends AbstractSource {
  size = 4;

  constructor(open) {
    super();
    this.open = open;
  }

  iterate() {
    return this.open();
  }
}

const overWatchedSource = (toSource) => ({
  create: (source) => {
    const iterator = afterOneValue(source([1, 2, 3]));
    return started(toSource(() => iterator));
  },
  yields: [1, 2, 3],
  pulls: [1, 2, 3],
});

describeLaws({
  ...Object.fromEntries(
    atEachSize(sources).map(({ name, size, create, values }) => [
      `${name} of size ${size}`,
      { create: () => create(values)[Symbol.iterator](), yields: values },
    ]),
  ),
  'AbstractSource over an iterator': overWatchedSource((open) => new Streamed(open)),
  'CollectionSource over an iterator': overWatchedSource(
    (open) => new CollectionSource({ size: 4, [Symbol.iterator]: open }),
  ),
});

it('opens nothing before the first value is asked for', () => {
  const iterator = new Streamed(() => expect.unreachable())[Symbol.iterator]();
  expect(iterator.return().done).toBe(true);
});
