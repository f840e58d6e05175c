import { ByteBuffer, joinBytes } from '../decoding/byte-buffer.js';
import { Origin } from '../decoding/sink.js';
import type { JsonLimitError } from '../errors/errors.js';
import type { Position } from '../errors/location.js';
import { matchTooLarge } from '../errors/problems.js';
import { WindowReader } from '../input/window-reader.js';
import { Char, isDigit } from '../lexer/core/characters.js';
import { Bytes, Token, Words } from '../lexer/core/layout.js';
import { fastestWorkspaces } from '../lexer/fastest-workspaces.js';
import type { Settings } from '../options.js';
import type { JsonPathKeys } from '../paths/format.js';
import { Backlog } from '../results/backlog.js';
import { HeldTokens } from '../tape/nodes/held-tokens.js';
import { advanceOver } from '../tape/position.js';
import { Cut, type Tape } from '../tape/tape.js';
import { TextNodes } from '../tape/nodes/text-nodes.js';
import { noteWork } from '../work.js';

/** No more is held whatever `maxMatchSize` says, so that every address fits a token. */
const MOST_HELD = 0x2000_0000;
const BLANK = /* @__PURE__ */ Uint8Array.of(Char.Space);

/**
 * The text and the tokens of values that a window ends in before they can be dealt with: a candidate
 * of a filter, a value for a function, or the last elements of an array. Its addresses count through
 * the whole input.
 */
export class HeldText {
  readonly tokens: HeldTokens;
  readonly nodes: TextNodes;
  /** The address after the last token, or that of the bracket that closes the array. */
  stop = 0;
  readonly #settings: Settings;
  readonly #limit: number;
  readonly #bytes = new ByteBuffer();
  #origin = Origin.Utf8;
  /** The address of the first byte in the buffer. */
  #base: number;
  /** The address of the first value, where that is in the input, and its path. */
  #address: number;
  #position: Position;
  readonly #keys: JsonPathKeys;
  /** The value from which on too much is held, and its address. */
  #overflow: { readonly value: number; readonly address: number } | undefined;

  /** It holds the value at `token`, and with a `lookBack` the elements after that too. */
  constructor(tape: Tape, token: number, lookBack: number, settings: Settings) {
    this.tokens = new HeldTokens(lookBack);
    this.nodes = new TextNodes(settings.duplicateNames);
    this.#settings = settings;
    this.#limit = Math.min(settings.maxMatchSize, MOST_HELD);
    this.#base = this.#address = tape.base + tape.startOf(token);
    this.#position = tape.positionOf(token);
    this.#keys = tape.keysAt(token);
  }

  /** How many values at the front can go on. After an overflow, those are the ones before it. */
  get ready(): number {
    return this.#overflow?.value ?? this.tokens.ready;
  }

  /** Takes what belongs to it from `token` and the byte at `from` on. Returns the next token. */
  take(tape: Tape, token: number, from: number): number {
    noteWork('hold text');
    const { tokens } = this;
    const { base } = tape;
    this.#compact();
    while (token < tape.end && !tokens.isComplete && !this.#overflow) {
      const start = base + tape.trueStartOf(token);
      if (tokens.isBetweenValues) {
        if (this.#passesLimit(tokens.count, start)) break;
        tokens.isClosed = tape.kindAt(token) === Token.EndArray;
        if (tokens.isClosed) this.stop = start;
        if (tokens.isClosed) break;
      }
      token = tokens.addFrom(tape, token, start, base - this.#base);
      const last = token - Token.Size;
      this.stop = base + (tape.opens(last) ? tape.startOf(last) + 1 : tape.stopOf(last));
      // What is held is never more than the buffer, so most tokens need no closer look.
      if (this.stop - this.#base > this.#limit) this.#passesLimit(tokens.count, this.stop);
    }
    if (!tokens.isComplete && !this.#overflow) this.#checkRest(tape);
    this.#bytes.appendRange(tape.bytes, from, tokens.isComplete ? this.stop - base : tape.stop);
    if (tape.origin !== Origin.Utf8) this.#origin = tape.origin;
    this.#show();
    return token;
  }

  /** No more will come, so all is ready as it is. */
  abandon(): void {
    this.tokens.abandon();
    this.#show();
  }

  /** Lets go of the first values. Their text stays until the next `take`. */
  drop(count: number, tape: Tape | undefined): void {
    if (count === 0) return;
    this.tokens.drop(count);
    const key = this.#keys.at(-1);
    if (typeof key === 'number') this.#keys[this.#keys.length - 1] = key + count;
    const address = this.tokens.addressOf(0);
    if (address === undefined) return;
    // The lexer counts in bulk, but only in the window.
    this.#position =
      tape && address >= tape.base + Bytes.Window
        ? tape.positionAt(address - tape.base)
        : advanceOver(this.#position, this.#text(this.#address, address), this.#origin);
    this.#address = address;
  }

  /** Reads the first values again. A token of each tape, plus `shift`, is its node. */
  replay(count: number, backlog: Backlog, consume: (tape: Tape, shift: number) => void): void {
    if (count === 0) return;
    let node = this.tokens.tokenOf(0);
    const text = this.#text(this.#address, this.tokens.addressOf(count) ?? this.stop);
    this.#read(text, this.#position, this.#keys, backlog, (tape) => {
      consume(tape, node - Words.Tape);
      node += tape.end - Words.Tape;
    });
  }

  /** Reads the value of one node by itself, which a replay has at `token`. */
  replayNode(node: number, tape: Tape, token: number, consume: (tape: Tape) => void): void {
    const { tokens } = this;
    const stop = tokens.stopOf(tokens.after(node) - Token.Size);
    const text = tokens.bytes.subarray(tokens.startOf(node), stop);
    this.#read(text, tape.positionOf(token), tape.keysAt(token), new Backlog(), consume);
  }

  /** The error at the byte where too much came to be held, once the values before that are dropped. */
  overflowAt(tape: Tape): JsonLimitError | undefined {
    if (this.#overflow === undefined) return undefined;
    const address = this.#overflow.address + this.#limit - tape.base;
    return matchTooLarge(this.#limit, tape.locateByte(address, this.#keys));
  }

  #read(
    text: Uint8Array,
    position: Position,
    keys: JsonPathKeys,
    backlog: Backlog,
    consume: (tape: Tape) => void,
  ): void {
    // Only the byte after a number shows that it has ended, so the lexer alone sees one more.
    const consumer = {
      consume(tape: Tape) {
        if (tape.base + tape.stop > text.length) tape.stopAt(tape.stop - 1);
        consume(tape);
      },
      needsCutValue: () => true,
    };
    const reader = WindowReader.inside(consumer, this.#settings, fastestWorkspaces, position, keys);
    for (let at = 0; at < text.length; at += Bytes.WindowSize) {
      const piece = text.subarray(at, at + Bytes.WindowSize);
      const endsInNumber = at + piece.length === text.length && isDigit(text.at(-1) as number);
      backlog.run(() => reader.read(endsInNumber ? joinBytes(piece, BLANK) : piece, this.#origin));
    }
  }

  #text(start: number, stop: number): Uint8Array {
    return this.#bytes.bytes.subarray(start - this.#base, stop - this.#base);
  }

  /** Checks what follows the window's last token: blanks, or a string or number that it cuts. */
  #checkRest(tape: Tape): void {
    const { count, isBetweenValues } = this.tokens;
    const stop = tape.base + tape.stop;
    const start = tape.base + tape.trueStartOf(tape.end);
    if (!isBetweenValues || tape.cut === Cut.Nothing) this.#passesLimit(count, stop);
    else if (!this.#passesLimit(count, start)) this.#passesLimit(count + 1, stop, start);
  }

  /** Notes whether too much is held up to `stop`, with `count` values. The last may lack its token. */
  #passesLimit(count: number, stop: number, lastStart = stop): boolean {
    const value = this.tokens.oldestOf(count);
    const address = this.tokens.addressOf(value) ?? lastStart;
    if (stop - address > this.#limit) this.#overflow = { value, address };
    return this.#overflow !== undefined;
  }

  #compact(): void {
    const shift = this.#address - this.#base;
    if (!this.tokens.isMostlyDropped && shift * 2 <= this.#bytes.length) return;
    this.tokens.compact(shift);
    this.#bytes.dropFirst(shift);
    this.#base += shift;
  }

  #show(): void {
    this.tokens.bytes = this.#bytes.bytes;
    this.nodes.show(this.tokens, this.tokens.madeUpFrom);
  }
}
