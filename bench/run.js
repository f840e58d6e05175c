import { readdirSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { compare, scale } from './harness/measure.js';
import { comparisonTable, scalingTable, summaryTable } from './harness/tables.js';

const { values: flags, positionals: prefixes } = parseArgs({
  allowPositionals: true,
  options: {
    case: { type: 'string', default: '' },
    rounds: { type: 'string', default: '5' },
    ours: { type: 'boolean' },
    scaling: { type: 'boolean' },
    write: { type: 'boolean' },
  },
});

const results = [];
const folder = new URL('suites/', import.meta.url);
for (const file of readdirSync(folder).sort()) {
  if (prefixes.length > 0 && !prefixes.some((prefix) => file.startsWith(prefix))) continue;
  const url = new URL(file, folder).href;
  const { default: definition } = await import(url);
  const caseNames = Object.keys(definition.cases).filter((name) => name.includes(flags.case));
  if (caseNames.length === 0) continue;
  const suite = { ...definition, url, caseNames };
  const settings = { rounds: Number(flags.rounds), oursOnly: flags.ours };
  const result = await (flags.scaling ? scale : compare)(suite, settings);
  results.push(result);
  console.log(flags.scaling ? scalingTable([result]) : comparisonTable(result), '\n');
}
if (!flags.scaling) console.log(summaryTable(results));
