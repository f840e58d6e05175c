import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { PACKAGES, readJson, repo } from '../user/project.js';

const RECORD = join(import.meta.dirname, 'rehearsed-packaging.txt');

const SETTINGS = [
  '.changeset/config.json',
  'config/entry-points.js',
  'config/tsup.command.js',
  'config/tsup.config.js',
  'e2e/install/release.test.ts',
  'pnpm-workspace.yaml',
  'turbo.json',
];

/** A hash of all that decides how the packages are versioned, built and published. */
function fingerprint(): string {
  const { packageManager, scripts, devDependencies } = readJson(repo, 'package.json');
  const tools = ['@changesets/cli', 'tsup', 'turbo'].map((tool) => devDependencies[tool]);
  const manifests = PACKAGES.map((name) => ({
    ...readJson(repo, 'packages', name, 'package.json'),
    devDependencies: undefined,
  }));
  const settings = SETTINGS.map((file) => readFileSync(join(repo, file), 'utf8'));
  const packaging = [packageManager, scripts.build, scripts.release, tools, manifests, settings];
  return createHash('sha256').update(JSON.stringify(packaging)).digest('hex');
}

/** Whether a release was last rehearsed with just this packaging. */
export const isRehearsed = () => readFileSync(RECORD, 'utf8').trim() === fingerprint();

/** Notes that the rehearsal has passed. Once the note is committed, later runs leave it out. */
export const recordRehearsal = () => writeFileSync(RECORD, `${fingerprint()}\n`);
