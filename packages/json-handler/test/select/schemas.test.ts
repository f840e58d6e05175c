import {
  JsonShapeError,
  parse,
  parseStream,
  parseValue,
  select,
  SelectJsonHandler,
  selectMatches,
  selectSync,
} from '@x/json-handler';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, it, vi } from 'vitest';
import { z } from 'zod';
import { collect, errorOf } from '../support/outcomes.js';

const double = (n) => n * 2;
const text = '[{"id": 1},\n {"id": "two"},\n {"id": 3}]';

describe.each([
  ['Zod', z.object({ id: z.number().transform(double) })],
  ['Valibot', v.object({ id: v.pipe(v.number(), v.transform(double)) })],
  ['ArkType', type({ id: type('number').pipe(double) })],
])('a schema of %s', (_library, schema) => {
  it('gives its output, up to a failure that tells its place', async () => {
    const values = select(text, '$[*]', { schema });
    expect((await values.next()).value).toEqual({ id: 2 });
    const error = await values.next().catch((reason) => reason);
    expect(error).toBeInstanceOf(JsonShapeError);
    expect(error).toMatchObject({ code: 'schema', path: '$[1]', line: 2, column: 2 });
    expect([error.issues.length, error.issues.constructor]).toEqual([1, Array]);
    expect(error.message).toMatch(/schema: id: .*number.* \(line 2, .* path \$\[1\]\)$/);
    expect((await values.next()).done).toBe(true);
  });

  it('skips what onInvalidMatch gets, in every form', async () => {
    const lines = [];
    const options = { schema, onInvalidMatch: ({ line }) => lines.push(line) };
    const values = [{ id: 2 }, { id: 6 }];
    const matches = values.map((value, n) => ({ value, path: [n * 2], selector: '$[*]' }));
    expect(await collect(select(text, '$[*]', options))).toEqual(values);
    expect([...selectSync(text, '$[*]', options)]).toEqual(values);
    expect(await collect(selectMatches(text, '$[*]', options))).toEqual(matches);
    for (const Handler of [SelectJsonHandler, class extends SelectJsonHandler {}]) {
      const found = [];
      parse(text, new Handler('$[*]', (match) => found.push(match), options));
      expect(found).toEqual(matches);
    }
    expect(lines).toEqual([2, 2, 2, 2, 2]);
  });

  it('gets the fields of the matches that pass where', () => {
    const options = { schema, where: '@.n > 1', fields: { id: '@.n' } };
    expect([...selectSync('[{"n": "x"}, {"n": 4}]', '$[*]', options)]).toEqual([{ id: 8 }]);
  });

  it('checks the value of parseValue', () => {
    expect(parseValue('{"id": 1}', { schema })).toEqual({ id: 2 });
    expect(errorOf(() => parseValue('\n{}', { schema }))).toMatchObject({
      code: 'schema',
      path: '$',
      line: 2,
    });
  });

  it('gets advice that works where it refuses a bigint', () => {
    const long = '{"id": 9007199254740993}';
    expect(errorOf(() => parseValue(long, { schema })).message).toContain("numbers: 'number'");
    expect(parseValue(long, { schema, numbers: 'number' })).toEqual({ id: 2 ** 54 });
  });
});

describe.each([
  ['Zod', z.number().refine(async (n) => n !== 2)],
  [
    'Valibot',
    v.pipeAsync(
      v.number(),
      v.checkAsync(async (n) => n !== 2),
    ),
  ],
])('an async schema of %s', (_library, schema) => {
  it('is awaited by select, and by a handler under awaitHandler', async () => {
    const [options, found] = [{ schema, onInvalidMatch: vi.fn() }, []];
    expect(await collect(select('[1, 2, 3]', '$[*]', options))).toEqual([1, 3]);
    const handler = new SelectJsonHandler('$[*]', ({ value }) => found.push(value), options);
    await parseStream('[1, 2, 3]', handler, { awaitHandler: true });
    expect([found, options.onInvalidMatch.mock.calls.length]).toEqual([[1, 3], 2]);
  });

  it.each([
    () => [...selectSync('1', '$', { schema })],
    () => parseValue('1', { schema }),
    () => parse('1', new SelectJsonHandler('$', () => {}, { schema })),
  ])('is a TypeError in a sync form', (run) => {
    expect(errorOf(run)).toMatchObject({
      name: 'TypeError',
      message: expect.stringContaining('is async'),
    });
  });
});

describe('a Zod schema that throws', () => {
  const schema = z.string().transform((text) => BigInt(text));
  const handler = () => new SelectJsonHandler('$', () => {}, { schema });

  it.each([
    () => collect(select('"x"', '$', { schema })),
    () => parseStream('"x"', handler()),
    () => parseStream('"x"', handler(), { awaitHandler: true }),
  ])('gives its own error where the caller can wait', async (run) => {
    await expect(run()).rejects.toThrow('Cannot convert x to a BigInt');
  });

  it.each([
    () => [...selectSync('"x"', '$', { schema })],
    () => parseValue('"x"', { schema }),
    () => parse('"x"', handler()),
  ])('is not called just async in a sync form, and becomes the cause', async (run) => {
    const error = errorOf(run);
    expect(error.message).toContain('is async or threw, at $');
    await expect.poll(() => error.cause).toBeInstanceOf(SyntaxError);
  });
});

describe('any schema', () => {
  const schemaOf = (validate) => ({ '~standard': { version: 1, vendor: 'test', validate } });

  it.each([select, selectSync])(
    'is asked only for what is taken, and closes the source of %o',
    async (run) => {
      const validate = vi.fn((value) => (value === 1 ? { value } : { issues: [] }));
      const onClose = vi.fn();
      function* source() {
        try {
          yield '[1, 2, 3,';
        } finally {
          onClose();
        }
      }
      const values = run(source(), '$[*]', { schema: schemaOf(validate) });
      await values.next();
      expect(validate).toHaveBeenCalledTimes(1);
      await expect(async () => values.next()).rejects.toMatchObject({ code: 'schema' });
      expect([validate.mock.calls.length, onClose.mock.calls.length]).toEqual([2, 1]);
    },
  );

  it('succeeds with null for its issues', async () => {
    const schema = schemaOf((value) => ({ value, issues: null }));
    expect(parseValue('1', { schema })).toBe(1);
    expect(await collect(select('1', '$', { schema }))).toEqual([1]);
  });

  it('leaves no rejection unhandled in a sync form', () => {
    const schema = schemaOf(() => Promise.reject(new Error('late')));
    expect(() => parseValue('1', { schema })).toThrow(TypeError);
  });

  it('names the status of a response to onInvalidMatch', async () => {
    const options = { schema: z.number(), onInvalidMatch: vi.fn() };
    await collect(select(new Response('"busy"', { status: 503 }), '$', options));
    expect(options.onInvalidMatch.mock.calls[0][0].message).toContain('503');
  });
});
