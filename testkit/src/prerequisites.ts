import { existsSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { describe, it } from 'vitest';

function skipped(title: string, reason: string) {
  return it(title, ({ skip }) => {
    process.stderr.write(`Skipped "${title}": ${reason}.\n`);
    skip(reason);
  });
}

/** Runs a suite that needs something outside the repo. Without it: a visible skip, or in CI a failure. */
export function describeWith(need: string, isPresent: boolean, title: string, suite: () => void) {
  if (isPresent) return describe(title, suite);
  if (!process.env.CI) return skipped(title, `${need} is missing`);
  return it(title, () => {
    throw new Error(`${need} is missing, and CI must run "${title}"`);
  });
}

/** Runs a suite on a folder of the public test data, wherever `.ci/fetch-test-data` has found or put it. */
export function describeWithPublicData(
  name: 'json-test-suite' | 'jsonpath-cts',
  title: string,
  suite: (folder: string) => void,
) {
  const folder = ['../../../shared/data', '../../.test-data']
    .map((place) => fileURLToPath(new URL(`${place}/${name}/`, import.meta.url)))
    .find((path) => existsSync(path));
  if (folder) return describe(title, () => suite(folder));
  if (process.env.TEST_DATA_IS_UNREACHABLE) return skipped(title, `${name} could not be fetched`);
  return describeWith(`${name} (see .ci/fetch-test-data)`, false, title, () => {});
}
