import { quoteVisibly } from '../../paths/format.js';
import {
  type ParsedPath,
  parseField,
  parsePath,
  parseWhere,
} from '../../paths/syntax/parse-path.js';
import type { Condition, Segment } from '../../paths/syntax/syntax.js';
import type { Call } from '../calls/call.js';
import type { Flags } from '../calls/usage.js';
import { WrongCallError } from '../failures.js';

export const WHERE_FLAG: Flags = {
  where: { value: 'FILTER', help: 'keeps the matches that pass a filter on @' },
};

/** A part of each match that a command needs. */
export interface Cell {
  readonly name: string;
  /** How it was asked for, such as `--field id=@.id`. */
  readonly label: string;
  readonly segments: readonly Segment[];
}

export const WHOLE_MATCH: Cell = { name: '', label: '@', segments: [] };

/** Which matches a command reads. Each becomes a row of cells. */
export interface RowQuery {
  readonly path: ParsedPath;
  readonly where: Condition | undefined;
  readonly cells: readonly Cell[];
  readonly needsPaths?: boolean;
  /** Whether a huge match may come in several rows. Its only cell must be the whole of it. */
  readonly takesPieces?: boolean;
}

/** The query of a call whose first operand is a path. */
export function queryFrom(call: Call, cells: readonly Cell[]): RowQuery {
  const [path] = call.operands;
  if (path === undefined) {
    throw new WrongCallError(`${call.command} needs a path, such as '$.items[*]'`);
  }
  const where = call.text('where');
  return {
    path: parsedPath(path),
    where: where === undefined ? undefined : parseWhere('--where', where),
    cells,
  };
}

export function parsedPath(text: string): ParsedPath {
  return parsePath('The path', text);
}

/** The cells of a flag such as `--field id=@.id`. */
export function namedCells(call: Call, flag: string, form = 'NAME=PATH, as in id=@.id'): Cell[] {
  return call.pairs(flag, form).map(([name, path]) => ({
    name,
    label: `--${flag} ${name}=${path}`,
    segments: parseField(`For --${flag} ${quoteVisibly(name)}, the path`, path),
  }));
}

export function keyCells(call: Call): Cell[] {
  const paths = call.texts('key');
  if (paths.length === 0) {
    throw new WrongCallError(
      `${call.command} needs a --key, such as @.id, or @ for the whole match`,
    );
  }
  return paths.map((path) => ({
    name: path,
    label: `--key ${path}`,
    segments: parseField('--key', path),
  }));
}
