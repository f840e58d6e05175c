import { Container, Token, Words } from '../lexer/core/layout.js';
import type { JsonPathKeys } from '../paths/format.js';
import type { TapeCursor } from './cursor.js';

/** What a path needs of the tape. */
type NamedTokens = TapeCursor & { shownNameAt(token: number): string };

/** The containers that are open between two windows, with the latest name or index in each. */
export class OpenPath {
  /** Before its first member, an array has -1 and an object `undefined`. */
  #keys: (string | number | undefined)[] = [];

  get depth(): number {
    return this.#keys.length;
  }

  /** Level 0 is outside all containers. */
  containerAt(level: number): Container {
    if (level === 0 || level > this.depth) return Container.Document;
    return typeof this.#keys[level - 1] === 'number' ? Container.Array : Container.Object;
  }

  keys(): JsonPathKeys {
    return this.#keys.filter((key) => key !== undefined && key !== -1) as JsonPathKeys;
  }

  beginValue(count = 1): void {
    const key = this.#keys.at(-1);
    if (typeof key === 'number') this.#keys[this.#keys.length - 1] = key + count;
  }

  /** Moves to where the value at `keys` is about to begin. */
  standBefore(keys: JsonPathKeys): void {
    this.#keys = keys.slice();
    this.beginValue(-1);
  }

  forgetName(): void {
    this.#keys[this.#keys.length - 1] = undefined;
  }

  copy(): OpenPath {
    const copy = new OpenPath();
    copy.#keys = this.#keys.slice();
    return copy;
  }

  /** A copy that has followed the tokens before `end`. */
  after(tape: NamedTokens, end: number): OpenPath {
    const copy = this.copy();
    copy.follow(tape, end);
    return copy;
  }

  /** Like `follow`, but need not look at the tokens before one that begins a document. */
  followFrom(document: number, tape: NamedTokens, end: number): void {
    if (document > Words.Tape) this.#keys.length = 0;
    this.follow(tape, end, document);
  }

  /** Leaps over closed containers, and decodes only the names that lead to open ones. */
  follow(tape: NamedTokens, end: number, first: number = Words.Tape): void {
    let name = 0;
    let values = 0;
    for (let token = first; token < end; token += Token.Size) {
      const kind = tape.kindAt(token);
      if (kind === Token.Name) name = token;
      else if (kind < Token.BeginArray) values++;
      else if (kind <= Token.BeginObject) {
        values++;
        const after = tape.after(token);
        if (after !== 0 && after <= end) token = after - Token.Size;
        else {
          this.#moveOn(tape, name, values);
          this.#keys.push(kind === Token.BeginArray ? -1 : undefined);
          name = values = 0;
        }
      } else if (kind <= Token.EndObject) {
        this.#keys.pop();
        name = values = 0;
      }
    }
    this.#moveOn(tape, name, values);
  }

  #moveOn(tape: NamedTokens, name: number, values: number): void {
    if (name === 0) this.beginValue(values);
    else this.#keys[this.#keys.length - 1] = tape.shownNameAt(name);
  }
}
