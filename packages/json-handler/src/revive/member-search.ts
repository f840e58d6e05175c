import { type Position, UNKNOWN_LOCATION } from '../errors/location.js';
import { Token, Words } from '../lexer/core/layout.js';
import type { Settings } from '../options.js';
import type { JsonPathKeys } from '../paths/format.js';
import type { Tape, TapeConsumer } from '../tape/tape.js';

/** Reads the tokens of one container, for the place of the member that was built at some keys. */
export class MemberSearch implements TapeConsumer {
  /** That of the member, or of the last value on the way there. */
  position: Position = UNKNOWN_LOCATION;
  readonly #keys: JsonPathKeys;
  readonly #takesFirst: boolean;
  /** How many containers are open, and how many of those lie on the way. */
  #depth = 0;
  #onWay = 0;
  /** The key of the next value in the innermost of those. */
  #key: string | number = 0;
  /** The depth of the deepest value on the way so far. */
  #reached = -1;

  constructor(keys: JsonPathKeys, { duplicateNames }: Settings) {
    this.#keys = keys;
    this.#takesFirst = duplicateNames === 'first';
  }

  needsCutValue(): boolean {
    return false;
  }

  consume(tape: Tape): void {
    for (let token: number = Words.Tape; token < tape.end; token += Token.Size) {
      const kind = tape.kindAt(token);
      if (kind === Token.Name) {
        if (this.#depth === this.#onWay) this.#key = tape.stringAt(token);
      } else if (kind <= Token.BeginObject) {
        if (this.#depth === this.#onWay) this.#meetValue(tape, token);
        if (tape.opens(token)) this.#depth++;
      } else if (kind <= Token.EndObject && --this.#depth < this.#onWay) {
        this.#onWay--;
        // No index comes twice, and a name will replace this.
        this.#key = NaN;
      }
    }
  }

  #meetValue(tape: Tape, token: number): void {
    const depth = this.#depth;
    const isOnWay = depth === 0 || this.#key === this.#keys[depth - 1];
    if (typeof this.#key === 'number') this.#key++;
    if (!isOnWay || (this.#takesFirst && depth <= this.#reached)) return;
    this.#reached = depth;
    this.position = tape.positionOf(token);
    if (!tape.opens(token)) return;
    this.#onWay++;
    this.#key = 0;
  }
}
