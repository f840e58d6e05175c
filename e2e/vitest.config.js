import { defineConfig } from 'vitest/config';
import { BaseSequencer } from 'vitest/node';

const LONGEST = /\/(git-url|compilers|released-programs|command)\.test\.ts$/;

/** A fresh clone knows no durations, and a long file that began last would leave a core idle. */
class LongestFirst extends BaseSequencer {
  async sort(files) {
    const rank = ({ moduleId }) => (LONGEST.test(moduleId) ? 0 : 1);
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

// No aliases here: these tests meet the built packages, as users do.
export default defineConfig({
  test: {
    root: import.meta.dirname,
    include: ['*/*.test.ts'],
    // Installs and servers compete for the processor, so more would only strain their time limits.
    maxWorkers: 2,
    sequence: { sequencer: LongestFirst },
    testTimeout: 300_000,
    hookTimeout: 600_000,
  },
});
