import { ListSequence } from '@x/collections';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';
import { owners } from '../support/implementations.js';

// Each would turn the name into upper case.
const upper = (name) => name.toUpperCase();
const zod = z.object({ name: z.string().transform(upper), sizes: z.array(z.number()) });
const valibot = v.object({
  name: v.pipe(v.string(), v.transform(upper)),
  sizes: v.array(v.number()),
});
const rules = {
  Zod: zod,
  Valibot: valibot,
  ArkType: type({ name: type('string').pipe(upper), sizes: 'number[]' }),
  "Zod's safeParse": (value) => zod.safeParse(value),
  "Valibot's safeParse": (value) => v.safeParse(valibot, value),
};

describe.each(Object.entries(rules))('validate from %s', (_library, validate) => {
  const bad = { name: 'tea', sizes: [1, 'large'] };

  it.each(Object.entries(owners))('lets a %s store a good value as given', (_name, create) => {
    const good = { name: 'tea', sizes: [1] };
    const owner = create([good], { validate });
    expect(() => owner.asSink().addAll([good, bad])).toThrow(TypeError);
    expect(owner.toArray()).toEqual([{ name: 'tea', sizes: [1] }]);
    expect(owner.getFirst()).toBe(good);
  });

  it('shows the issues, and has them as the cause', () => {
    const add = () => new ListSequence([], { validate }).append(bad);
    expect(add).toThrow(/^append: validate refused an object: sizes\[1\]: .*number/);
    expect(add).toThrow(expect.toSatisfy(({ cause }) => cause.length === 1));
    expect(() => new ListSequence([bad], { validate })).toThrow(/^ListSequence: validate refused/);
  });
});

it.each(
  [
    z.array(z.number()).max(2),
    v.pipe(v.array(v.number()), v.maxLength(2)),
    type('number[] <= 2'),
  ].map((invariant) => ({ invariant })),
)('takes schema %# as an invariant', ({ invariant }) => {
  const pair = new ListSequence([1], { invariant }).append(2);
  expect(() => pair.append(3)).toThrow(/^append: invariant refused the values: .*2/);
  expect(pair.toArray()).toEqual([1, 2]);
});

it.each([
  z.number().refine(async () => true),
  v.pipeAsync(
    v.number(),
    v.checkAsync(async () => true),
  ),
])('refuses async schema %#', (validate) => {
  expect(() => new ListSequence([1], { validate })).toThrow('validate must be synchronous');
});

it('does not call a Zod schema that throws just async, and gives the cause', async () => {
  const list = new ListSequence([], { validate: z.string().transform((text) => BigInt(text)) });
  const error = await (async () => list.append('x'))().catch((thrown) => thrown);
  expect(error.message).toContain('the schema is async or threw');
  await expect.poll(() => error.cause).toBeInstanceOf(SyntaxError);
});

it('takes null for the issues of a schema as a success', () => {
  const validate = { '~standard': { version: 1, validate: (value) => ({ value, issues: null }) } };
  expect(new ListSequence([1], { validate }).toArray()).toEqual([1]);
});
