import { ByteBuffer } from '../decoding/byte-buffer.js';
import { Origin } from '../decoding/sink.js';
import { advance, advanceOver } from '../tape/position.js';
import type { Tape, TapeConsumer } from '../tape/tape.js';
import { WindowReader } from '../input/window-reader.js';
import type { Position } from '../errors/location.js';
import { matchTooLarge } from '../errors/problems.js';
import { HeldTokens, opensContainer, withRoom } from '../tape/held-tokens.js';
import { Char } from '../lexer/core/characters.js';
import { Bytes, Token, Words } from '../lexer/core/layout.js';
import type { Settings } from '../options.js';
import { formatPath, type JsonPathKeys } from '../paths/format.js';
import { TextNodes } from './text-nodes.js';

/** No more is held whatever `maxMatchSize` says, so that every address fits a token. */
const MOST_HELD = 0x2000_0000;

/**
 * The text and the tokens of values that a window ends in before their state is known: a candidate
 * of a filter, or the last elements of an array. Those that turn out to matter are read again.
 */
export class HeldText {
  readonly tokens: HeldTokens;
  readonly nodes: TextNodes;
  readonly #settings: Settings;
  readonly #limit: number;
  readonly #bytes = new ByteBuffer();
  #starts: Int32Array = new Int32Array(16);
  #origin = Origin.Utf8;
  readonly #tape: Tape;
  /** The address of the window's first byte, which in the first window may be negative. */
  #windowAddress = 0;
  /** The address of the first byte in the buffer. */
  #base = 0;
  /** An address that is not after the first value's, and where it is in the input. */
  #address = 0;
  #position: Position;
  /** The path of the first value. */
  readonly #keys: JsonPathKeys;
  /** The value from which on too much is held, and its address. */
  #overflow: { readonly value: number; readonly address: number } | undefined;

  /** With a `lookBack` it holds the elements of the array at `token`, and otherwise the value there. */
  constructor(tape: Tape, token: number, lookBack: number, settings: Settings) {
    this.tokens = new HeldTokens(lookBack);
    this.nodes = new TextNodes(settings.duplicateNames);
    this.#settings = settings;
    this.#tape = tape;
    this.#limit = Math.min(settings.maxMatchSize, MOST_HELD);
    this.#position = tape.positionOf(token);
    this.#keys = tape.keysAt(token);
    if (lookBack > 0) this.#keys.push(0);
  }

  /** How many values at the front can go on. After an overflow, those are the ones before it. */
  get ready(): number {
    return this.#overflow?.value ?? this.tokens.ready;
  }

  /** Takes what belongs to it from `token` and the byte at `from` on. Returns the next token. */
  take(token: number, from: number): number {
    const tape = this.#tape;
    const { words, bytes } = tape.workspace;
    const { tokens } = this;
    const shift = this.#bytes.length - from;
    this.#windowAddress = this.#base + Bytes.Window + shift;
    let stop = from;
    for (; token < tape.end && !tokens.isComplete && !this.#overflow; token += Token.Size) {
      const head = words[token] as number;
      const start = (head >> Token.StartShift) - (head & Token.Continued ? tape.earlierSize : 0);
      if (tokens.isBetweenValues) {
        if (this.#passesLimit(tokens.count, start + shift)) break;
        tokens.isClosed = (head & Token.KindMask) === Token.EndArray;
        if (tokens.isClosed) break;
      }
      stop = opensContainer(head) ? start + 1 : (words[token + 1] as number);
      this.#add(head, start + shift, stop + shift);
      if (opensContainer(head) && words[token + 1] !== 0) {
        token = this.#addInside(words, token, shift);
      }
    }
    if (!tokens.isComplete) stop = tape.cursor;
    if (!tokens.isComplete && !this.#overflow) this.#checkRest(tape, shift);
    this.#bytes.append(bytes.subarray(from, stop));
    if (tape.origin !== Origin.Utf8) this.#origin = tape.origin;
    this.#show();
    return token;
  }

  /** Reads the first `count` values again. `consume` gets each tape, and the node of its first token. */
  replay(count: number, consume: (tape: Tape, node: number) => void): void {
    const { tokens } = this;
    let node = tokens.tokenOf(0);
    const consumer: TapeConsumer = {
      consume(tape) {
        consume(tape, node);
        node += tape.end - Words.Tape;
      },
      needsCutValue: () => true,
    };
    const start = this.#moveTo(tokens.addressOf(0) as number);
    const text = this.#bytes.view().subarray(start, tokens.words[tokens.tokenOf(count) - 1]);
    const keys = this.#keys.slice();
    const reader = WindowReader.inside(consumer, this.#settings, this.#position, keys);
    try {
      for (let at = 0; at < text.length; at += Bytes.WindowSize) {
        reader.read(text.subarray(at, at + Bytes.WindowSize), this.#origin);
      }
      // Only the byte after a number shows that it has ended.
      if ((text.at(-1) as number) <= Char.Nine)
        reader.read(Uint8Array.of(Char.Space), this.#origin);
    } finally {
      if (reader.hasFoundFault) this.#tape.wasLocated = true;
    }
  }

  /** Lets go of the first `count` values. */
  drop(count: number): void {
    const { tokens } = this;
    if (count === 0) return;
    tokens.drop(count);
    const key = this.#keys.at(-1);
    if (typeof key === 'number') this.#keys[this.#keys.length - 1] = key + count;
    const address = tokens.addressOf(0);
    if (address === undefined) return;
    if (tokens.isMostlyDropped || (address - this.#base) * 2 > this.#bytes.length) {
      this.#compact(this.#moveTo(address));
    }
  }

  /** Throws at the byte where too much came to be held, once the values before that are dropped. */
  checkSize(): void {
    if (this.#overflow === undefined) return;
    this.#moveTo(this.#overflow.address + this.#limit);
    this.#tape.wasLocated = true;
    throw matchTooLarge(this.#limit, { ...this.#position, path: formatPath(this.#keys) });
  }

  #add(head: number, start: number, stop: number): void {
    const { tokens } = this;
    const index = tokens.end / Token.Size;
    this.#starts = withRoom(this.#starts, index + 1);
    this.#starts[index] = start;
    tokens.add(head, stop, this.#base + start);
    // What is held is never more than the buffer, so most tokens need no closer look.
    if (stop > this.#limit) this.#passesLimit(tokens.count, stop);
  }

  /** Adds the members of a container that is whole in the window. Returns the last token of those. */
  #addInside(words: Int32Array, container: number, shift: number): number {
    const first = container + Token.Size;
    const end = (words[container + 1] as number) - Token.Size;
    let index = this.tokens.end / Token.Size;
    const starts = (this.#starts = withRoom(this.#starts, index + (end - first) / Token.Size));
    for (let token = first; token < end; token += Token.Size) {
      starts[index++] = ((words[token] as number) >> Token.StartShift) + shift;
    }
    this.tokens.addMembers(words, first, end, shift);
    return end - Token.Size;
  }

  /** Checks what follows the window's last token: blanks, or a string or number that it cuts. */
  #checkRest(tape: Tape, shift: number): void {
    const { count, isBetweenValues } = this.tokens;
    if (!isBetweenValues || tape.cutStart === tape.cursor) {
      this.#passesLimit(count, tape.cursor + shift);
      return;
    }
    const start = tape.cutStart + shift - (tape.end === Words.Tape ? tape.earlierSize : 0);
    if (!this.#passesLimit(count, start)) this.#passesLimit(count + 1, tape.cursor + shift, start);
  }

  /** Notes whether too much is held up to `stop`, with `count` values. The last may lack its token. */
  #passesLimit(count: number, stop: number, lastStart = stop): boolean {
    const value = this.tokens.oldestOf(count);
    const address = this.tokens.addressOf(value) ?? this.#base + lastStart;
    if (this.#base + stop - address > this.#limit) this.#overflow = { value, address };
    return this.#overflow !== undefined;
  }

  /** Brings the position to an address, and returns where that is in the buffer. */
  #moveTo(address: number): number {
    const [tape, base] = [this.#tape, this.#base];
    const inWindow = address - this.#windowAddress;
    // The lexer counts in bulk, but only in the window.
    this.#position =
      inWindow >= 0
        ? advance(tape.position, tape, Bytes.Window, Bytes.Window + inWindow)
        : advanceOver(
            this.#position,
            this.#bytes.view(),
            this.#origin,
            this.#address - base,
            address - base,
          );
    this.#address = address;
    return address - base;
  }

  #compact(shift: number): void {
    const { tokens } = this;
    const gone = tokens.compact();
    for (let token = 0, index = 0; token < tokens.end; token += Token.Size, index++) {
      this.#starts[index] = (this.#starts[index + gone] as number) - shift;
      if (!opensContainer(tokens.words[token] as number))
        (tokens.words[token + 1] as number) -= shift;
    }
    this.#bytes.view().copyWithin(0, shift);
    this.#bytes.length -= shift;
    this.#base += shift;
    this.#show();
  }

  #show(): void {
    this.nodes.show({ words: this.tokens.words, bytes: this.#bytes.view(), starts: this.#starts });
  }
}
