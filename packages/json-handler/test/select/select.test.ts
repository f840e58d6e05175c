import { Readable } from 'node:stream';
import {
  IdleJsonHandler,
  JsonParser,
  parseStream,
  REMOVE,
  select,
  SelectJsonHandler,
  selectMatches,
  selectSync,
  transform,
} from '@x/json-handler';
import { countAlive } from '@x/testkit';
import { describe, expect, it, vi } from 'vitest';
import { chunked, collect, matchesOf, textOf, utf8, valuesOf } from '../support/outcomes.js';

describe('a match', () => {
  it('comes once, with the first path that selects it, in the order of first bytes', async () => {
    expect(await collect(selectMatches('{"a": {"a": 1}, "b": 2}', ['$.b', '$..a', '$.*']))).toEqual(
      [
        { value: { a: 1 }, path: ['a'], selector: '$..a' },
        { value: 1, path: ['a', 'a'], selector: '$..a' },
        { value: 2, path: ['b'], selector: '$.b' },
      ],
    );
  });

  it('comes for each repetition of a name, however that is spelled', () => {
    expect(valuesOf('{"a": 1, "\\u0061": 2, "a": 3}', '$.a').kept).toEqual([1, 2, 3]);
    expect(valuesOf('[{"a": 1, "a": 2}]', '$..*').kept).toEqual([{ a: 2 }, 1, 2]);
  });

  it('is found among many names', () => {
    const names = Array.from({ length: 40 }, (_, n) => `name${n}`);
    const text = JSON.stringify(
      Object.fromEntries([...names, 'name40'].map((name) => [name, name])),
    );
    expect(
      valuesOf(
        text,
        names.map((name) => `$.${name}`),
      ).kept,
    ).toEqual(names);
  });

  it('is delivered as soon as it is complete', () => {
    const found = [];
    const parser = new JsonParser(new SelectJsonHandler('$[*]', ({ value }) => found.push(value)));
    const counts = ['[{', '}', ',"a', '"', ',1', '2', ' ', ',tru', 'e'].map(
      (text) => (parser.write(utf8(text)), found.length),
    );
    expect(counts).toEqual([0, 1, 1, 2, 2, 2, 3, 3, 4]);
  });

  it('is not held once it was taken', async () => {
    const values = selectSync('[{}, {}, {}]', '$[*]');
    const references = [new WeakRef(values.next().value), new WeakRef(values.next().value)];
    expect(await countAlive(references)).toBe(0);
    expect([...values]).toEqual([{}]);
  });

  it('needs no paths at all', () => {
    expect(matchesOf('[1]', [])).toEqual({ kept: [] });
  });
});

describe('an async driver', () => {
  const drivers = {
    select: (source, options) => collect(select(source, '$[*]', options)),
    selectMatches: (source, options) => collect(selectMatches(source, '$[*]', options)),
    transform: (source, options) => collect(transform(source, {}, options)),
    parseStream: (source, options) => parseStream(source, new IdleJsonHandler(), options),
  };

  function hangingAfter(text) {
    const stream = new Readable({ read() {} });
    stream.push(text);
    return stream;
  }

  describe.each(Object.entries(drivers))('%s', (_name, run) => {
    it('closes the source at an error', async () => {
      const stream = hangingAfter('[1, x');
      await expect(run(stream)).rejects.toMatchObject({ code: 'malformed' });
      expect(stream.destroyed).toBe(true);
    });

    it.each([true, false])('stops at an abort, also one before the call: %s', async (isEarly) => {
      const [controller, reason, cancel] = [new AbortController(), new Error('enough'), vi.fn()];
      if (isEarly) controller.abort(reason);
      const sources = [hangingAfter('[1,'), new Response(new ReadableStream({ cancel }))];
      const runs = Promise.allSettled(
        sources.map((source) => run(source, { signal: controller.signal })),
      );
      setTimeout(() => controller.abort(reason), 5);
      expect(await runs).toEqual(sources.map(() => ({ status: 'rejected', reason })));
      expect([sources[0].destroyed, cancel.mock.calls.length]).toEqual([true, 1]);
    });

    it('reports its progress', async () => {
      const onProgress = vi.fn();
      await run(chunked(utf8('["é", 1]'), 4), { onProgress });
      expect(onProgress.mock.calls).toEqual([[4], [8], [9]]);
    });

    it('calls a response without a body empty', async () => {
      await expect(run(new Response(null))).rejects.toMatchObject({ code: 'empty' });
    });
  });

  it('reads a large chunk only as fast as the values are taken', async () => {
    const onProgress = vi.fn();
    const values = select(`[${'1,'.repeat(500_000)}1]`, '$[*]', { onProgress });
    await values.next();
    expect(onProgress.mock.calls).toEqual([[65_536]]);
  });

  it('gives no more values after an abort', async () => {
    const controller = new AbortController();
    const values = select('[1, 2, 3]', '$[*]', { signal: controller.signal });
    await values.next();
    controller.abort('enough');
    await expect(values.next()).rejects.toBe('enough');
  });
});

describe('transform', () => {
  it('ends every document of several with a newline', async () => {
    const options = { documents: 'lines' };
    expect(await textOf(transform('{"a": 1.0, "b": 2}', { '$.b': REMOVE }, options))).toBe(
      '{"a":1.0}\n',
    );
    expect(await textOf(transform('', {}, options))).toBe('');
  });

  it('refuses to write nothing for one document', async () => {
    await expect(textOf(transform('1', { $: REMOVE }))).rejects.toMatchObject({
      code: 'document-count',
    });
  });

  it('gives the text before an error first', async () => {
    const pieces = transform('[1, x', {});
    expect((await pieces.next()).value).toBe('[1');
    await expect(pieces.next()).rejects.toMatchObject({ offset: 4 });
  });
});
