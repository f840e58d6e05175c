import { copyFileSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { findExamples } from './examples.js';
import { compile, entryPoints, exportsOf, root } from './program.js';
import { withAssertions, withImports } from './rewriting.js';

const examples = findExamples();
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
    for (const example of standalone) writeFileSync(fileOf(example, 'typed'), withImports(example));
    program = compile(standalone.map((example) => fileOf(example, 'typed')));
  });

  afterAll(() => {
    process.chdir(root);
    rmSync(folder, { recursive: true });
  });

  it.each(standalone.map((example) => [example.place, example]))('%s', async (_place, example) => {
    const typed = program.getSourceFile(fileOf(example, 'typed'));
    const problems = [
      ...program.getSyntacticDiagnostics(typed),
      ...program.getSemanticDiagnostics(typed),
    ];
    expect(
      problems.map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n')),
    ).toEqual([]);

    const { outputText } = ts.transpileModule(withAssertions(typed.text), {
      compilerOptions: { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ESNext },
    });
    writeFileSync(fileOf(example, 'run'), outputText);
    await import(fileOf(example, 'run'));
  });
});

it.each(examples.filter(({ shownFile }) => shownFile).map((example) => [example.place, example]))(
  '%s equals the file that it shows',
  (_place, { code, shownFile }) => expect(code).toBe(readFileSync(join(root, shownFile), 'utf8')),
);

it.each(entryPoints)('every export of %s has a doc comment, and a value has an example', (name) => {
  const undocumented = exportsOf(name).filter(
    ({ isValue, hasSummary, hasExample }) => !hasSummary || (isValue && !hasExample),
  );
  expect(undocumented.map((symbol) => symbol.name)).toEqual([]);
});

it('a wrong or misplaced claim fails', async () => {
  const run = (code) => import(`data:text/javascript,${encodeURIComponent(withAssertions(code))}`);
  await expect(run('1 + 1; // => 3')).rejects.toThrow('strictly deep-equal');
  await expect(run('1 + 1; // throws TypeError')).rejects.toThrow('Missing expected rejection');
  expect(() => withAssertions('const two = 2; // => 2')).toThrow('follows no expression');
});
