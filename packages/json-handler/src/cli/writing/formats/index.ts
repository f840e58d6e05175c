import type { Call } from '../../calls/call.js';
import type { Flags } from '../../calls/usage.js';
import { WrongCallError } from '../../failures.js';
import { type Cell, namedCells, WHOLE_MATCH } from '../../rows/query.js';
import type { Screen } from '../screen.js';
import { CSV, TSV } from './dialect.js';
import type { Format, Printer, RowWriter, Style } from './format.js';
import { array, lines } from './json.js';
import { separated } from './separated.js';

const FORMATS = { lines, array, csv: separated(CSV), tsv: separated(TSV) };
type FormatName = keyof typeof FORMATS;

const STYLE_FLAGS = ['raw', 'indent', 'paths', 'bom'];
const WIDEST_INDENT = 10;

export const BOM_FLAG: Flags = {
  bom: { help: 'begins CSV with the mark that Excel needs for UTF-8' },
};

export const OUTPUT_FLAGS: Flags = {
  field: { value: 'NAME=PATH', isRepeatable: true, help: 'prints just this part of each match' },
  limit: { value: 'N', help: 'stops after N matches' },
  format: { value: 'NAME', help: 'lines (the default), array, csv or tsv' },
  indent: { value: 'N', help: 'spreads JSON over lines, with N spaces a level' },
  raw: { help: 'prints strings without quotes; in CSV, without the apostrophe before a formula' },
  ...BOM_FLAG,
};

export const CSV_HELP = `CSV has a header. Its columns are the fields, or else all leaves of all matches, as in user.name,
up to 16,384. Arrays are JSON text, and null is empty. TSV writes \\t, \\n, \\r and \\\\ as escapes.`;

/** The format and the style that a call asks for. */
export class Output {
  readonly #format: Format;
  readonly #style: Style;

  constructor(call: Call, name: FormatName, names: readonly string[] | undefined) {
    this.#format = FORMATS[name];
    refuseStyleFlags(call, name, this.#format.takes);
    this.#style = {
      names,
      isRaw: call.has('raw'),
      indent: call.wholeNumber('indent', 0, WIDEST_INDENT) ?? 0,
      hasPaths: call.has('paths'),
      hasMark: call.has('bom'),
    };
  }

  get takesPieces(): boolean {
    return this.#format.takesPieces && this.#style.names === undefined;
  }

  writer(): RowWriter {
    return this.#format.writer(this.#style);
  }

  /** Prints what `produce` hands over, which is the work of writers. */
  async printAll(
    screen: Screen,
    produce: (print: Printer['print']) => Promise<unknown>,
  ): Promise<void> {
    const printer = this.#format.printer(this.#style, screen);
    try {
      await produce(async (rows) => {
        if (rows.length > 0) await printer.print(rows);
      });
      await printer.end?.();
    } finally {
      await printer.close?.();
    }
  }
}

/** How `select` and `sort` print a match, and the cells that a row must begin with for that. */
export function matchOutputOf(call: Call): { output: Output; cells: Cell[] } {
  const fields = namedCells(call, 'field');
  const names = fields.length > 0 ? fields.map(({ name }) => name) : undefined;
  const format = call.choice('format', Object.keys(FORMATS) as FormatName[]);
  return { output: new Output(call, format, names), cells: names ? fields : [WHOLE_MATCH] };
}

export function refuseStyleFlags(call: Call, format: string, allowed: readonly string[]): void {
  const stray = STYLE_FLAGS.find((flag) => call.has(flag) && !allowed.includes(flag));
  if (stray) throw new WrongCallError(`--${stray} does not go with --format ${format}`);
}
