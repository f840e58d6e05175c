// Sources and promises that travel as values, and wait in an operator's buffer.
import { aiter, first, flatten, list, map, merge, partition, tee, zip } from '@x/itertools/async';
import { collate, groupToMap, joinSorted, last, min } from '@x/itertools/async';
import { splitMapJoinIterator } from '@x/itertools/concurrent';
import { countAlive, runFinalizers } from '@x/testkit';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createReadStream, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { PassThrough, Readable } from 'node:stream';
import { text } from 'node:stream/consumers';
import { setImmediate as turn } from 'node:timers/promises';
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest';

const TEXT = '1\n2\n3\n';
const boom = new Error('boom');
const folder = mkdtempSync(join(tmpdir(), 'waiting-values-'));
const [file, longFile, missing] = ['rows', 'long', 'missing'].map((name) => join(folder, name));
const server = createServer((_request, response) => response.end(TEXT));

beforeAll(async () => {
  writeFileSync(file, TEXT);
  writeFileSync(longFile, TEXT.repeat(20_000));
  await once(server.listen(0, '127.0.0.1'), 'listening');
});

afterAll(() => {
  server.close().closeAllConnections();
  rmSync(folder, { recursive: true });
});

/** What the files that were opened are about to do unasked. */
const dueEvents = [];

function expecting(stream, ...events) {
  dueEvents.push(new Promise((resolve) => events.forEach((event) => stream.once(event, resolve))));
  return stream;
}

const streamOf = (path) => expecting(createReadStream(path), 'ready', 'close');

function linesOf(path) {
  const input = createReadStream(path);
  // A long file stops when its lines pile up.
  return createInterface({ input: path === longFile ? input : expecting(input, 'close') });
}

/** Waits until each file has opened or failed, and each readline interface has sent all its lines. */
async function pause() {
  await turn();
  await Promise.all(dueEvents);
  return turn(true);
}

const same = (value) => value;
const zero = () => 0;
const slowly = (values) => aiter(values).tap(pause);
const later = (iterator) =>
  aiter([0])
    .tap(pause)
    .flatMap(() => iterator);

/** Reads one value, and the rest after a pause, in which the iterator may read ahead. */
async function* pausing(iterator) {
  for await (const value of iterator) {
    yield [value];
    await pause();
  }
}
const withPauses = (iterator) => flatten(pausing(iterator));

const readersAhead = {
  prefetch: (values) => values.prefetch(2),
  mapConcurrent: (values) => values.mapConcurrent(same),
  splitMapJoinIterator: (values) => splitMapJoinIterator(values, zero, same, { order: 'input' }),
};

/** Each gives the values that `values` gives, and makes some of them wait on the way. */
const keepers = {
  rateLimit: (values) => values.rateLimit(1, { per: 25 }),
  'an async filter': (values) => values.filter(pause),
  'an async dropWhile': (values) => values.dropWhile(() => pause().then(() => false)),
  intersperse: (values) =>
    values
      .intersperse(0)
      .tap((value) => value === 0 && pause())
      .filter((value) => value !== 0),
  zip: (values) => aiter(zip(values, slowly('abc'))).flatMap((row) => [row[0]]),
  'zip of three': (values) => aiter(zip(values, slowly('abc'), 'abc')).flatMap((row) => [row[0]]),
  compress: (values) => values.compress(slowly([1, 1, 1])),
  collate: (values) => collate(values, later([]), { key: zero }),
  joinSorted: (values) =>
    aiter(joinSorted(values, later([]), { key: zero })).flatMap((row) => [row.left]),
  'an inner array': (values) => withPauses(values.batched(3).flatten()),
};

/** These keep values while their source is slow. */
const collectors = {
  batched: (values) => values.batched(3).flatten(),
  'batched by weight': (values) => values.batched(9, { weight: () => 1, maxWeight: 3 }).flatten(),
  'batched with maxWait': (values) => values.batched(3, { maxWait: 60_000 }).flatten(),
  windows: (values) => values.windows(3).flatten(),
  chunkBy: (values) => values.chunkBy(zero).flatMap(([, run]) => run),
  takeLast: (values) => values.takeLast(3),
  dropLast: (values) => values.chain([0, 0, 0]).dropLast(3),
  reversed: (values) => values.reversed(),
  sorted: (values) => values.sorted({ key: zero }),
  smallest: (values) => values.smallest(3, { key: zero }),
  list: (values) => aiter([values]).flatMap((source) => list(source)),
  groupToMap: (values) =>
    aiter([values]).flatMap(async (source) => (await groupToMap(source, zero)).get(0)),
  partition(values) {
    const [none, all] = partition(values, () => false);
    return aiter(none).chain(all);
  },
};

/** Three values, each opened when it is asked for. A promise among them is not awaited. */
const threeOf = (open, indices = [0, 1, 2]) => aiter(indices).flatMap((index) => [open(index)]);
const runs = [
  ...Object.entries(readersAhead).map(([name, keep]) => [
    name,
    (open) => withPauses(keep(threeOf(open))),
  ]),
  ...Object.entries(keepers).map(([name, keep]) => [name, (open) => keep(threeOf(open))]),
  ...Object.entries(collectors).map(([name, keep]) => [
    name,
    (open) => keep(threeOf(open, slowly([0, 1, 2]))),
  ]),
];

describe.each(runs)('%s', (name, run) => {
  it('keeps the lines of a readline interface', async () => {
    expect((await list(flatten(run(() => linesOf(file))))).join('')).toBe('123123123');
  });

  it('keeps the lines and the errors inside an array or a record', async () => {
    const rows = (open) => run((index) => [index, { lines: open(index) }]);
    const read = (open) => aiter(rows(open)).flatMap(([, row]) => row.lines);
    expect(await read(() => linesOf(file)).join('')).toBe('123123123');
    const failing = read((index) => streamOf(index === 0 ? file : missing));
    await expect(list(failing)).rejects.toMatchObject({ code: 'ENOENT' });
    const promises = aiter(rows(() => Promise.reject(boom)));
    expect(await list(promises.map(([, row]) => row.lines.catch(same)))).toEqual([
      boom,
      boom,
      boom,
    ]);
  });

  it('throws the error of a missing file at its turn', async () => {
    for (const open of [linesOf, streamOf]) {
      const values = run((index) => open(index === 1 ? missing : file));
      await expect(list(flatten(values))).rejects.toMatchObject({ code: 'ENOENT' });
    }
  });

  // What their callback returns is awaited.
  it.skipIf(/mapConcurrent|splitMap/.test(name))('passes a rejected promise on', async () => {
    const values = run(() => Promise.reject(boom));
    const reasons = await list(map(values, (promise) => promise.catch(same)));
    expect(reasons).toEqual([boom, boom, boom]);
  });

  it('hands a stream over as it was', async () => {
    const opens = [() => Readable.from([TEXT]).resume().pause(), () => new Response(TEXT).body];
    for (const open of opens) {
      const read = (stream) =>
        stream.pipe ? text(stream.pipe(new PassThrough())) : new Response(stream).text();
      expect(await list(map(run(open), read))).toEqual([TEXT, TEXT, TEXT]);
    }
  });
});

const closers = [...Object.entries(keepers), ...Object.entries(collectors)].filter(
  ([name]) => !/inner array|list|groupToMap/.test(name),
);

it.each(closers)(
  'a stop closes what waits in %s, and nothing that it gave',
  async (_name, keep) => {
    const opened = [];
    const stalling = aiter([0, 1]).chain(new PassThrough());
    const iterator = keep(threeOf(() => (opened[opened.length] = new PassThrough()), stalling));
    const given = [];
    const reading = aiter(iterator).forEach((stream) => void given.push(stream));
    await vi.waitUntil(() => opened.length > 0, { interval: 1 });
    await iterator.return();
    await reading;
    expect(opened).not.toEqual([]);
    for (const stream of opened) expect(stream.destroyed).toBe(!given.includes(stream));
  },
);

it.each(Object.entries(readersAhead))(
  'a stop closes what %s has read ahead',
  async (_name, keep) => {
    const streams = [0, 1, 2].map(() => new PassThrough());
    await first(keep(aiter(streams)));
    expect(streams.map((stream) => stream.destroyed)).toEqual([false, true, true]);
  },
);

it('keeps the lines of a value that waits for its key', async () => {
  const count = (lines) =>
    aiter(lines)
      .size()
      .then((size) => pause().then(() => size));
  const sizes = splitMapJoinIterator(
    threeOf(() => linesOf(file)),
    zero,
    count,
  );
  expect(await list(sizes)).toEqual([3, 3, 3]);
});

describe('a value that waits', () => {
  it('keeps all lines of long files', async () => {
    const paths = aiter([longFile, longFile, longFile]);
    expect(await paths.map(linesOf).prefetch(2).flatten().size()).toBe(180_000);
  });

  it('keeps the output of a child that exits', async () => {
    const children = [];
    const print = () => (children[children.length] = spawn('echo', ['x'])).stdout;
    const outputs = threeOf(print).prefetch(2);
    const head = text((await outputs.next()).value);
    await vi.waitUntil(() => children.every((child) => child.exitCode === 0));
    expect([await head, ...(await outputs.map(text).toArray())]).toEqual(['x\n', 'x\n', 'x\n']);
  });

  it('keeps the body of a response that is collected', async () => {
    const responses = [];
    const bodies = aiter([0, 1, 2]).mapConcurrent(async () => {
      const response = await fetch(`http://127.0.0.1:${server.address().port}`);
      responses.push(new WeakRef(response));
      return response.body;
    });
    await text((await bodies.next()).value);
    await vi.waitUntil(() => responses.length === 3);
    expect(await countAlive(responses)).toBe(0);
    await runFinalizers();
    expect(await bodies.map(text).toArray()).toEqual([TEXT, TEXT]);
  });

  it('keeps the lines of a source that a promise gives', async () => {
    const promises = withPauses(threeOf(async () => linesOf(file)).prefetch(2));
    expect(await aiter(promises).flatMap(same).join('')).toBe('123123123');
  });

  it('keeps an error that did not destroy its stream', async () => {
    const stream = new PassThrough();
    const streams = aiter([[], stream]).prefetch(1);
    await streams.next();
    stream.emit('error', boom);
    await expect(list(flatten(streams))).rejects.toBe(boom);
  });

  it.each(
    Object.entries({
      last: (values) => last(aiter(values).chain(later([]))),
      min: (values) => min(aiter(values).chain(later([])), { key: zero }),
      find: (values) => aiter(values).find(pause),
      pairwise: async (values) =>
        (
          await first(
            aiter(values)
              .chain(later([0]))
              .pairwise(),
          )
        )[0],
      async groupBy(values) {
        const [, group] = (await aiter(values).groupBy(zero).next()).value;
        await pause();
        return first(group);
      },
      async tee(values) {
        const [ahead, behind] = tee(values);
        await ahead.next();
        await pause();
        return first(behind);
      },
      first: (values) =>
        first(
          (async function* () {
            try {
              yield* values;
            } finally {
              await pause();
            }
          })(),
        ),
    }),
  )('keeps its lines in %s', async (_name, pick) => {
    expect(await list(await pick(map([file], linesOf)))).toEqual(['1', '2', '3']);
  });

  it('is held if merge has read it ahead', async () => {
    let isOpened = false;
    const paths = later([file]).tap(() => void (isOpened = true));
    const merged = merge(map(paths, linesOf), ['a']);
    await merged.next();
    await vi.waitUntil(() => isOpened);
    await pause();
    expect(await list(flatten(merged))).toEqual(['1', '2', '3']);
  });

  it('is closed when the source of a list fails', async () => {
    const stream = new PassThrough();
    const failing = map([0], () => Promise.reject(boom));
    await expect(list(aiter([stream]).chain(failing))).rejects.toBe(boom);
    expect(stream.destroyed).toBe(true);
  });

  it.each(
    Object.entries({
      map: (promise) => map([0], () => promise),
      mapConcurrent: (promise) => aiter([0]).mapConcurrent(() => promise),
      'a source': (promise) => aiter({ next: async () => ({ value: await promise }) }),
    }),
  )('is closed if %s brings it after a stop', async (_name, bring) => {
    const stream = new PassThrough();
    const iterator = bring(turn(stream));
    void iterator.next();
    await iterator.return();
    await once(stream, 'close');
  });

  it('is closed if it is a generator', async () => {
    const generators = ['a', 'b'].map(async function* (letter) {
      yield letter;
    });
    await first(aiter(generators).prefetch(1));
    expect(await Promise.all(generators.map((generator) => list(generator)))).toEqual([['a'], []]);
  });
});

describe('a value that is not ours', () => {
  it('goes on flowing to whoever reads it, and stays open', async () => {
    const [stream, copy] = [new PassThrough(), new PassThrough()];
    stream.pipe(copy);
    const iterator = aiter([0, stream]).prefetch(1);
    await iterator.next();
    stream.write('a');
    await once(copy, 'readable');
    await iterator.return();
    expect(stream.destroyed).toBe(false);
  });

  it('goes on draining if it was resumed', async () => {
    const stream = createReadStream(longFile).resume();
    const iterator = aiter([0, stream]).prefetch(1);
    await iterator.next();
    await once(stream, 'end');
    expect(await iterator.toArray()).toEqual([stream]);
  });

  it('flows to a reader that comes while it waits', async () => {
    const stream = createReadStream(longFile);
    const iterator = aiter([0, stream]).prefetch(1);
    await iterator.next();
    expect(await text(stream.pipe(new PassThrough()))).toBe(TEXT.repeat(20_000));
  });

  describe('and is a readline interface that has waited', () => {
    async function afterWaiting() {
      const input = new PassThrough();
      const [, lines] = await list(aiter([0, createInterface({ input })]).prefetch(1));
      return { input, lines };
    }

    it('gives any number of lines to a listener', async () => {
      const { input, lines } = await afterWaiting();
      let count = 0;
      lines.on('line', () => count++);
      createReadStream(longFile).pipe(input);
      await once(lines, 'close');
      expect(count).toBe(60_000);
    });

    it('does not repeat a header that went to a listener', async () => {
      const { input, lines } = await afterWaiting();
      const header = once(lines, 'line');
      input.end(TEXT);
      expect([await header, await list(lines)]).toEqual([['1'], ['2', '3']]);
    });

    it.each(
      Object.entries({
        'one that waits for its turn': (lines) => {
          const reader = aiter(lines);
          return () => reader.size();
        },
        'a loop': (lines) => {
          const counting = (async () => {
            const seen = [];
            for await (const line of lines) seen.push(line);
            return seen.length;
          })();
          return () => counting;
        },
      }),
    )('loses no line to a listener if it has a reader: %s', async (_name, begin) => {
      const { input, lines } = await afterWaiting();
      const count = begin(lines);
      lines.on('line', same);
      input.end(TEXT);
      await once(lines, 'close');
      expect(await count()).toBe(3);
    });
  });

  it('stays open if it is inside records, and gets no listener for each', async () => {
    const log = new PassThrough();
    const rows = aiter(Array.from({ length: 50 }, () => ({ log }))).prefetch(40);
    await rows.next();
    expect(log.listenerCount('newListener')).toBeLessThan(2);
    await rows.return();
    expect([log.destroyed, log.listenerCount('error')]).toEqual([false, 1]);
  });

  it('is not searched by its getters, in circles, or for long', async () => {
    const get = vi.fn();
    const looped = Object.defineProperty({}, 'lazy', { get, enumerable: true });
    looped.self = looped;
    const ownKeys = vi.fn(Reflect.ownKeys);
    const part = new Proxy({ size: 1 }, { ownKeys });
    const rows = Array.from({ length: 1000 }, (_, id) => ({ id, part }));
    expect(
      await aiter([looped, ...rows, looped, looped])
        .prefetch(5)
        .size(),
    ).toBe(1003);
    expect(get).not.toHaveBeenCalled();
    expect(ownKeys.mock.calls.length).toBeLessThan(100);
  });

  describe('among much plain data', () => {
    const series = Array(2000).fill(0.5);
    const columns = Object.fromEntries(Array.from({ length: 150 }, (_, at) => [`c${at}`, at]));
    const linesIn = (row) => row.lines ?? row.files?.[0] ?? row[1] ?? [];
    const count = (rows) => aiter(rows).flatMap(linesIn).size();
    const threeFiles = (rowOf) => aiter([file, file, file]).map(linesOf).map(rowOf);

    it.each(
      Object.entries({
        'before a long array': (lines) => ({ lines, series }),
        'behind a long array': (lines) => ({ series, files: [lines] }),
        'before a large record': (lines) => ({ files: [lines], columns }),
        'behind many columns': (lines) => ({ ...columns, lines }),
      }),
    )('keeps its lines %s', async (_name, rowOf) => {
      const batches = threeFiles(rowOf).chain(later([])).batched(4);
      expect(await count(batches.flatten())).toBe(9);
    });

    it('keeps its lines long after the last row that had any', async () => {
      const rows = aiter([{ lines: linesOf(file) }, ...Array(500).fill(columns)])
        .chain(threeFiles((lines) => ({ lines })))
        .chain(later([]));
      expect(await count(await rows.toArray())).toBe(12);
    });

    it.each(
      Object.entries({
        'a record under prefetch': (ids, open) =>
          ids.map((id) => ({ id, ...open(id) })).prefetch(3),
        'a tuple under mapConcurrent': (ids, open) =>
          ids.mapConcurrent((id) => [id, open(id).lines]),
      }),
    )('keeps its lines in a late row that was read ahead: %s', async (_name, readAhead) => {
      const open = (id) => (id < 500 ? {} : { lines: linesOf(file) });
      let total = 0;
      for await (const row of readAhead(aiter(Array(503).keys()), open)) {
        total += await count([row]);
        if (total > 0) await pause();
      }
      expect(total).toBe(9);
    });
  });

  it('can be read by the callback that it waits for', async () => {
    const streams = [new Response(TEXT).body, Readable.from([TEXT])];
    const drain = (stream) => (stream.resume ? once(stream.resume(), 'end') : text(stream));
    const drained = aiter(streams).filter((stream) => pause().then(() => drain(stream)));
    expect(await drained.size()).toBe(2);
  });

  it.each(
    Object.entries({
      min: (streams) => min(streams, { key: zero }),
      takeLast: (streams) => streams.takeLast(1).toArray(),
      dropLast: (streams) => streams.dropLast(1).toArray(),
      last,
    }),
  )('stays open and unheard if %s passes over it', async (_name, read) => {
    const streams = [new PassThrough(), new PassThrough()];
    await read(aiter(streams).chain(later([])));
    for (const stream of streams)
      expect([stream.destroyed, stream.listenerCount('error')]).toEqual([false, 0]);
  });

  it('stays open if it comes again after it was given', async () => {
    const log = new PassThrough();
    const iterator = aiter([log, log, log]).prefetch(1);
    await iterator.next();
    await iterator.next();
    await iterator.return();
    expect(log.destroyed).toBe(false);
  });

  it('is not opened if it never has to wait', async () => {
    const [lines] = await list(map([longFile], linesOf));
    let count = 0;
    await once(
      lines.on('line', () => count++),
      'close',
    );
    expect(count).toBe(60_000);
  });

  it('is left alone if it is a lazy thenable or a strict proxy', async () => {
    const then = vi.fn();
    const query = new (class {
      then = then;
    })();
    const strict = new Proxy({}, { get: () => expect.unreachable() });
    const batch = await first(aiter([query, strict]).chain(later([])).batched(3));
    expect([batch.length, then.mock.calls.length]).toEqual([2, 0]);
  });
});

it.each(
  Object.entries({
    microtasks: async function* (work) {
      for (;;) yield work();
    },
    'values at hand': function* (work) {
      for (;;) yield work();
    },
  }),
)('batched keeps to maxWait while its source is busy with %s', async (_name, generate) => {
  let isAsked = true;
  const busy = aiter(generate(() => isAsked)).tap(() => void (isAsked = false));
  expect(await first(busy.filter(same).batched(2, { maxWait: 20 }))).toEqual([true]);
});
