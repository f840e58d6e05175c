// npm runs `prepare` to build a git dependency, and again to pack it. pnpm runs it after every
// install in this workspace, where nobody needs the umbrella.
import { execSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { packageNames } from './entry-points.js';

const changedAt = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? -1;
const filesIn = (folder) => readdirSync(folder, { recursive: true }).map((at) => join(folder, at));

function isBuilt() {
  const folders = ['config', 'internal', ...packageNames.map((name) => `packages/${name}/src`)];
  const builtAt = changedAt('dist/cli.cjs');
  return folders.flatMap(filesIn).every((file) => changedAt(file) < builtAt);
}

if (!basename(process.env.npm_execpath ?? '').startsWith('pnpm') && !isBuilt()) {
  execSync('node packages/json-handler/scripts/compile-lexer.js', { stdio: 'inherit' });
  execSync('tsup --config config/tsup.umbrella.js', { stdio: 'inherit' });
  execSync('tsup --config config/tsup.command.js', { stdio: 'inherit' });
}
