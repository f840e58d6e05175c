import { defineConfig } from 'vitest/config';
import { sourceAliases } from './config/source-aliases.js';

const tests = '{packages/*,examples/*,internal,testkit}/test/**';

export default defineConfig({
  resolve: { alias: sourceAliases },
  test: {
    setupFiles: ['testkit/src/seed-properties.ts'],
    execArgv: ['--expose-gc'],
    maxWorkers: '100%',
    // Only a guard against hangs: speed is measured by the benchmarks.
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      {
        extends: true,
        test: {
          name: 'unit',
          include: [`${tests}/*.test.ts`],
          exclude: ['**/*.slow.test.ts'],
          // A new process for each file would take longer than the tests.
          isolate: false,
          setupFiles: ['testkit/src/reset-worker.ts'],
        },
      },
      { extends: true, test: { name: 'slow', include: [`${tests}/*.slow.test.ts`] } },
      {
        extends: true,
        test: { name: 'docs', include: ['testkit/docs/*.test.ts'], silent: 'passed-only' },
      },
      {
        extends: true,
        test: {
          name: 'types',
          typecheck: {
            enabled: true,
            only: true,
            include: ['packages/*/test/**/*.test-d.ts'],
            tsconfig: 'config/tsconfig.type-tests.json',
          },
        },
      },
    ],
  },
});
