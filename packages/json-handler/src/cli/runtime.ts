// Node's modules are loaded when they are needed, since most of a small job's time is its start.
import { createRequire } from 'node:module';

interface Modules {
  'node:net': typeof import('node:net');
  'node:os': typeof import('node:os');
  'node:stream': typeof import('node:stream');
  'node:zlib': typeof import('node:zlib');
  'node:v8': typeof import('node:v8');
  'node:worker_threads': typeof import('node:worker_threads');
}

export const load = createRequire(import.meta.url) as <Name extends keyof Modules>(
  name: Name,
) => Modules[Name];

export function heapSize(): number {
  return load('node:v8').getHeapStatistics().heap_size_limit;
}
