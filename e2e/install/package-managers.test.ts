import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, it } from 'vitest';
import { freePort } from '../servers/free-port.js';
import { toolFile } from '../tools/index.js';
import { entryNamesOf, Project, repo } from '../user/project.js';

const page = readFileSync(join(repo, 'docs/installing.md'), 'utf8');

/** The first shell block under a heading of the page. */
function stepsUnder(heading: string): string {
  const section = page.slice(page.indexOf(`# ${heading}\n`));
  return /```sh\n([^]*?)```/.exec(section)[1].replaceAll('/path/to/clone', repo);
}

const managers = [
  { title: 'npm', heading: 'npm', node: 'node' },
  { title: 'pnpm 10', heading: 'pnpm', node: 'node' },
  { title: 'pnpm 12', heading: 'pnpm', node: 'node', program: 'pnpm-12/pnpm' },
  { title: 'Yarn 1', heading: 'Yarn', node: 'node', program: 'yarn/bin/yarn.js' },
  { title: 'Yarn 4', heading: 'Yarn', node: 'yarn node', program: 'yarn-4/bin/yarn.js' },
];

it.each(managers)('the documented steps work for $title', async ({ heading, node, program }) => {
  const project = new Project().withSmokeTest();
  // Nothing listens there, so a look into the registry fails.
  const registry = `http://127.0.0.1:${await freePort()}/`;
  Object.assign(project.env, {
    npm_config_registry: registry,
    pnpm_config_registry: registry,
    YARN_NPM_REGISTRY_SERVER: registry,
    YARN_ENABLE_TELEMETRY: '0',
    YARN_CACHE_FOLDER: project.path('cache'),
    YARN_GLOBAL_FOLDER: project.path('global'),
  });
  project.write('.yarnrc', `registry "${registry}"\ndisable-self-update-check true\n`);
  if (program) {
    mkdirSync(project.path('bin'));
    const launcher = `#!/bin/sh\nexec "${toolFile(program)}" "$@"\n`;
    writeFileSync(project.path(`bin/${heading.toLowerCase()}`), launcher, { mode: 0o755 });
    project.env.PATH = project.path('bin') + delimiter + project.env.PATH;
  }

  await project.run('sh', '-ec', stepsUnder('One package, from its tarball') + stepsUnder(heading));
  const entryPoints = entryNamesOf('itertools');
  for (const style of ['import', 'require']) {
    const passed = await project.run(
      'sh',
      '-c',
      `${node} run.js ${style} @x/ ${entryPoints.join(' ')}`,
    );
    expect(passed.split('\n')).toEqual(entryPoints);
  }
});
