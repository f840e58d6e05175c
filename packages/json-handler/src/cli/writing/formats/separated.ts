import { blockOf } from '@x/itertools/node/records';
import { quote } from '../../../events/text-out.js';
import { bufferOf, drain, newBytes, writeText, WRITE_SIZE } from '../../rows/bytes.js';
import { rowOf } from '../../rows/rows.js';
import type { Screen } from '../screen.js';
import { visible } from '../visible.js';
import { CellWriter, type Dialect } from './dialect.js';
import type { Format, Printer, Style } from './format.js';
import { lines } from './json.js';
import { Leaves } from './leaves.js';
import { Spool } from './spool.js';

/** CSV or TSV. Without names for the columns, the writers write JSON Lines, and the printer finds them. */
export function separated(dialect: Dialect): Format {
  return {
    takes: ['raw', 'bom'],
    takesPieces: false,
    writer: (style) =>
      style.names
        ? new CellWriter(dialect, style.names.length, style.isRaw)
        : lines.writer({ ...style, isRaw: false }),
    printer: (style, screen) =>
      style.names
        ? headedPrinter(dialect, style, style.names, screen)
        : leafPrinter(dialect, style, screen),
  };
}

function headedPrinter(dialect: Dialect, style: Style, names: readonly string[], screen: Screen) {
  const header = newBytes();
  if (style.hasMark) writeText(header, '\ufeff');
  new CellWriter(dialect, names.length, style.isRaw).write(rowOf(names.map(quote)), header);
  const show = (bytes: Uint8Array) =>
    screen.print(
      screen.isTerminal ? visible(bufferOf(bytes).toString().replaceAll('\r\n', '\n')) : bytes,
    );
  return {
    async print(rows: Uint8Array) {
      await show(drain(header));
      await show(rows);
    },
    end: () => show(drain(header)),
  };
}

/** The last match may have a new leaf, so nothing can be printed before it. */
function leafPrinter(dialect: Dialect, style: Style, screen: Screen): Printer {
  const leaves = new Leaves();
  const spool = new Spool();
  return {
    print(rows) {
      const block = blockOf(bufferOf(rows));
      for (let at = 0; at < rows.length;) at = leaves.read(block, at);
      return spool.add(rows);
    },
    async end() {
      const names = leaves.names();
      if (names.length === 0) return;
      const printer = headedPrinter(dialect, style, names, screen);
      const writer = new CellWriter(dialect, names.length, style.isRaw);
      const out = newBytes();
      let done = 0;
      for await (const rows of spool.blocks()) {
        const block = blockOf(rows);
        for (let at = 0; at < rows.length;) {
          at = leaves.read(block, at);
          writer.write(leaves, out);
          if (out.length >= WRITE_SIZE) await printer.print(drain(out));
        }
        screen.showProgress('Wrote', (done += rows.length), spool.size);
      }
      await printer.print(drain(out));
    },
    close: () => spool.close(),
  };
}
