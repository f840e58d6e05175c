/** A place in JSON text. A number is -1 where another library's parser does not tell it. */
export interface JsonLocation {
  /** From 0, in bytes, or in code units if the input is a string. */
  readonly offset: number;
  /** From 1. */
  readonly line: number;
  /** From 1, in code points. */
  readonly column: number;
  /** Such as `$.features[12].id`. */
  readonly path: string;
}

/** A place without its path, which is cheaper to find. */
export type Position = Omit<JsonLocation, 'path'>;

export const UNKNOWN_LOCATION: JsonLocation = { offset: -1, line: -1, column: -1, path: '$' };

const LONGEST_SHOWN_PATH = 200;

/** Makes one line of a problem, with the place after its first line and before the advice. */
export function describeLocation(problem: string, location: JsonLocation): string {
  if (location === UNKNOWN_LOCATION) return problem.replaceAll('\n', '. ');
  const [what, ...advice] = problem.split('\n');
  return [`${what as string} ${describePlace(location)}`, ...advice].join('. ');
}

export function shortenPath(path: string): string {
  const half = LONGEST_SHOWN_PATH / 2;
  return path.length > LONGEST_SHOWN_PATH ? `${path.slice(0, half)}…${path.slice(-half)}` : path;
}

export function describePlace({ offset, line, column, path }: JsonLocation): string {
  const place = [
    line >= 0 && `line ${line}`,
    column >= 0 && `column ${column}`,
    offset >= 0 && `offset ${offset}`,
    `path ${shortenPath(path)}`,
  ];
  return `(${place.filter(Boolean).join(', ')})`;
}
