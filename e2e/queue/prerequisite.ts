import { spawnSync } from 'node:child_process';
import { describeWith } from '../../testkit/src/prerequisites.js';

const hasRedis = spawnSync('redis-server', ['--version']).status === 0;

export function describeWithRedis(title: string, suite: () => void) {
  return describeWith('redis-server', hasRedis, title, suite);
}

/** Runs a suite on both major versions. It is given the name to import. */
export function describeOnEachBullMq(title: string, suite: (library: string) => void) {
  for (const [version, library] of Object.entries({ 5: 'bullmq-5', 6: 'bullmq' })) {
    describeWithRedis(`${title} on BullMQ ${version}`, () => suite(library));
  }
}
