import { readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, totalmem, type } from 'node:os';
import { fileURLToPath } from 'node:url';
import { format, resolveConfig } from 'prettier';
import { drawChart } from './chart.js';
import { comparisonTable, lossesTable, ratioTable, scalingTable } from './tables.js';

/** The suites whose figures the README repeats. */
const HEADLINES = [
  'collections-live',
  'pipeline-sync',
  'pipeline-async',
  'json-select-field',
  'json-events',
  'json-command-jobs',
];

const inRepo = (file) => fileURLToPath(new URL(`../../${file}`, import.meta.url));

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->` in a Markdown file. */
export async function writeSections(file, sections) {
  const filepath = inRepo(file);
  let text = readFileSync(filepath, 'utf8');
  for (const [name, content] of Object.entries(sections)) {
    const section = new RegExp(`(?<=<!-- ${name} -->)[^]*(?=<!-- /${name} -->)`);
    if (!section.test(text)) throw new Error(`${file} has no section "${name}"`);
    text = text.replace(section, () => `\n\n${content}\n\n`);
  }
  writeFileSync(filepath, await format(text, { ...(await resolveConfig(filepath)), filepath }));
}

export async function writeComparisons(results, rounds) {
  const memory = `${Math.round(totalmem() / 2 ** 30)} GiB`;
  await writeSections('docs/performance.md', {
    machine: `Measured on ${cpus()[0].model} (${availableParallelism()} cores, ${memory}), ${type()}, Node ${process.versions.node}, with up to ${rounds} rounds.`,
    summary: ratioTable(results),
    losses: lossesTable(results),
  });
  await writeSections('bench/RESULTS.md', { cases: results.map(comparisonTable).join('\n\n') });
  const headlines = HEADLINES.map((name) =>
    results.find(({ suite }) => suite.url.endsWith(`/${name}.js`)),
  );
  await writeSections('README.md', { headlines: ratioTable(headlines) });
  writeFileSync(inRepo('docs/performance.svg'), await drawChart(results));
}

export function writeScaling(results) {
  return writeSections('bench/RESULTS.md', { scaling: scalingTable(results) });
}
