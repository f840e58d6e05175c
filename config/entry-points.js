import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const packages = fileURLToPath(new URL('../packages', import.meta.url));

export const packageNames = readdirSync(packages);

/** What these packages export: `itertools/async` is built from `src/async/index.ts` to `dist/async.*`. */
export function entryPointsOf(...names) {
  return names.flatMap((packageName) => {
    const folder = join(packages, packageName);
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
