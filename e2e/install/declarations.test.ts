import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import { entryNamesOf, PACKAGES, Project, repo } from '../user/project.js';

let project: Project;
beforeAll(async () => {
  project = await Project.with(...PACKAGES);
});

const USE = `
${entryNamesOf(...PACKAGES)
  .map((name, index) => `export * as entry${index} from '@x/${name}';`)
  .join('\n')}
import { AbstractIterator, DONE } from '@x/iterators';
import { iter } from '@x/itertools';

class Ones extends AbstractIterator<number> {
  protected compute(): number | typeof DONE {
    return 1;
  }
}
export const texts: string[] = iter(new Ones()).take(2).map(String).toArray();
`;
const HELPERS = 'export const native: number[] = new Ones().take(2).toArray();';

async function compile(code: string, ...flags: string[]) {
  project.write('use.mts', code);
  project.write('use.cts', code);
  const tsc = join(repo, 'node_modules/.bin/tsc');
  return project.run(
    tsc,
    '--noEmit',
    '--strict',
    // Ours are checked. Those of TypeScript itself would take most of the time.
    '--skipDefaultLibCheck',
    '--module',
    'node16',
    ...flags,
    'use.mts',
    'use.cts',
  );
}

it('compile with target es2022, for a browser and for Node', async () => {
  const forNode = [
    '--lib',
    'es2022',
    '--types',
    'node',
    '--typeRoots',
    join(repo, 'node_modules/@types'),
  ];
  expect(await compile(USE, '--target', 'es2022')).toBe('');
  expect(await compile(USE, '--target', 'es2022', ...forNode)).toBe('');
});

it('declare just the values that exist at run time', async () => {
  const comparisons = entryNamesOf(...PACKAGES).map(async (name, index) => {
    const script = `console.log(JSON.stringify(Object.keys(require('@x/${name}'))))`;
    const names = JSON.parse(await project.run('node', '--input-type=commonjs', '--eval', script));
    const record = Object.fromEntries(names.map((key) => [key, true]));
    return `export const values${index}: Record<keyof typeof import('@x/${name}'), true> = ${JSON.stringify(record)};`;
  });
  const code = (await Promise.all(comparisons)).join('\n');
  expect(await compile(code, '--target', 'es2022', '--skipLibCheck')).toBe('');
});

it('show the native helpers with esnext, and only then', async () => {
  expect(await compile(USE + HELPERS, '--target', 'esnext')).toBe('');
  await expect(compile(USE + HELPERS, '--target', 'es2022')).rejects.toThrow(
    "'take' does not exist",
  );
});
