import { defineConfig } from 'vitest/config';

// No aliases here: these tests meet the built packages, as users do.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ['*/*.test.ts'],
    // Installs and servers compete for the processor, so more would only strain their time limits.
    maxWorkers: 2,
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});
