import { basename } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'tsup';
import { entryPointsOf } from './entry-points.js';

/** Undoes some things that esbuild does to top-level declarations when it bundles. */
const restoreDeclarations = {
  name: 'restore-declarations',
  renderChunk(code, { path }) {
    if (!/\.c?js$/.test(path)) return undefined;
    // A class that names itself becomes `_Name`, which users would see in logs and stack traces.
    const renamed = new Set(
      [...code.matchAll(/^var (\w+) = class _\1\b/gm)].map(([, name]) => name),
    );
    return {
      code: code
        .replace(/\b_([A-Z]\w*)/g, (alias, name) => (renamed.has(name) ? name : alias))
        // V8 compares with a constant symbol inline, but with a `var` through a call.
        .replace(/^var (?=\w+ = (?:\/\* @__PURE__ \*\/ )?Symbol\b)/gm, 'const ')
        // Inner loops read the collections' journal and the lexer's memory, which V8 folds only as constants.
        .replace(/^var (?=(?:journal|memoryInUse) = )/gm, 'const '),
    };
  },
};

/** The build settings of every package and of the umbrella. */
export const libraryBuild = {
  format: ['esm', 'cjs'],
  target: 'es2022',
  platform: 'neutral',
  // For the `/node` entry points.
  external: [/^node:/],
  removeNodeProtocol: false,
  // Entry points share one copy of each class.
  splitting: true,
  // Rollup writes the CommonJS exports as plain properties, not as getters.
  treeshake: true,
  plugins: [restoreDeclarations],
  clean: true,
  dts: {
    // Lets the declarations compile in a project whose own `lib` has no `using`.
    banner: '/// <reference lib="esnext.disposable" />',
    compilerOptions: {
      // Otherwise tsup looks for the compiler's `paths` below the package.
      baseUrl: fileURLToPath(new URL('..', import.meta.url)),
      types: ['node'],
      // `pnpm typecheck` does that, and here it would double the time.
      noCheck: true,
    },
  },
};

export default defineConfig(() => ({
  ...libraryBuild,
  entry: Object.fromEntries(
    entryPointsOf(basename(process.cwd())).map(({ output, source }) => [output, source]),
  ),
}));
