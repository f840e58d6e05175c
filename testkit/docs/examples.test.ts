import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { Checkout, problemsIn } from './checkout.js';
import { findExamples } from './examples.js';
import { toRunnable, withAssertions, withImports } from './rewriting.js';

const root = fileURLToPath(new URL('../../', import.meta.url));
const checkout = new Checkout(root);
const examples = findExamples(checkout);
const standalone = examples.filter(({ shownFile }) => shownFile === undefined);

describe('an example compiles, runs and gives what it claims', () => {
  let folder, program;
  const fileOf = (example, kind) =>
    join(folder, `${kind}-${standalone.indexOf(example)}.${example.language}`);

  beforeAll(() => {
    // Inside the testkit, whose dependencies the examples may import.
    mkdirSync(join(root, 'testkit/.generated'), { recursive: true });
    folder = mkdtempSync(join(root, 'testkit/.generated/examples-'));
    const feed = join(root, 'testkit/node_modules/vega-datasets/data/earthquakes.json');
    copyFileSync(feed, join(folder, 'quakes.json'));
    process.chdir(folder);
    for (const example of standalone) {
      writeFileSync(fileOf(example, 'typed'), withImports(checkout, example));
    }
    program = checkout.compile(standalone.map((example) => fileOf(example, 'typed')));
  });

  afterAll(() => {
    process.chdir(root);
    rmSync(folder, { recursive: true });
  });

  it.each(standalone.map((example) => [example.place, example]))('%s', async (_place, example) => {
    const typed = fileOf(example, 'typed');
    expect(problemsIn(program, typed)).toEqual([]);
    writeFileSync(fileOf(example, 'run'), toRunnable(readFileSync(typed, 'utf8')));
    await import(fileOf(example, 'run'));
  });
});

it.each(examples.filter(({ shownFile }) => shownFile).map((example) => [example.place, example]))(
  '%s equals the file that it shows',
  (_place, { code, shownFile }) => expect(code).toBe(checkout.read(shownFile)),
);

it.each(checkout.entryPoints)(
  'every export of %s has a doc comment, and a value has an example',
  (name) => {
    const undocumented = checkout
      .exportsOf(name)
      .filter(({ isValue, hasSummary, hasExample }) => !hasSummary || (isValue && !hasExample));
    expect(undocumented.map((symbol) => symbol.name)).toEqual([]);
  },
);

it('a wrong or misplaced claim fails', async () => {
  const run = (code) => import(`data:text/javascript,${encodeURIComponent(withAssertions(code))}`);
  await expect(run('1 + 1; // => 3')).rejects.toThrow('strictly deep-equal');
  await expect(run('1 + 1; // throws TypeError')).rejects.toThrow('Missing expected rejection');
  expect(() => withAssertions('const two = 2; // => 2')).toThrow('follows no expression');
});
