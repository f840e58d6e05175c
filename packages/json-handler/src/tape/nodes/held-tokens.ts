import { Limit, Token } from '../../lexer/core/layout.js';
import { TapeCursor } from '../cursor.js';
import type { Tape } from '../tape.js';

/**
 * The tokens of the values that cannot be dealt with yet: one value, or the last elements of an
 * array. Each value has an address, which counts the bytes that came before it.
 */
export class HeldTokens extends TapeCursor {
  /** Where each token begins in the held text, which is too long for the token itself to tell. */
  #starts: Int32Array = new Int32Array(0);
  end = 0;
  /** The tokens from here on were made up, to close what an error has left open. */
  madeUpFrom: number = Limit.Unlimited;
  /** Whether the array has ended. */
  isClosed = false;
  /** How many elements of an array must be held, or 0 for one value. */
  readonly lookBack: number;
  readonly #open: number[] = [];
  #tokens: number[] = [];
  #addresses: number[] = [];
  #dropped = 0;

  constructor(lookBack: number) {
    super();
    this.lookBack = lookBack;
  }

  override startOf(token: number): number {
    return this.#starts[token >> 1] as number;
  }

  /** Whether the next token begins a value, or closes the array. */
  get isBetweenValues(): boolean {
    return this.#open.length === 0;
  }

  /** The number of values, of which the last may not be whole yet. */
  get count(): number {
    return this.#tokens.length - this.#dropped;
  }

  /** How many values at the front have a state that can be told now. */
  get ready(): number {
    if (this.isClosed) return this.count;
    if (this.lookBack > 0) return Math.max(0, this.count - this.lookBack);
    return this.isBetweenValues ? this.count : 0;
  }

  /** Whether all that will ever be held is there. */
  get isComplete(): boolean {
    return this.isClosed || (this.lookBack === 0 && this.ready > 0);
  }

  /** The first value that must still be held when there are `count` of them. */
  oldestOf(count: number): number {
    return this.lookBack > 0 ? Math.max(0, count - this.lookBack) : 0;
  }

  /** Past the last value, this is the end. */
  tokenOf(value: number): number {
    return this.#tokens[this.#dropped + value] ?? this.end;
  }

  addressOf(value: number): number | undefined {
    return this.#addresses[this.#dropped + value];
  }

  /** Adds a token without text, that begins at `address`. */
  add(kind: Token, address: number): void {
    const token = this.#grow(Token.Size, address);
    this.words[token] = kind;
    this.#nest(token);
  }

  /**
   * Adds a token that begins at `address`, or all those of a container that is whole on its tape.
   * Their bytes move by `shift`. Returns the token after them.
   */
  addFrom(tape: Tape, first: number, address: number, shift: number): number {
    const after = tape.opens(first) ? tape.after(first) : 0;
    const end = after || first + Token.Size;
    const distance = this.#grow(end - first, address) - first;
    const { words } = this;
    const starts = (this.#starts = withRoom(this.#starts, this.end / Token.Size));
    for (let token = first; token < end; token += Token.Size) {
      words[token + distance] = tape.words[token] as number;
      words[token + distance + 1] = tape.stopOf(token) + (tape.opens(token) ? distance : shift);
      starts[(token + distance) >> 1] = tape.trueStartOf(token) + shift;
    }
    if (after === 0) this.#nest(first + distance);
    return end;
  }

  /** No more will come, so all is ready as it is. */
  abandon(): void {
    this.madeUpFrom = this.end;
    while (!this.isBetweenValues) this.add(Token.EndArray, 0);
    this.isClosed = true;
  }

  /** Lets go of the first values. Their tokens stay until `compact`. */
  drop(count: number): void {
    this.#dropped += count;
  }

  /** Whether most tokens belong to dropped values, so that `compact` takes amortised constant time. */
  get isMostlyDropped(): boolean {
    return this.tokenOf(0) * 2 > this.end;
  }

  /** Moves the tokens that are left to the front, as their text moves. Returns how many have gone. */
  compact(bytesGone = 0): number {
    const { words } = this;
    const starts = this.#starts;
    const shift = this.tokenOf(0);
    const gone = shift / Token.Size;
    words.copyWithin(0, shift, this.end);
    this.end -= shift;
    for (let token = 0, index = 0; token < this.end; token += Token.Size, index++) {
      (words[token + 1] as number) -= this.opens(token) ? shift : bytesGone;
      if (starts.length > 0) starts[index] = (starts[index + gone] as number) - bytesGone;
    }
    this.#open.forEach((token, depth) => (this.#open[depth] = token - shift));
    this.#tokens = this.#tokens.slice(this.#dropped).map((token) => token - shift);
    this.#addresses = this.#addresses.slice(this.#dropped);
    this.#dropped = 0;
    return gone;
  }

  /** Returns the place of the first new token. */
  #grow(size: number, address: number): number {
    const token = this.end;
    this.words = withRoom(this.words, (this.end += size));
    if (this.isBetweenValues) {
      this.#tokens.push(token);
      this.#addresses.push(address);
    }
    return token;
  }

  #nest(token: number): void {
    if (this.opens(token)) this.#open.push(token);
    else if (this.kindAt(token) >= Token.EndArray)
      this.words[(this.#open.pop() as number) + 1] = this.end;
  }
}

/** The same array if it has that length, or else a longer copy. */
function withRoom(words: Int32Array, length: number): Int32Array {
  if (length <= words.length) return words;
  const larger = new Int32Array(Math.max(16, length * 2));
  larger.set(words);
  return larger;
}
