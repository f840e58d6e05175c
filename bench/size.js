// Prints what each entry point adds to a bundle. With --write, also puts it into RESULTS.md.
import { bundleSize } from '../e2e/size/bundle-size.js';
import { entryPointsOf, packageNames } from '../config/entry-points.js';
import { writeSections } from './harness/documents.js';
import { table } from './harness/tables.js';

const imports = [
  ...entryPointsOf(...packageNames).map(({ name }) => [`@x/${name}`, '*']),
  ['@x/itertools', '{ map }'],
  ['@x/json-handler', '{ IdleJsonHandler }'],
  ['@x/json-handler', '{ PartialJsonParser }'],
  ['@x/json-handler', '{ partialValues }'],
];
const sizes = table(
  ['import', 'from', 'size'],
  imports.map(([entryPoint, names]) => [
    names === '*' ? 'everything' : `\`${names}\``,
    `\`${entryPoint}\``,
    `${(bundleSize(entryPoint, names) / 1000).toFixed(2)} kB`,
  ]),
);
console.log(sizes);
if (process.argv.includes('--write')) await writeSections('bench/RESULTS.md', { sizes });
