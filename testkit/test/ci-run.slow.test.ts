import { execFileSync, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';

const NOTE_AND_MAYBE_FAIL =
  'call="${0##*/} $*"; echo "$call" >>"$CALLS"; [ "$call" != "$FAILING" ]';
const STAND_INS = {
  pnpm: NOTE_AND_MAYBE_FAIL,
  node: NOTE_AND_MAYBE_FAIL,
  'apt-get': NOTE_AND_MAYBE_FAIL,
  npx: 'echo "$PATH"',
  sudo: '"$@"',
  'fetch-test-data': 'true',
};

/** A copy of the script, whose path has only stand-ins and a few harmless programs. */
function copyOfScript() {
  const root = fs.mkdtempSync(join(tmpdir(), 'ci-run-'));
  onTestFinished(() => fs.rmSync(root, { recursive: true }));
  const folder = join(root, '.ci');
  fs.mkdirSync(folder);
  fs.copyFileSync(join(import.meta.dirname, '../../.ci/run'), join(folder, 'run'));
  for (const [name, body] of Object.entries(STAND_INS)) {
    fs.writeFileSync(join(folder, name), `#!/bin/sh\n${body}\n`, { mode: 0o755 });
  }
  for (const name of ['bash', 'env', 'dirname', 'id', 'mktemp', 'cat', 'rm']) {
    const path = execFileSync('sh', ['-c', `command -v ${name}`], { encoding: 'utf8' });
    fs.symlinkSync(path.trim(), join(folder, name));
  }
  const log = join(root, 'calls');
  return {
    statusWith: (failing: string) =>
      spawnSync(join(folder, 'run'), { env: { PATH: folder, CALLS: log, FAILING: failing } })
        .status,
    calls: () => fs.readFileSync(log, 'utf8').trim().split('\n'),
  };
}

it.skipIf(process.platform === 'win32')('.ci/run fails if any step of any lane does', () => {
  const { statusWith, calls } = copyOfScript();
  expect(statusWith('nothing')).toBe(0);
  const steps = calls();
  expect(steps).toEqual(expect.arrayContaining(['apt-get update -qq', 'pnpm test:e2e']));
  expect(steps.filter((step) => statusWith(step) === 0)).toEqual([]);
});
