import { Readable } from 'node:stream';
import { describe, expect, it, vi } from 'vitest';
import { AsyncProbe, collect, settle, type AsyncProbeOptions } from './async-probe.js';
import { countAlive } from './garbage.js';

/* eslint-disable @typescript-eslint/no-explicit-any -- a row says nothing of its types */
type Subject = AsyncIterableIterator<any> & { return(): Promise<IteratorResult<any>> };

/** One async iterator, as the laws need to know it. */
export interface AsyncLawRow {
  name: string;
  /** Makes the iterator from one source for each of `inputs`. */
  make(...sources: any[]): Subject;
  /** The values of each source; one source of 1 to 6 by default. They must give at least one result. */
  inputs?: readonly (readonly unknown[])[];
  expected: readonly unknown[];
  /** How often each source has been pulled when the first value is out and all is quiet; once by default. */
  pulls?: readonly number[];
  /** Makes the iterator with `fail` as a callback that runs before the end. */
  failing?(fail: () => any, ...sources: any[]): Subject;
  /**
   * Law 6. By default the sources give `new Number(i)`, and at most 4 may be alive after 100 results.
   * `false` is for an iterator whose doc comment says that it buffers without a bound.
   */
  holds?: false | { atMost?: number; value?(index: number): object; make?: AsyncLawRow['make'] };
}
/* eslint-enable */

const END = { done: true, value: undefined };
const builtInPrototype = Object.getPrototypeOf(
  Object.getPrototypeOf(async function* () {}).prototype,
);

function expectReleased(sources: readonly AsyncProbe<unknown>[]) {
  for (const source of sources) {
    expect(source.misuses).toEqual([]);
    expect(source.closes).toBe(source.hasEnded ? 0 : 1);
  }
}

async function expectToStayDone(iterator: Subject, sources: readonly AsyncProbe<unknown>[]) {
  const pulls = sources.map((source) => source.pulls);
  expect(await iterator.next()).toEqual(END);
  expect(await iterator.return()).toEqual(END);
  expect(await iterator.next()).toEqual(END);
  await settle();
  expect(sources.map((source) => source.pulls)).toEqual(pulls);
  expectReleased(sources);
}

/** Runs the eight iteration laws on one async iterator. The runner fails on an unhandled rejection. */
export function describeAsyncLaws(row: AsyncLawRow): void {
  const inputs = row.inputs ?? [[1, 2, 3, 4, 5, 6]];
  const boom = new Error('boom');
  const closeError = new Error('cannot close');

  function start(options?: AsyncProbeOptions, make = row.make, values = inputs) {
    const sources = values.map((input) => new AsyncProbe(input, options));
    return { sources, iterator: make(...sources) };
  }

  describe(`${row.name} obeys the async laws`, () => {
    it('1: is native', async () => {
      const { iterator, sources } = start();
      expect(Object.prototype.isPrototypeOf.call(builtInPrototype, iterator)).toBe(true);
      expect(iterator[Symbol.asyncIterator]()).toBe(iterator);
      await (iterator as unknown as AsyncDisposable)[Symbol.asyncDispose]();
      await expectToStayDone(iterator, sources);
    });

    it('1: gives the same for every kind of source', async () => {
      const kinds: ((values: readonly unknown[]) => unknown)[] = [
        (values) => values,
        (values) => values.values(),
        (values) => new AsyncProbe(values),
        (values) => webStreamOf(values),
      ];
      for (const kind of kinds) {
        expect(await collect(row.make(...inputs.map(kind)))).toEqual(row.expected);
      }
    });

    it('2: is lazy', async () => {
      const { sources } = start();
      await settle();
      for (const source of sources) expect(source.pulls).toBe(0);
    });

    it('3: is exact', async () => {
      const { iterator, sources } = start();
      expect(await iterator.next()).toEqual({ done: false, value: row.expected[0] });
      await settle();
      expect(sources.map((source) => source.pulls)).toEqual(row.pulls ?? inputs.map(() => 1));
      await iterator.return();
    });

    it('4, 5: closes once and stays done, wherever it is stopped', async () => {
      for (let taken = 0; taken <= row.expected.length + 1; taken++) {
        const { iterator, sources } = start();
        for (let i = 0; i < taken; i++) await iterator.next();
        if (taken <= row.expected.length) await iterator.return();
        expectReleased(sources);
        await expectToStayDone(iterator, sources);
      }
    });

    it('4, 5: throw() closes too, and its error wins', async () => {
      const { iterator, sources } = start({ closeError });
      await iterator.next();
      await expect(iterator.throw?.(boom)).rejects.toBe(boom);
      await expectToStayDone(iterator, sources);
    });

    it("4, 5: passes on a source's error, and closes the other sources", async () => {
      for (let failing = 0; failing < inputs.length; failing++) {
        const sources = inputs.map((input, i) =>
          i === failing
            ? new AsyncProbe([], { after: boom })
            : new AsyncProbe(input, { closeError }),
        );
        const iterator = row.make(...sources);
        await expect(collect(iterator)).rejects.toBe(boom);
        await expectToStayDone(iterator, sources);
      }
    });

    it('4: closes every source when closing throws', async () => {
      const sources = inputs.map(
        (input, i) => new AsyncProbe(input, { closeError: i === 0 ? closeError : boom }),
      );
      const iterator = row.make(...sources);
      await expect(iterator.return()).rejects.toBe(closeError);
      await expectToStayDone(iterator, sources);
    });

    const { failing } = row;
    if (failing) {
      it('4, 5: closes when a callback throws or rejects, and that error wins', async () => {
        const throwing = () => {
          throw boom;
        };
        for (const fail of [throwing, () => Promise.reject(boom)]) {
          const { iterator, sources } = start({ closeError }, failing.bind(row, fail));
          await expect(collect(iterator)).rejects.toBe(boom);
          await expectToStayDone(iterator, sources);
        }
      });

      it('8: can be stopped while a callback is pending', async () => {
        const rejections: ((error: Error) => void)[] = [];
        const hang = () => new Promise((_, reject) => rejections.push(reject));
        const { iterator, sources } = start({}, failing.bind(row, hang));
        const reading = collect(iterator);
        await settle();
        await iterator.return();
        await reading;
        for (const reject of rejections) reject(boom);
        await expectToStayDone(iterator, sources);
      });
    }

    const { holds = {} } = row;
    if (holds) {
      it('6: holds nothing it has passed', async () => {
        const { atMost = 4, value = (i: number) => new Number(i), make = row.make } = holds;
        const references: WeakRef<object>[] = [];
        const track = (object: object) => (references.push(new WeakRef(object)), object);
        function* values() {
          for (let i = 0; i < 2000; i++) yield track(value(i));
        }
        const iterator = make(...inputs.map(() => new AsyncProbe(values())));
        for (let i = 0; i < 100; i++) await iterator.next();
        await settle();
        expect(await countAlive(references, atMost)).toBeLessThanOrEqual(atMost);
        await iterator.return();
      });
    }

    it('7: answers overlapping calls in order', async () => {
      const { iterator, sources } = start();
      const answers: unknown[] = [];
      const calls = Array.from({ length: row.expected.length + 2 }, () => iterator.next());
      await Promise.all(calls.map((call, i) => call.then((result) => answers.push([i, result]))));
      const results = [...row.expected.map((value) => ({ done: false, value })), END, END];
      expect(answers).toEqual([...results.entries()]);
      expectReleased(sources);
    });

    it('8: can be stopped while a source is pending', async () => {
      const silence = inputs.map(() => []);
      for (const values of [silence, inputs]) {
        const { iterator, sources } = start({ after: 'hang' }, row.make, values);
        const reading = Promise.all([collect(iterator), iterator.next()]);
        await settle();
        await iterator.return();
        await reading;
        for (const source of sources) source.failLate(boom);
        await expectToStayDone(iterator, sources);
      }
    });

    it.each([false, true])('8: stops streams, with a pending next(): %s', async (isPending) => {
      const cancel = vi.fn();
      const nodeStreams = inputs.map(() => new Readable({ objectMode: true, read() {} }));
      for (const streams of [nodeStreams, inputs.map(() => new ReadableStream({ cancel }))]) {
        const iterator = row.make(...streams);
        const reading = isPending && collect(iterator);
        await settle();
        await iterator.return();
        await reading;
      }
      for (const stream of nodeStreams) expect(stream.destroyed).toBe(true);
      expect(cancel).toHaveBeenCalledTimes(inputs.length);
    });
  });
}

function webStreamOf<T>(values: readonly T[]) {
  return new ReadableStream<T>({
    start(controller) {
      for (const value of values) controller.enqueue(value);
      controller.close();
    },
  });
}
