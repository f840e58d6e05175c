import { afterAll, vi } from 'vitest';

// Test files share a worker, so each leaves it with real globals and with no module of ours loaded.
afterAll(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllGlobals();
  vi.resetModules();
});
