import { copyFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'tsup';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

/** Loads the modules of Node that most calls do without when a member is first asked for. */
const lazyBuiltIns = {
  name: 'lazy-built-ins',
  setup(build) {
    build.onResolve({ filter: /^node:(fs\/promises|os)$/ }, ({ path }) => ({
      path,
      namespace: 'lazy',
    }));
    build.onLoad({ filter: /./, namespace: 'lazy' }, async ({ path }) => {
      const members = Object.entries(await import(path));
      const forwards = members
        .filter(([, member]) => typeof member === 'function')
        .map(([name]) => `export const ${name} = (...args) => load('${path}').${name}(...args);`);
      const runtime = JSON.stringify(pathOf('../packages/json-handler/src/cli/runtime.ts'));
      return {
        contents: `import { load } from ${runtime};${forwards.join('')}`,
        resolveDir: pathOf('.'),
      };
    });
  },
};

// The x-json command: one file, which shares no chunk with the library, so `node:` stays out of those.
export default defineConfig({
  entry: { cli: pathOf('../packages/json-handler/src/cli/index.ts') },
  tsconfig: pathOf('../tsconfig.base.json'),
  // Node starts CommonJS sooner, and scans a short source sooner. Both count for each thread too.
  format: 'cjs',
  minify: true,
  // Node prints the line of a crash.
  esbuildOptions: (options) => void (options.lineLimit = 200),
  esbuildPlugins: [lazyBuiltIns],
  shims: true,
  target: 'node20',
  removeNodeProtocol: false,
  splitting: false,
  treeshake: true,
  onSuccess: async () => copyFileSync(pathOf('x-json/forward.js'), 'dist/cli.js'),
});
