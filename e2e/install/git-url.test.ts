import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { entryNamesOf, FEED, PACKAGES, Project, readJson, repo } from '../user/project.js';

it('npm install from a git URL gives the umbrella', async () => {
  const origin = await Project.copyOfRepo();
  const project = new Project().withSmokeTest();
  await project.run('npm', 'install', `git+file://${origin.folder}`);
  expect(readdirSync(project.path('node_modules')).filter((entry) => entry[0] !== '.')).toEqual([
    'x',
  ]);

  const entryPoints = entryNamesOf(...PACKAGES);
  for (const style of ['import', 'require']) {
    const passed = await project.run('node', 'run.js', style, 'x/', ...entryPoints);
    expect(passed.split('\n')).toEqual(entryPoints);
  }

  project.write(
    'sum.ts',
    `import { createReadStream } from 'node:fs';
    import { sum } from 'x/itertools/async';
    import { select } from 'x/json-handler';
    const feed = createReadStream(process.argv[2]);
    const total: number = await sum(select<number>(feed, '$.features[*].properties.sig'));
    console.log(total);`,
  );
  const types = ['--types', 'node', '--typeRoots', join(repo, 'node_modules/@types')];
  await project.run(
    join(repo, 'node_modules/.bin/tsc'),
    '--strict',
    '--module',
    'node16',
    ...types,
    'sum.ts',
  );
  const expected = readJson(FEED).features.reduce((sum, { properties }) => sum + properties.sig, 0);
  expect(await project.run('node', 'sum.js', FEED)).toBe(String(expected));
  const command = project.path('node_modules/.bin/x-json');
  expect(await project.run(command, 'select', '$.type', FEED)).toBe('"FeatureCollection"');
}, 900_000);
