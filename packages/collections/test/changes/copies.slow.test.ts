import { execFileSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { expect, it } from 'vitest';

it('works across the built ESM and CommonJS copies', () => {
  const program = fileURLToPath(new URL('../support/two-copies.js', import.meta.url));
  const output = execFileSync(process.execPath, [program]);
  const expected = {
    areTwo: true,
    isRecognised: true,
    shown: [1, 2, 3],
    heard: ['insert', 'remove'],
    cards: [3, 1],
    log: [],
    history: { canUndo: false, canRedo: true },
  };
  expect(JSON.parse(output)).toEqual([expected, expected]);
});
