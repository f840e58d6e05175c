import { readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { node24Path } from '../e2e/tools/node-24.js';
import { writeComparisons, writeScaling } from './harness/documents.js';
import { compare, scale } from './harness/measure.js';
import { comparisonTable, scalingTable, summaryTable } from './harness/tables.js';

const { values: flags, positionals: prefixes } = parseArgs({
  allowPositionals: true,
  options: {
    case: { type: 'string', default: '' },
    rounds: { type: 'string', default: '11' },
    ours: { type: 'boolean' },
    scaling: { type: 'boolean' },
    write: { type: 'boolean' },
  },
});

if (flags.write && (prefixes.length > 0 || flags.case || flags.ours)) {
  throw new Error('--write needs a whole run, so that the docs never mix two');
}

const results = [];
const folder = new URL('suites/', import.meta.url);
for (const file of readdirSync(folder).sort()) {
  if (prefixes.length > 0 && !prefixes.some((prefix) => file.startsWith(prefix))) continue;
  const url = new URL(file, folder).href;
  const { default: definition } = await import(url);
  const caseNames = Object.keys(definition.cases).filter((name) => name.includes(flags.case));
  if (caseNames.length === 0) continue;
  if (definition.skip) {
    console.log(`Skipped ${file}: ${definition.skip}.\n`);
    continue;
  }
  const suite = { ...definition, url, caseNames };
  const execPath = suite.node24 ? node24Path() : process.execPath;
  const rounds = Math.min(Number(flags.rounds), suite.mostRounds ?? Infinity);
  const settings = { rounds, oursOnly: flags.ours, execPath, execArgv: suite.nodeFlags };
  const result = await (flags.scaling ? scale : compare)(suite, settings);
  results.push(result);
  console.log(flags.scaling ? scalingTable([result]) : comparisonTable(result), '\n');
}
if (!flags.scaling) console.log(summaryTable(results));
if (flags.write) await (flags.scaling ? writeScaling : writeComparisons)(results, flags.rounds);
