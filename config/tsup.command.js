import { fileURLToPath } from 'node:url';
import { defineConfig } from 'tsup';
import { libraryBuild } from './tsup.config.js';

// The x-json command: one file, which shares no chunk with the library, so `node:` stays out of those.
export default defineConfig({
  entry: {
    cli: fileURLToPath(new URL('../packages/json-handler/src/cli/index.ts', import.meta.url)),
  },
  tsconfig: fileURLToPath(new URL('../tsconfig.base.json', import.meta.url)),
  format: 'esm',
  target: 'node20',
  removeNodeProtocol: false,
  splitting: false,
  treeshake: true,
  plugins: libraryBuild.plugins,
});
