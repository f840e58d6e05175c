import type { Call } from '../calls/call.js';
import { Groups } from '../figures/groups.js';
import { planOf, type StatsPlan } from '../figures/plan.js';
import { Sampler } from '../figures/sampler.js';
import { READING_FLAGS, withReading } from '../reading/reading.js';
import { drain, newBytes, WRITE_SIZE } from '../rows/bytes.js';
import { queryFrom, WHERE_FLAG } from '../rows/query.js';
import { rowOf } from '../rows/rows.js';
import { heapSize } from '../runtime.js';
import { DEFAULT_MEMORY, memoryFlag, memoryOf } from '../sorting/records.js';
import { BOM_FLAG, Output, refuseStyleFlags } from '../writing/formats/index.js';
import type { Screen } from '../writing/screen.js';
import { tableLines } from '../writing/table.js';
import { visibleLine } from '../writing/visible.js';
import type { Command } from './command.js';

/** No `Map` holds the groups that would fit in more. */
const MOST_ROOM = 6e9;

export const stats: Command = {
  name: 'stats',
  operands: 'PATH [FILE...]',
  summary: 'counts the matches by group, with sums and percentiles',
  details: `Rows come by time, then by falling count. A missing value counts under null. A time is ISO 8601 text,
in UTC unless it has a zone, or epoch seconds or milliseconds. There can be about 450,000 groups, or
160,000 with one --of, for each 200MB of --memory.`,
  flags: {
    by: { value: 'NAME=PATH', isRepeatable: true, help: 'groups by this part of each match' },
    per: { value: 'UNIT=PATH', help: 'groups by the minute, hour, day or month of a time, in UTC' },
    of: {
      value: 'NAME=PATH',
      isRepeatable: true,
      help: 'adds the sum, mean, min, p50, p90, p99 and max',
    },
    ...memoryFlag('percentiles are exact while the values fit, and then within 1%'),
    ...WHERE_FLAG,
    limit: { value: 'N', help: 'prints the first N rows' },
    format: { value: 'NAME', help: 'table (the default), lines, csv or tsv' },
    raw: { help: 'writes CSV without the apostrophe before a formula' },
    ...BOM_FLAG,
    ...READING_FLAGS,
  },
  examples: [
    "x-json stats '$.features[*].properties' quakes.json --by net=@.net --of mag=@.mag",
    "x-json stats '$.features[*].properties' quakes.json --per day=@.time --format csv",
  ],
  jobOf,

  async run(call, session) {
    const { screen } = session;
    const plan = planOf(call);
    const format = call.choice('format', ['table', 'lines', 'csv', 'tsv']);
    if (format === 'table') refuseStyleFlags(call, format, []);
    const output = format === 'table' ? undefined : new Output(call, format, plan.columns);
    const limit = call.wholeNumber('limit') ?? Infinity;
    const memory = memoryOf(call);
    const room = Math.min(Math.max(memory, DEFAULT_MEMORY), heapSize() / 2, MOST_ROOM);
    const groups = new Groups(plan, memory, room);
    await withReading(call, call.operands.slice(1), session, jobOf, async (reading) => {
      await reading.read(reading.inputs, (samples) => groups.add(samples));
    });
    for (const note of groups.notes()) screen.tell(note);
    const rows = groups.rows(limit);
    await (output ? printRows(rows, output, screen) : printTable(rows, plan, screen));
  },
};

function jobOf(call: Call): Sampler {
  return new Sampler(queryFrom(call, []), planOf(call));
}

function printRows(rows: Iterable<string[]>, output: Output, screen: Screen): Promise<void> {
  const writer = output.writer();
  const out = newBytes();
  return output.printAll(screen, async (print) => {
    for (const cells of rows) {
      writer.write(rowOf(cells), out);
      if (out.length >= WRITE_SIZE) await print(drain(out));
    }
    await print(drain(out));
  });
}

async function printTable(
  rows: Iterable<string[]>,
  { columns }: StatsPlan,
  screen: Screen,
): Promise<void> {
  const isFigure = (column: number) => column >= columns.indexOf('count');
  const table = [columns.map(visibleLine)];
  for (const cells of rows)
    table.push(cells.map((json, column) => (isFigure(column) ? shownFigure : shownKey)(json)));
  let text = '';
  for (const line of tableLines(table, isFigure)) {
    if ((text += line).length < WRITE_SIZE) continue;
    await screen.print(text);
    text = '';
  }
  await screen.print(text);
}

/** A string keeps its quotes only if it could be mistaken without them. */
function shownKey(json: string): string {
  const isClear = /^"(?!(?:true|false|null|-?[\d.]+)"|[[{\s"])[^\\]*(?<!\s)"$/.test(json);
  return visibleLine(isClear ? json.slice(1, -1) : json);
}

/** A table is for people, so a fraction is cut to six digits, or to two places if that is more. */
function shownFigure(json: string): string {
  if (!json.includes('.')) return json === 'null' ? '' : json;
  const value = Number(json);
  return String(Number(Math.abs(value) < 1e4 ? value.toPrecision(6) : value.toFixed(2)));
}
