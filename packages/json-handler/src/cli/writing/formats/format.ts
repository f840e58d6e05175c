import type { ByteWriter } from '@x/itertools/node/records';
import type { Row } from '../../rows/rows.js';
import type { Screen } from '../screen.js';

/** How the user wants matches written. */
export interface Style {
  /** Those of a row's first cells. Without them, its first cell is the whole match. */
  readonly names: readonly string[] | undefined;
  readonly isRaw: boolean;
  readonly indent: number;
  readonly hasPaths: boolean;
  readonly hasMark: boolean;
}

/** Writes each row by itself, so that any thread can. */
export interface RowWriter {
  write(row: Row, out: ByteWriter): void;
}

/** Prints what writers have written, in its order, and whatever must stand around it. */
export interface Printer {
  print(rows: Uint8Array): Promise<void>;
  /** It does not come after an error, so that what is cut short does not look whole. */
  end?(): Promise<void>;
  close?(): Promise<void>;
}

export interface Format {
  /** The flags of style that go with it. */
  readonly takes: readonly string[];
  /** Whether it can write a match piece by piece. */
  readonly takesPieces: boolean;
  writer(style: Style): RowWriter;
  printer(style: Style, screen: Screen): Printer;
}
