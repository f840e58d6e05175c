import type { Block } from '@x/itertools/node/records';
import { Char } from '../../../lexer/core/characters.js';
import { formatPath } from '../../../paths/format.js';
import { Failure } from '../../failures.js';
import { spanOf } from '../../rows/bytes.js';
import { endOfString, endOfValue, stringAt } from '../../rows/compact-text.js';
import { MISSING } from '../../rows/rows.js';

/** As many as a spreadsheet has. */
const MOST_COLUMNS = 16_384;

/** A place in the matches. */
class Branch {
  readonly parent: Branch | undefined;
  readonly name: string;
  /** The name as it was first written, up to its colon. */
  readonly spelling: Uint8Array;
  readonly isPlain: boolean;
  children: Map<string, Branch> | undefined;
  column = MISSING;
  /** The member that came first in it, and the one that came after it, the last time. */
  first: Branch | undefined;
  next: Branch | undefined;

  constructor(parent: Branch | undefined, name: string, spelling: Uint8Array) {
    this.parent = parent;
    this.name = name;
    this.spelling = spelling;
    this.isPlain = !/[\ud800-\udfff]/.test(name);
  }

  keys(): string[] {
    const keys = [];
    for (let branch = this as Branch; branch.parent; branch = branch.parent) keys.push(branch.name);
    return keys.reverse();
  }
}

/** Makes a row of the leaves of a match, with a column for each that any match has had. */
export class Leaves {
  text: Block = spanOf('').block;
  readonly #root = new Branch(undefined, '', new Uint8Array(0));
  readonly #columns: Branch[] = [];
  readonly #starts = new Int32Array(MOST_COLUMNS);
  readonly #stops = new Int32Array(MOST_COLUMNS);
  /** The columns that the latest match has filled. */
  readonly #filled: number[] = [];

  /** Keys are joined by dots. Where two columns would then have one name, each gets its path. */
  names(): string[] {
    const keys = this.#columns.map((branch) => branch.keys());
    const names = keys.map((path) => (path.length === 0 ? 'value' : path.join('.')));
    const counts = new Map<string, number>();
    for (const name of names) counts.set(name, (counts.get(name) ?? 0) + 1);
    return names.map((name, column) =>
      counts.get(name) === 1 ? name : formatPath(keys[column] as string[]),
    );
  }

  startOf(column: number): number {
    return this.#starts[column] as number;
  }

  stopOf(column: number): number {
    return this.#stops[column] as number;
  }

  /** Reads the line of compact text that begins at `at`, and tells where the next does. */
  read(text: Block, at: number): number {
    const { bytes } = (this.text = text);
    while (this.#filled.length > 0) this.#starts[this.#filled.pop() as number] = MISSING;
    if (bytes[at] !== Char.OpenBrace) {
      return this.#fill(this.#root, at, bytes.indexOf(Char.LineFeed, at)) + 1;
    }
    let previous: Branch | undefined;
    at++;
    for (let object: Branch | undefined = this.#root; object;) {
      if (bytes[at] === Char.Comma) at++;
      if (bytes[at] === Char.CloseBrace) {
        previous = object;
        object = object.parent;
        at++;
        continue;
      }
      const member = this.#memberAt(bytes, at, object, previous);
      at = endOfName(bytes, at, member);
      if (bytes[at] === Char.OpenBrace && bytes[at + 1] !== Char.CloseBrace) {
        previous = undefined;
        object = member;
        at++;
      } else at = this.#fill((previous = member), at, endOfValue(bytes, at));
    }
    return at + 1;
  }

  /** Most records have their names in the order of the last, so that is tried first. */
  #memberAt(bytes: Buffer, at: number, object: Branch, previous: Branch | undefined): Branch {
    const expected = previous ? previous.next : object.first;
    if (expected && spells(bytes, at, expected.spelling)) return expected;
    const end = endOfString(bytes, at);
    const name = stringAt(bytes, at, end);
    let member = (object.children ??= new Map<string, Branch>()).get(name);
    if (member === undefined) {
      member = new Branch(object, name, new Uint8Array(bytes.subarray(at, end + 1)));
      object.children.set(name, member);
    }
    return previous ? (previous.next = member) : (object.first = member);
  }

  #fill(branch: Branch, start: number, stop: number): number {
    if (branch.column === MISSING) {
      if (this.#columns.length === MOST_COLUMNS) throw tooManyColumns(branch);
      branch.column = this.#columns.push(branch) - 1;
    }
    this.#filled.push(branch.column);
    this.#starts[branch.column] = start;
    return (this.#stops[branch.column] = stop);
  }
}

/** A name has several spellings only if it has a surrogate. */
function endOfName(bytes: Uint8Array, at: number, { spelling, isPlain }: Branch): number {
  return isPlain ? at + spelling.length : endOfString(bytes, at) + 1;
}

function spells(bytes: Uint8Array, start: number, spelling: Uint8Array): boolean {
  for (let at = 0; at < spelling.length; at++) if (bytes[start + at] !== spelling[at]) return false;
  return true;
}

function tooManyColumns(branch: Branch): Failure {
  const last = formatPath(branch.keys()).slice(0, 200);
  return new Failure(
    `The matches have more than ${MOST_COLUMNS} different leaves, such as ${last}. Name the columns with --field`,
  );
}
