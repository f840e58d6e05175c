import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { join } from 'node:path';

const VERSION = '24.16';

/** The path of Node 24: `NODE_24` if it is set, or else conda-forge's build, installed on first use. */
export function node24Path() {
  if (process.env.NODE_24) return process.env.NODE_24;
  const folder = join(import.meta.dirname, '.conda', `node-${VERSION}`);
  const node = join(folder, 'bin/node');
  if (!existsSync(node)) install(folder);
  return node;
}

function install(folder) {
  const channel = ['--override-channels', '--channel', 'conda-forge'];
  const { error, status } = spawnSync(
    'micromamba',
    ['create', '--yes', '--quiet', '--prefix', folder, ...channel, `nodejs=${VERSION}`],
    { stdio: ['ignore', 'ignore', 'inherit'] },
  );
  if (status === 0) return;
  const cause = error?.code === 'ENOENT' ? 'micromamba is not on the PATH' : 'micromamba failed';
  throw new Error(`Cannot install Node 24: ${cause}. Set NODE_24 to the path of your own.`);
}
