// What each entry point must do wherever it is installed. It uses nothing of any one runtime.

export function same(actual, expected) {
  if (JSON.stringify(actual) !== JSON.stringify(expected)) {
    throw new Error(`expected ${JSON.stringify(expected)}, got ${JSON.stringify(actual)}`);
  }
}

export async function collect(source) {
  const values = [];
  for await (const value of source) values.push(value);
  return values;
}

/** jsdom has neither streams nor a `Blob` that makes one. */
const hasStreams = typeof ReadableStream === 'function';

const utf8 = (text) =>
  Uint8Array.from(unescape(encodeURIComponent(text)), (byte) => byte.charCodeAt(0));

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

  collections({ ArrayStack, LinkedStack, ListSequence }) {
    same(
      [new LinkedStack([1, 2]), new ArrayStack([1, 2]).push(3)],
      [
        [2, 1],
        [3, 2, 1],
      ],
    );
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
    const source = hasStreams ? toReadableStream([1, 2, 3]) : [1, 2, 3];
    const doubled = aiter(source).mapConcurrent(async (n) => n * 2);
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

  async 'json-handler'({ parseValue, select, selectSync, stringify, transform }) {
    const records = Array.from({ length: 5000 }, (_, id) => ({ id, name: `né ${id} 😀` }));
    const text = JSON.stringify(records);
    same(await collect(select(hasStreams ? new Blob([text]) : utf8(text), '$[*]')), records);
    same([...selectSync(text, '$[1].name')], ['né 1 😀']);
    same((await collect(transform(text, {}))).join('') === text, true);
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
