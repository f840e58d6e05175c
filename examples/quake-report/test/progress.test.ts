import { afterEach, expect, it, vi } from 'vitest';
import { Progress } from '../src/terminal.js';

afterEach(() => vi.unstubAllGlobals());

function shown(isTTY, ...updates) {
  const written = [];
  vi.stubGlobal('process', { ...process, stderr: { isTTY, write: (text) => written.push(text) } });
  const progress = new Progress();
  for (const bytes of updates) progress.update(bytes);
  progress.clear();
  return written.map((text) => text.replace('\r\x1b[K', '|')).join('');
}

it('shows the progress of a large input on a terminal, and clears it', () => {
  expect(shown(true, 1e6, 9e6, 10e6, 20e6)).toBe('|Read 9 MB|Read 20 MB|');
});

it('shows nothing for a small input, or to a pipe', () => {
  expect([shown(true, 1e6), shown(false, 1e9)]).toEqual(['', '']);
});
