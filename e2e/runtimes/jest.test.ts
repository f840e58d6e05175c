import { buildSync } from 'esbuild';
import { expect, it } from 'vitest';
import { toolFile, toolPath } from '../tools/index.js';
import { PACKAGES, PORTABLE_ENTRIES, Project } from '../user/project.js';

it('every portable entry point works under Jest with jsdom, which has no text coders', async () => {
  const project = await Project.with(...PACKAGES);
  buildSync({
    entryPoints: [project.path('all.js')],
    outfile: project.path('all.cjs'),
    bundle: true,
    packages: 'external',
    format: 'cjs',
  });
  project.write(
    'smoke.test.cjs',
    `it('passes', async () => {
      expect([typeof document, typeof TextEncoder, typeof TextDecoder]).toEqual(['object', 'undefined', 'undefined']);
      expect(await require('./all.cjs').checkAll()).toEqual(${JSON.stringify(PORTABLE_ENTRIES)});
    });`,
  );
  const jest = { testEnvironment: toolFile('jest-environment-jsdom'), cacheDirectory: 'cache' };
  const report = await project.run(toolPath('jest'), '--json', '--config', JSON.stringify(jest));
  expect(JSON.parse(report)).toMatchObject({ success: true, numPassedTests: 1 });
});
