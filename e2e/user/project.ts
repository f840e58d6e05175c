import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { afterAll } from 'vitest';
import { entryPointsOf, packageNames } from '../../config/entry-points.js';

export const repo = join(import.meta.dirname, '../..');
export const PACKAGES: string[] = packageNames;
export const FEED = join(repo, 'e2e/node_modules/vega-datasets/data/earthquakes.json');

export const readJson = (...path: string[]) => JSON.parse(readFileSync(join(...path), 'utf8'));

/** The tarball that `pack:all` wrote for a package. */
export function tarballOf(name: string): string {
  const { version } = readJson(repo, 'packages', name, 'package.json');
  return join(repo, `artifacts/x-${name}-${version}.tgz`);
}

/** A user's shell knows nothing of the script that runs these tests. */
const userEnvironment = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_|pnpm_|NODE_PATH|INIT_CWD|VITEST)/.test(name),
  ),
);

const folders: string[] = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A folder outside the checkout, removed after the test file. */
export class Project {
  readonly folder = mkdtempSync(join(tmpdir(), 'x-e2e-'));
  readonly env: NodeJS.ProcessEnv = {
    ...userEnvironment,
    NO_COLOR: '1',
    DO_NOT_TRACK: '1',
    DENO_NO_UPDATE_CHECK: '1',
    npm_config_audit: 'false',
    npm_config_fund: 'false',
    npm_config_update_notifier: 'false',
  };

  constructor() {
    folders.push(this.folder);
    this.write('package.json', '{ "private": true, "type": "module" }');
  }

  /** A new project with these packages installed from their tarballs, and the smoke test. */
  static async with(...names: string[]): Promise<Project> {
    const project = new Project().withSmokeTest();
    await project.run('npm', 'install', '--offline', ...names.map(tarballOf));
    return project;
  }

  /** A git repository of the checkout's files as they are now. */
  static async copyOfRepo(): Promise<Project> {
    const copy = new Project();
    const listing = await copy.run('git', '-C', repo, 'ls-files', '-co', '--exclude-standard');
    for (const file of listing.split('\n').filter((name) => name && existsSync(join(repo, name)))) {
      cpSync(join(repo, file), copy.path(file));
    }
    await copy.run('git', 'init', '--quiet', '--initial-branch=main');
    await copy.run('git', 'config', 'user.name', 'test');
    await copy.run('git', 'config', 'user.email', 'test@example.invalid');
    await copy.commit();
    return copy;
  }

  withSmokeTest(): this {
    cpSync(join(import.meta.dirname, 'smoke'), this.folder, { recursive: true });
    return this;
  }

  path(file: string): string {
    return join(this.folder, file);
  }

  write(file: string, content: string): void {
    writeFileSync(this.path(file), content);
  }

  async commit(): Promise<void> {
    await this.run('git', 'add', '--all');
    await this.run('git', 'commit', '--quiet', '--message', 'Change');
  }

  /** Runs a line of Bash here, with the installed packages' commands on its path. */
  shell(line: string): Promise<string> {
    const path = `PATH=${this.path('node_modules/.bin')}${delimiter}${this.env.PATH}`;
    return this.run('env', path, 'bash', '-o', 'pipefail', '-c', line);
  }

  /** Runs a command here and gives its output. A failure carries all that it printed. */
  run(command: string, ...parameters: string[]): Promise<string> {
    return new Promise((resolve, reject) => {
      const options = { cwd: this.folder, env: this.env, maxBuffer: 2 ** 26 };
      execFile(command, parameters, options, (error, output) =>
        error ? reject(new Error(`${error.message}\n${output}`)) : resolve(output.trim()),
      ).stdin?.end();
    });
  }
}

/** The entry points of these packages, without the scope: `itertools`, `itertools/async`… */
export function entryNamesOf(...names: string[]): string[] {
  return entryPointsOf(...names).map(({ name }) => name);
}

/** The entry points that need nothing of Node. */
export const PORTABLE_ENTRIES = entryNamesOf(...PACKAGES).filter((name) => !name.endsWith('/node'));
