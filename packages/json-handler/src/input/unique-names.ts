import { repeatedName } from '../diagnosis/repeated-name.js';
import type { JsonError } from '../errors/errors.js';
import { pastLimit } from '../errors/problems.js';
import { Token } from '../lexer/core/layout.js';
import type { Tape } from '../tape/tape.js';

/** About what a name takes in a set beside its text. It counts only in an object of many names. */
const NAME_SIZE = 48;
const MANY_NAMES = 0x400;

/** Holds the names of the objects that are open, for the option `uniqueNames`. */
export class UniqueNames {
  readonly #open: { readonly names: Set<string>; readonly sizeBefore: number }[] = [];
  readonly #maxSize: number;
  #size = 0;

  constructor(maxMatchSize: number) {
    this.#maxSize = maxMatchSize;
  }

  /** Ends the tape before the first name that is refused, and returns its error. */
  check(tape: Tape): JsonError | undefined {
    const open = this.#open;
    for (let token = tape.first; token < tape.end; token += Token.Size) {
      const kind = tape.kindAt(token);
      if (kind === Token.BeginObject) open.push({ names: new Set(), sizeBefore: this.#size });
      else if (kind === Token.EndObject) this.#size = open.pop()?.sizeBefore ?? 0;
      else if (kind === Token.Name) {
        const error = this.#add(tape, token, open.at(-1)?.names as Set<string>);
        if (error === undefined) continue;
        tape.stopAt(tape.startOf(token));
        return error;
      }
    }
    return undefined;
  }

  #add(tape: Tape, token: number, names: Set<string>): JsonError | undefined {
    const name = tape.stringAt(token);
    const count = names.size;
    if (names.add(name).size === count) {
      return repeatedName(name, tape.locateToken(token), 'uniqueNames is set');
    }
    this.#size += name.length + (count < MANY_NAMES ? 0 : NAME_SIZE);
    if (this.#size <= this.#maxSize) return undefined;
    const excess = 'The names of the open objects are larger';
    return pastLimit('max-match-size', excess, this.#maxSize, tape.locateToken(token));
  }
}
