// Tries the properties on the built package with new inputs: node run.js [seconds] [seed]
import { createRequire } from 'node:module';
import fc from 'fast-check';
import * as library from '../dist/index.js';
import { propertiesOf } from './properties.js';
import { queryPropertiesOf } from './queries.js';
import { recordPropertiesOf } from './records.js';

/** A second copy of the package, which finds no WebAssembly when it chooses its lexer. */
function loadWithPlainLexer() {
  const { WebAssembly } = globalThis;
  delete globalThis.WebAssembly;
  const plain = createRequire(import.meta.url)('../dist/index.cjs');
  plain.parse('0', new plain.IdleJsonHandler());
  globalThis.WebAssembly = WebAssembly;
  return plain;
}

const [seconds = 600, firstSeed = Date.now() % 1e9] = process.argv.slice(2).map(Number);
const RUNS_PER_SEED = 500;
const plain = loadWithPlainLexer();
const properties = [
  propertiesOf(library, (check) => check(plain)),
  propertiesOf(plain, (check) => check(library)),
  queryPropertiesOf(library, (check) => check(plain)),
  queryPropertiesOf(plain, (check) => check(library)),
  recordPropertiesOf(library),
  recordPropertiesOf(plain),
].flatMap(Object.values);

let runs = 0;
for (let seed = firstSeed, end = Date.now() + seconds * 1000; Date.now() < end; seed++) {
  await fc.assert(properties[seed % properties.length], { seed, numRuns: RUNS_PER_SEED });
  runs += RUNS_PER_SEED;
}
console.log(`${runs} inputs from seed ${firstSeed} on: nothing found.`);
