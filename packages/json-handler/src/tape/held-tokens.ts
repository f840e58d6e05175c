import { Token } from '../lexer/core/layout.js';

/**
 * The tokens of the values whose state is not known yet: one candidate of a filter, or the last
 * elements of an array. Each value has an address, which counts the bytes that came before it.
 */
export class HeldTokens {
  /** They have the layout of the tape. */
  words: Int32Array = new Int32Array(16);
  end = 0;
  /** Whether the array has ended. */
  isClosed = false;
  /** How many elements of an array must be held, or 0 for a candidate. */
  readonly lookBack: number;
  readonly #open: number[] = [];
  #tokens: number[] = [];
  #addresses: number[] = [];
  #dropped = 0;

  constructor(lookBack: number) {
    this.lookBack = lookBack;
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

  /** Adds a token that begins at `address`. `second` is its second word, unless it opens a container. */
  add(head: number, second: number, address: number): void {
    const token = this.end;
    const words = (this.words = withRoom(this.words, token + Token.Size));
    const kind = head & Token.KindMask;
    if (this.#open.length === 0) {
      this.#tokens.push(token);
      this.#addresses.push(address);
    }
    words[token] = head;
    words[token + 1] = second;
    this.end = token + Token.Size;
    if (kind >= Token.EndArray) words[(this.#open.pop() as number) + 1] = this.end;
    else if (kind >= Token.BeginArray) this.#open.push(token);
  }

  /** Adds the tokens of some whole members, whose bytes move by `shift`, to the open container. */
  addMembers(source: Int32Array, first: number, end: number, shift: number): void {
    const distance = this.end - first;
    const words = (this.words = withRoom(this.words, end + distance));
    for (let token = first; token < end; token += Token.Size) {
      const head = source[token] as number;
      words[token + distance] = head;
      words[token + distance + 1] =
        (source[token + 1] as number) + (opensContainer(head) ? distance : shift);
    }
    this.end = end + distance;
  }

  /** Lets go of the first values. Their tokens stay until `compact`. */
  drop(count: number): void {
    this.#dropped += count;
  }

  /** Whether most tokens belong to dropped values, so that `compact` takes amortised constant time. */
  get isMostlyDropped(): boolean {
    return this.tokenOf(0) * 2 > this.end;
  }

  /** Moves the tokens that are left to the front, and returns how many have gone before them. */
  compact(): number {
    const { words } = this;
    const shift = this.tokenOf(0);
    words.copyWithin(0, shift, this.end);
    this.end -= shift;
    for (let token = 0; token < this.end; token += Token.Size) {
      if (opensContainer(words[token] as number)) (words[token + 1] as number) -= shift;
    }
    this.#open.forEach((token, depth) => (this.#open[depth] = token - shift));
    this.#tokens = this.#tokens.slice(this.#dropped).map((token) => token - shift);
    this.#addresses = this.#addresses.slice(this.#dropped);
    this.#dropped = 0;
    return shift / Token.Size;
  }
}

export function opensContainer(head: number): boolean {
  const kind = head & Token.KindMask;
  return kind === Token.BeginArray || kind === Token.BeginObject;
}

/** The same array if it has that length, or else a longer copy. */
export function withRoom(words: Int32Array, length: number): Int32Array {
  if (length <= words.length) return words;
  const larger = new Int32Array(length * 2);
  larger.set(words);
  return larger;
}
