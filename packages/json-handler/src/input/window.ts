import { NO_BYTES } from '../decoding/byte-buffer.js';
import { Origin } from '../decoding/sink.js';
import { startOfCutCharacter } from '../decoding/text.js';
import { Quad } from '../lexer/core/characters.js';
import { Bytes, Expect, Mode, Register, Token, Words } from '../lexer/core/layout.js';
import type { Tenant } from '../lexer/workspace.js';
import type { Settings } from '../options.js';
import { advance, START } from '../tape/position.js';
import { Cut, type Tape } from '../tape/tape.js';
import { noteWork } from '../work.js';
import { LexerState } from './lexer-state.js';

/**
 * The bytes that lie in a workspace, and what one window hands on to the next.
 *
 * Opening and closing a window take longer than lexing a few bytes. So one that has room left stays
 * open for the next chunk, until another parser needs the workspace. The pool refers to it meanwhile,
 * which is why it refers to no consumer and no settings.
 *
 * It is thus closed, in a step (from `add` to `settle` or `release`), or its pool's one tenant.
 */
export class InputWindow implements Tenant {
  readonly tape: Tape;
  /** It is only up to date while the window is closed. */
  readonly state = new LexerState();
  /** The address after the last byte. */
  filled = 0;
  /** The address after the last character that is not cut. */
  whole = 0;
  /** The address up to which those are UTF-8. The lexer reads no further. */
  end = 0;
  /** The start of a word, an escape or a character that the last window cut. */
  carry = NO_BYTES;
  /** A window has room for so many bytes, or for just its first chunk if that is more. */
  readonly #leastRoom: number;
  /** The address after that room, or 0 while it is closed. */
  #limit = 0;
  /** The four bytes that stood at `end`, where the lexer needs a zero and may write more. */
  #covered = 0;
  #keepsCutValue = false;

  constructor(tape: Tape, leastRoom: number) {
    this.tape = tape;
    this.#leastRoom = leastRoom;
  }

  get #isOpen(): boolean {
    return this.#limit !== 0;
  }

  /** Puts bytes into the window and lexes them. Either `settle` or `release` must follow. */
  add(added: Uint8Array, settings: Settings, isLast: boolean): void {
    const { tape } = this;
    if (this.filled + added.length > this.#limit) this.close();
    // A callback of this step may parse too, and must not get this workspace.
    if (this.#isOpen) tape.pool.endTenancy();
    else this.#open(added.length, settings);
    const { bytes, words } = tape.workspace;
    bytes.set(added, this.filled);
    this.filled += added.length;
    this.whole = startOfCutCharacter(bytes, this.filled);
    this.#checkEncoding();
    words[Register.End] = this.end;
    words[Register.IsLastWindow] = isLast ? 1 : 0;
    this.#scan();
  }

  /** Ends a step whose tokens were all good. Closing may come later, when no consumer can be asked. */
  settle(keepsCutValue: boolean): void {
    this.#keepsCutValue = keepsCutValue;
    this.#uncover();
    if (this.filled < this.#limit) this.tape.pool.beginTenancy(this);
    else this.#moveOn();
  }

  /** The bytes from an address on, as they came. */
  restFrom(address: number): Uint8Array {
    this.#uncover();
    return this.tape.bytes.subarray(address, this.filled);
  }

  /** Between steps, closes the window if it is open. */
  close(): void {
    if (!this.#isOpen) return;
    this.tape.pool.endTenancy();
    this.#moveOn();
  }

  /** Gives the workspace back, if it has one, and saves nothing of it. This ends a step that has failed. */
  release(): void {
    if (!this.#isOpen) return;
    this.#limit = 0;
    this.tape.pool.takeBack(this.tape.workspace);
  }

  #open(size: number, settings: Settings): void {
    noteWork('read a window');
    const { tape, carry } = this;
    const room = carry.length + Math.max(size, this.#leastRoom);
    tape.lieIn(tape.pool.borrow());
    if (carry.length > 0) tape.bytes.set(carry, Bytes.Window);
    this.end = Bytes.Window;
    this.filled = Bytes.Window + carry.length;
    this.#limit = Bytes.Window + room;
    this.state.load(tape.words, settings, tape.path, room);
    tape.isAscii = true;
  }

  /** Moves `end` on as far as the bytes are UTF-8. */
  #checkEncoding(): void {
    const { tape, whole, end: checked } = this;
    const { lexer } = tape.workspace;
    this.#endAt(whole);
    const asciiEnd = lexer.skipAscii(checked, whole);
    if (asciiEnd === whole) return;
    tape.isAscii = false;
    if (tape.origin !== Origin.Utf8) return;
    const end = lexer.skipUtf8(asciiEnd, whole);
    this.#uncover();
    this.#endAt(end);
  }

  #endAt(address: number): void {
    const { bytes, view } = this.tape.workspace;
    this.end = address;
    this.#covered = view.getInt32(address, true);
    bytes[address] = 0;
  }

  #uncover(): void {
    this.tape.workspace.view.setInt32(this.end, this.#covered, true);
  }

  #scan(): void {
    const { tape } = this;
    const { lexer, words } = tape.workspace;
    if (tape.position.offset === 0) this.#skipByteOrderMark();
    tape.first = words[Register.TapeEnd] as number;
    tape.from = words[Register.Cursor] as number;
    lexer.scan();
    const stop = (tape.stop = words[Register.Cursor] as number);
    const tapeEnd = words[Register.TapeEnd] as number;
    tape.cut = cutOf(words);
    if (tape.cut === Cut.Nothing) tape.endAt(tapeEnd, stop);
    else tape.endAt(tapeEnd, words[Register.TokenStart] as number, words[Register.Head]);
    const wideKinds = words[Register.WideKinds] as number;
    tape.hasWideNumber = wideKinds !== 0;
    tape.mayOverflow = wideKinds >= 1 << Token.Decimal;
    if (!tape.isAscii && tape.origin === Origin.Utf8) {
      tape.hasSeenUtf8 ||= lexer.skipAscii(Bytes.Window, stop) < stop;
    }
  }

  #skipByteOrderMark(): void {
    const { tape } = this;
    const { view, words } = tape.workspace;
    if (words[Register.Cursor] !== Bytes.Window) return;
    if ((view.getInt32(Bytes.Window, true) & 0xffffff) !== Quad.ByteOrderMark) return;
    words[Register.Cursor] = Bytes.Window + 3;
    // It counts for the offset, but no editor shows it as a column.
    tape.position = { ...START, column: 0 };
  }

  /** Takes from the workspace all that the next window needs. */
  #moveOn(): void {
    const { tape, filled } = this;
    const { bytes, words, stop } = tape;
    const cutStart = tape.startOf(tape.end);
    this.state.save(words);
    tape.path.followFrom(words[Register.LatestDocument] as number, tape, tape.end);
    tape.position = advance(tape.position, tape, Bytes.Window, cutStart);

    if (tape.end > Words.Tape) {
      tape.earlierSize = 0;
      tape.earlierBytes.clear();
    }
    if (cutStart < stop) {
      if (tape.earlierSize === 0) tape.earlierPosition = tape.position;
      tape.earlierSize += stop - cutStart;
      tape.position = advance(tape.position, tape, cutStart, stop);
      if (this.#keepsCutValue) tape.earlierBytes.appendRange(bytes, cutStart, stop);
    }

    tape.base += stop - Bytes.Window;
    this.carry = stop === filled ? NO_BYTES : bytes.slice(stop, filled);
    this.release();
  }
}

function cutOf(words: Int32Array): Cut {
  const mode = words[Register.Mode];
  if (mode !== Mode.String) return mode === Mode.Number ? Cut.Number : Cut.Nothing;
  return words[Register.Expect] === Expect.Colon ? Cut.Name : Cut.String;
}
