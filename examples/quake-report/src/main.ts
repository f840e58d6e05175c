import type { ParseOptions } from '@x/json-handler';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { getSystemErrorMap, parseArgs } from 'node:util';
import { Catalog } from './catalog.js';
import { readQuakes } from './feed.js';
import { openInput } from './input.js';
import { jsonReport, textReport } from './report.js';
import { printable, Progress } from './terminal.js';

const HELP = `Usage: pnpm demo [options] [file]

Reports on a USGS earthquake feed (GeoJSON) of any size.

  file             the feed, plain or gzipped; - reads standard input
                   (default: a real feed of 1,707 quakes, from vega-datasets)
  --json           print one line of JSON instead of the report:
                   {"count":…,"strongest":[{"id","magnitude","place"},…],"byNetwork":{…}}
  --encoding NAME  for a file in neither UTF-8 nor UTF-16, such as windows-1252
  --syntax jsonc   allow comments and trailing commas
  --help           print this text`;

const SAMPLE = join(
  createRequire(import.meta.url).resolve('vega-datasets'),
  '../../data/earthquakes.json',
);

async function run(): Promise<string> {
  const { values: flags, positionals: files } = parseArgs({
    allowPositionals: true,
    options: {
      json: { type: 'boolean' },
      encoding: { type: 'string' },
      syntax: { type: 'string' },
      help: { type: 'boolean', short: 'h' },
    },
  });
  if (flags.help) return HELP;
  if (files.length > 1) throw new Error(`expected one file, got ${files.length}; see --help`);
  // The parser checks these two.
  const format = { encoding: flags.encoding, syntax: flags.syntax } as ParseOptions;
  const catalog = await load(files[0] ?? SAMPLE, format);
  return flags.json ? jsonReport(catalog) : textReport(catalog);
}

async function load(file: string, format: ParseOptions): Promise<Catalog> {
  const catalog = new Catalog();
  const progress = new Progress();
  try {
    const onProgress = (bytesRead: number) => progress.update(bytesRead);
    const quakes = readQuakes(await openInput(file), { ...format, onProgress });
    for await (const quake of quakes) catalog.inbox.add(quake);
    return catalog;
  } catch (cause) {
    throw new Error(`${file === '-' ? 'standard input' : file}: ${explain(cause)}`, { cause });
  } finally {
    progress.clear();
  }
}

function explain(error: unknown): string {
  const { message, code = '', errno = 0, syscall } = error as NodeJS.ErrnoException;
  if (code.startsWith('Z_')) return `broken gzip data (${message})`;
  return syscall === undefined ? message : (getSystemErrorMap().get(errno)?.[1] ?? message);
}

try {
  console.log(await run());
} catch (error) {
  console.error(printable(`quake-report: ${explain(error)}`));
  process.exitCode = 1;
}
