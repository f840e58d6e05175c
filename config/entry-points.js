import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const repo = fileURLToPath(new URL('..', import.meta.url));

export const packageNames = readdirSync(join(repo, 'packages'));

/** What a checkout's packages export: `itertools/async` is built from `src/async/index.ts` to `dist/async.*`. */
export function entryPointsIn(root, names = readdirSync(join(root, 'packages'))) {
  return names.flatMap((packageName) => {
    const folder = join(root, 'packages', packageName);
    const { exports } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    return Object.keys(exports)
      .filter((subpath) => subpath !== './package.json')
      .map((subpath) => ({
        name: packageName + subpath.slice(1),
        folder,
        source: join(folder, 'src', subpath, 'index.ts'),
        output: subpath.slice(2) || 'index',
      }));
  });
}

export const entryPointsOf = (...names) => entryPointsIn(repo, names);
