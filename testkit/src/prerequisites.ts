import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, it } from 'vitest';

/** Runs a suite that needs something outside the repo. Without it: a visible skip, or in CI a failure. */
export function describeWith(need: string, isPresent: boolean, title: string, suite: () => void) {
  if (isPresent) return describe(title, suite);
  return it(title, ({ skip }) => {
    if (process.env.CI) throw new Error(`${need} is missing, and CI must run "${title}"`);
    process.stderr.write(`Skipped "${title}": ${need} is missing.\n`);
    skip(`${need} is missing`);
  });
}

/** Runs a suite on a folder of the public test data, which lies beside the repo. */
export function describeWithPublicData(
  name: 'json-test-suite' | 'jsonpath-cts',
  title: string,
  suite: (folder: string) => void,
) {
  const folder = fileURLToPath(new URL(`../../../shared/data/${name}/`, import.meta.url));
  return describeWith(`../shared/data/${name}`, existsSync(folder), title, () => suite(folder));
}
