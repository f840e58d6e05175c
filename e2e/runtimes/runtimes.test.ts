import { beforeAll, describe, expect, it } from 'vitest';
import { toolPath } from '../tools/index.js';
import { node24Path } from '../tools/node-24.js';
import { entryNamesOf, PACKAGES, Project } from '../user/project.js';

let project: Project;
beforeAll(async () => {
  project = await Project.with(...PACKAGES);
});

const runtimes: Record<string, () => [string, ...string[]]> = {
  'the Node that runs the tests': () => [process.execPath],
  'Node without WebAssembly': () => [process.execPath, '--no-expose-wasm'],
  'Node 24': () => [node24Path()],
  Bun: () => [toolPath('bun'), '--no-install'],
  Deno: () => [toolPath('deno'), 'run', '--allow-read', '--allow-write=.', '--cached-only'],
};

describe.each(Object.entries(runtimes))('%s', (_name, command) => {
  it.each(['import', 'require'])('runs every entry point through %s', async (style) => {
    const entryPoints = entryNamesOf(...PACKAGES);
    const passed = await project.run(...command(), 'run.js', style, '@x/', ...entryPoints);
    expect(passed.split('\n')).toEqual(entryPoints);
  });
});

it.each(['Node 24', 'Bun', 'Deno'])('%s adds the native helpers and using', async (name) => {
  expect(await project.run(...runtimes[name](), 'modern.mjs')).toBe('4 closed');
});
