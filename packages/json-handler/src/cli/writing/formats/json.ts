import type { Block, ByteWriter } from '@x/itertools/node/records';
import { quote } from '../../../events/text-out.js';
import { Char } from '../../../lexer/core/characters.js';
import { formatPath } from '../../../paths/format.js';
import { keysOf } from '../../../paths/trail.js';
import { bufferOf, newBytes, type Span, spanOf, writeSpan, writeText } from '../../rows/bytes.js';
import { isLiteral, stringAt } from '../../rows/compact-text.js';
import { MISSING, type Row } from '../../rows/rows.js';
import { mended, visible } from '../visible.js';
import type { Format, RowWriter, Style } from './format.js';
import { Indenter } from './indenter.js';

/** JSON Lines. */
export const lines: Format = {
  takes: ['raw', 'indent', 'paths'],
  takesPieces: true,
  writer: (style) => new JsonWriter(style, false),
  printer: ({ isRaw }, screen) => ({
    print(rows) {
      const bytes = mended(rows, !isRaw);
      return screen.print(isRaw && screen.isTerminal ? visible(bufferOf(bytes).toString()) : bytes);
    },
  }),
};

/** One array. Each element is written with a comma before it, and the first comma becomes the bracket. */
export const array: Format = {
  takes: ['indent'],
  takesPieces: true,
  writer: (style) => new JsonWriter(style, true),
  printer(_style, screen) {
    let isEmpty = true;
    return {
      print(rows) {
        if (isEmpty) rows[0] = Char.OpenBracket;
        isEmpty = false;
        return screen.print(mended(rows, true));
      },
      end: () => screen.print(isEmpty ? '[]\n' : '\n]\n'),
    };
  },
};

class JsonWriter implements RowWriter {
  readonly #style: Style;
  readonly #isElement: boolean;
  /** Each is `,"name":`. */
  readonly #labels: readonly Span[] | undefined;
  readonly #indenter: Indenter | undefined;
  readonly #record = newBytes();

  constructor(style: Style, isElement: boolean) {
    this.#style = style;
    this.#isElement = isElement;
    this.#labels = style.names?.map((name) => spanOf(`,${quote(name)}:`));
    if (style.indent > 0) this.#indenter = new Indenter(style.indent, Number(isElement));
  }

  write(row: Row, out: ByteWriter): void {
    if (row.beginsMatch) this.#begin(row, out);
    if (this.#labels === undefined) this.#writeMatch(row, out);
    else if (this.#indenter === undefined) writeRecord(row, this.#labels, out);
    else {
      const record = this.#record;
      record.length = 0;
      writeRecord(row, this.#labels, record);
      this.#indenter.write(record, 0, record.length, out);
    }
    if (row.endsMatch && !this.#isElement) out.writeByte(Char.LineFeed);
  }

  #begin(row: Row, out: ByteWriter): void {
    if (this.#style.hasPaths) writeText(out, `${formatPath(keysOf(row.trail))}\t`);
    if (!this.#isElement) return;
    out.writeByte(Char.Comma);
    if (this.#indenter) this.#indenter.breakLine(out);
    else out.writeByte(Char.LineFeed);
  }

  #writeMatch(row: Row, out: ByteWriter): void {
    const { text } = row;
    const start = row.startOf(0);
    const stop = row.stopOf(0);
    if (this.#style.isRaw && row.beginsMatch && text.bytes[start] === Char.Quote) {
      writeRaw(text, start, stop, out);
    } else if (this.#indenter) this.#indenter.write(text, start, stop, out);
    else out.copy(text, start, stop);
  }
}

function writeRecord(row: Row, labels: readonly Span[], out: ByteWriter): void {
  const first = out.length;
  for (let cell = 0; cell < labels.length; cell++) {
    const start = row.startOf(cell);
    if (start === MISSING) continue;
    writeSpan(out, labels[cell] as Span);
    out.copy(row.text, start, row.stopOf(cell));
  }
  if (out.length === first) out.writeByte(Char.Comma);
  out.bytes[first] = Char.OpenBrace;
  out.writeByte(Char.CloseBrace);
}

function writeRaw(text: Block, start: number, stop: number, out: ByteWriter): void {
  if (isLiteral(text.bytes, start, stop)) out.copy(text, start + 1, stop - 1);
  else writeText(out, stringAt(text.bytes, start, stop));
}
