import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, readdirSync } from 'node:fs';
import { afterAll, expect, it, vi } from 'vitest';
import { freePort } from '../servers/free-port.js';
import { toolPath } from '../tools/index.js';
import { node24Path } from '../tools/node-24.js';
import { PACKAGES, Project, readJson } from '../user/project.js';
import { isRehearsed, recordRehearsal } from './packaging.js';

let verdaccio, registry, copy: Project;

async function setUp() {
  const home = new Project();
  const host = `127.0.0.1:${await freePort()}`;
  registry = `http://${host}/`;
  // With no uplinks, nothing is fetched from or sent to another registry.
  const packages = { '**': { access: '$all', publish: '$all' } };
  const config = {
    storage: 'storage',
    listen: host,
    uplinks: {},
    packages,
    web: { enable: false },
  };
  home.write('config.yaml', JSON.stringify(config));
  const command = [toolPath('verdaccio'), '--config', home.path('config.yaml')];
  verdaccio = spawn(node24Path(), command, { stdio: 'ignore' });
  await vi.waitFor(() => fetch(`${registry}-/ping`), { timeout: 60_000, interval: 200 });

  copy = await Project.copyOfRepo();
  await copy.run('pnpm', 'install', '--frozen-lockfile', '--prefer-offline');
  useRegistry(copy);
}

afterAll(async () => {
  if (verdaccio?.kill()) await once(verdaccio, 'exit');
});

function useRegistry(project: Project) {
  project.env.npm_config_registry = registry;
  const settings = [
    `registry=${registry}`,
    `@x:registry=${registry}`,
    `${registry.slice(5)}:_authToken=test`,
  ];
  project.write('.npmrc', settings.join('\n'));
}

async function release(bump: string, names: string[]) {
  const bumps = names.map((name) => `'@x/${name}': ${bump}`).join('\n');
  copy.write('.changeset/rehearsal.md', `---\n${bumps}\n---\n\nA rehearsal.\n`);
  await copy.commit();
  await copy.run('pnpm', 'changeset', 'version');
  await copy.commit();
  await copy.run('pnpm', 'release');
}

async function publishedVersions() {
  const versionsOf = async (name) =>
    Object.keys((await (await fetch(`${registry}@x/${name}`)).json()).versions);
  return Object.fromEntries(
    await Promise.all(PACKAGES.map(async (name) => [name, await versionsOf(name)])),
  );
}

const versionOf = (name) => readJson(copy.folder, 'packages', name, 'package.json').version;

it('publishes all five, then a changed one alone, which installs with only its dependency', async ({
  skip,
}) => {
  skip(isRehearsed() && !process.env.REHEARSE, 'the packaging is as it was at the last rehearsal');
  await setUp();
  await release('minor', PACKAGES);
  const first = Object.fromEntries(PACKAGES.map((name) => [name, [versionOf(name)]]));
  expect(await publishedVersions()).toEqual(first);

  appendFileSync(copy.path('packages/collections/README.md'), '\nA change.\n');
  await release('patch', ['collections']);
  const collections = [...first.collections, versionOf('collections')];
  expect(await publishedVersions()).toEqual({ ...first, collections });

  const user = new Project().withSmokeTest();
  useRegistry(user);
  await user.run('npm', 'install', '@x/collections');
  expect(Object.keys(readJson(user.folder, 'package-lock.json').packages)).toHaveLength(3);
  expect(readdirSync(user.path('node_modules/@x'))).toEqual(['collections', 'iterators']);
  expect(await user.run('node', 'run.js', 'import', '@x/', 'collections')).toBe('collections');
  if (!process.env.CI) recordRehearsal();
}, 900_000);
