// What each entry point must do wherever it is installed. It uses nothing of any one runtime.

function same(actual, expected) {
  if (JSON.stringify(actual) !== JSON.stringify(expected)) {
    throw new Error(`expected ${JSON.stringify(expected)}, got ${JSON.stringify(actual)}`);
  }
}

async function collect(source) {
  const values = [];
  for await (const value of source) values.push(value);
  return values;
}

export const checks = {
  iterators({ FilteredIterator, removable }) {
    const numbers = [1, 2, 3];
    const odd = new FilteredIterator(removable(numbers), (n) => n % 2);
    while (!odd.next().done) odd.remove();
    same(numbers, [2]);
  },

  iterables({ ConvertingIterable, CountUpIterable }) {
    const squares = new ConvertingIterable(new CountUpIterable(1, 2), (n) => n * n);
    same([...squares, ...squares], [1, 4, 1, 4]);
  },

  collections({ ListSequence }) {
    const sequence = new ListSequence([1]);
    const view = sequence.asSource();
    sequence.asSink().add(2);
    same([view, 'append' in view], [[1, 2], false]);
  },

  itertools({ iter, range, zip }) {
    same(
      iter(zip(range(3), 'abc'))
        .filter(([n]) => n > 0)
        .toArray(),
      [
        [1, 'b'],
        [2, 'c'],
      ],
    );
  },

  async 'itertools/async'({ aiter, toReadableStream }) {
    const doubled = aiter(toReadableStream([1, 2, 3])).mapConcurrent(async (n) => n * 2);
    same(await doubled.batched(2).toArray(), [[2, 4], [6]]);
  },

  async 'itertools/concurrent'({ splitMapJoinIterator }) {
    const results = splitMapJoinIterator(
      [1, 2, 3],
      (n) => n % 2,
      async (n) => -n,
      { order: 'input' },
    );
    same(await collect(results), [-1, -2, -3]);
  },

  async 'json-handler'({ parseValue, select, stringify }) {
    const records = Array.from({ length: 5000 }, (_, id) => ({ id, name: `né ${id} 😀` }));
    same(await collect(select(new Blob([JSON.stringify(records)]), '$[*]')), records);
    same(stringify(parseValue('[12345678901234567890]')), '[12345678901234567890]');
  },

  async 'json-handler/adapters'({ fromStreamJson }, load) {
    const { ValueJsonHandler } = await load('json-handler');
    const tokens = [
      { name: 'startArray' },
      { name: 'trueValue', value: true },
      { name: 'endArray' },
    ];
    same(await fromStreamJson(tokens, new ValueJsonHandler()), [true]);
  },
};
