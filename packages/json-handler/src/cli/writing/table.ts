/** A longer cell pushes the rest of its own line aside, and no other. */
const WIDEST_COLUMN = 60;

/** Lays out rows for a reader. `isNumeric` tells the columns that are set flush right. */
export function* tableLines(
  rows: readonly (readonly string[])[],
  isNumeric: (column: number) => boolean,
): Generator<string> {
  const widths = (rows[0] ?? []).map((_heading, column) =>
    rows.reduce((widest, cells) => {
      const { length } = cells[column] as string;
      return length > WIDEST_COLUMN ? widest : Math.max(widest, length);
    }, 0),
  );
  for (const cells of rows) {
    const padded = widths.map((width, column) =>
      (cells[column] as string)[isNumeric(column) ? 'padStart' : 'padEnd'](width),
    );
    yield `${padded.join('  ').trimEnd()}\n`;
  }
}
