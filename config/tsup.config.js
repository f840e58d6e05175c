import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'tsup';

/** The build settings of every package and of the umbrella. */
export const libraryBuild = {
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  // Entry points share one copy of each class.
  splitting: true,
  // Rollup writes the CommonJS exports as plain properties, not as getters.
  treeshake: true,
  clean: true,
  dts: {
    // Lets the declarations compile in a project whose own `lib` has no `using`.
    banner: '/// <reference lib="esnext.disposable" />',
    // Otherwise tsup looks for the compiler's `paths` below the package.
    compilerOptions: { baseUrl: fileURLToPath(new URL('..', import.meta.url)) },
  },
};

/** Maps each subpath that a package exports to its source: `./async` is `src/async/index.ts`. */
export function entryPointsOf(folder) {
  const { exports } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  return Object.keys(exports)
    .filter((subpath) => subpath !== './package.json')
    .map((subpath) => ({
      subpath: subpath.slice(1),
      source: `${folder}/src${subpath.slice(1)}/index.ts`,
    }));
}

export default defineConfig(() => ({
  ...libraryBuild,
  entry: Object.fromEntries(
    entryPointsOf('.').map(({ subpath, source }) => [subpath.slice(1) || 'index', source]),
  ),
}));
