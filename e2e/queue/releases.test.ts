// Workers and producers are deployed apart, so each must get along with every release of the other.
import * as today from '@x/itertools/concurrent';
import { build } from 'esbuild';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { Piscina } from 'piscina';
import { Tinypool } from 'tinypool';
import { beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { RELEASED_COMMITS } from '../releases/commits.js';
import { checkOut } from '../releases/release.js';
import { Project } from '../user/project.js';
import { describeOnEachBullMq } from './prerequisite.js';
import { setUpOn } from './set-up.js';

const values = [undefined, NaN, { id: 2n ** 64n, at: new Date(0) }, 'text'];

describe.each(RELEASED_COMMITS)('beside release %s', (commit) => {
  const urls = { today: import.meta.resolve('@x/itertools/concurrent') };
  const modules = { today };

  beforeAll(async () => {
    const { root } = await checkOut(commit);
    const outfile = join(root, 'concurrent.mjs');
    const entryPoints = [join(root, 'packages/itertools/src/concurrent/index.ts')];
    await build({ entryPoints, outfile, bundle: true, format: 'esm' });
    urls.released = pathToFileURL(outfile).href;
    modules.released = await import(urls.released);
  });

  describe.each([
    ['released', 'today'],
    ['today', 'released'],
  ])('a producer of %s and a worker of %s', (producer, worker) => {
    describeOnEachBullMq('exchange results and errors', (library) => {
      it('in version 1', async () => {
        const { queue, events, startWorker, expectNothingLeft } = await setUpOn(library);
        await startWorker({ itertools: urls[worker] });
        const executor = modules[producer].queueExecutor(queue, events);
        const run = (batch) => executor.run(batch, new AbortController());
        expect(await run(values)).toStrictEqual(values);
        await expect(run([{ fail: 'no luck' }])).rejects.toThrow(
          /^queueExecutor: job \S+ failed: no luck$/,
        );
        await expectNothingLeft();
      });
    });

    it.each([
      ['Piscina', Piscina, {}],
      ['Tinypool', Tinypool, {}],
      ['Tinypool with processes', Tinypool, { runtime: 'child_process' }],
    ])('exchange results and errors on %s', async (_, Pool, options) => {
      const project = new Project();
      project.write(
        'worker.mjs',
        `import { batchWorker } from '${urls[worker]}';
        export default batchWorker((value) => (value === 'fail' ? BigInt(0.5) : value));`,
      );
      const pool = new Pool({ filename: project.path('worker.mjs'), maxThreads: 1, ...options });
      onTestFinished(() => pool.destroy());
      const run = (batch) => modules[producer].poolExecutor(pool).run(batch, new AbortController());
      expect(await run(values)).toStrictEqual(values);
      await expect(run(['fail'])).rejects.toMatchObject({
        name: 'RangeError',
        message: expect.stringContaining('0.5'),
      });
    });
  });
});
