import { defineConfig } from 'tsup';
import { entryPointsOf, packageNames } from './entry-points.js';
import { libraryBuild } from './tsup.config.js';

// The root package: every entry point in one build, for installs from a git URL.
export default defineConfig({
  ...libraryBuild,
  tsconfig: 'tsconfig.base.json',
  entry: Object.fromEntries(
    entryPointsOf(...packageNames).map(({ name, source }) => [name, source]),
  ),
});
