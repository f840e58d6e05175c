import { spawnSync } from 'node:child_process';
import { describeWith } from '../../testkit/src/prerequisites.js';

const hasRedis = spawnSync('redis-server', ['--version']).status === 0;

export function describeWithRedis(title: string, suite: () => void) {
  return describeWith('redis-server', hasRedis, title, suite);
}
