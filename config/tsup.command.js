import { copyFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'tsup';

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));

// The x-json command: one file, which shares no chunk with the library, so `node:` stays out of those.
export default defineConfig({
  entry: { cli: pathOf('../packages/json-handler/src/cli/index.ts') },
  tsconfig: pathOf('../tsconfig.base.json'),
  // Node starts CommonJS sooner, and scans a short source sooner. Both count for each thread too.
  format: 'cjs',
  minifyWhitespace: true,
  // Keeps the report of a crash readable.
  esbuildOptions: (options) => void (options.lineLimit = 200),
  shims: true,
  target: 'node20',
  removeNodeProtocol: false,
  splitting: false,
  treeshake: true,
  onSuccess: async () => copyFileSync(pathOf('x-json/forward.js'), 'dist/cli.js'),
});
