import { defineConfig } from 'vitest/config';

// No aliases here: these tests meet the built packages, as users do.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ['*/*.test.ts'],
    // Installs and servers compete for the processor; one at a time keeps their time limits honest.
    fileParallelism: false,
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});
