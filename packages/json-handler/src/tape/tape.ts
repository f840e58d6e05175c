import type { JsonLocation } from '../errors/location.js';
import { stringTooLongToHold } from '../errors/problems.js';
import { ByteBuffer } from '../decoding/byte-buffer.js';
import { Origin } from '../decoding/sink.js';
import { decodeRange, decodeText, tryDecodingUtf16 } from '../decoding/text.js';
import { Char } from '../lexer/core/characters.js';
import { Bytes, Register, Token, Words } from '../lexer/core/layout.js';
import { borrowWorkspace, returnWorkspace, type Workspace } from '../lexer/workspace.js';
import { formatPath, type JsonPathKeys } from '../paths/format.js';
import { OpenPath } from './open-path.js';
import { advance, type Position, START } from './position.js';
import { decodeName } from './short-names.js';
import { unescapeChecked } from './unescape.js';

/** Does something with the tokens of each window. */
export interface TapeConsumer {
  consume(tape: Tape): void;
  /** Whether the bytes of a string or number that the window has cut must be kept for it. */
  needsCutValue(tape: Tape): boolean;
  /** Whether it is in a string value whose next characters it takes by `passOn`, without a window. */
  isPassingString?(): boolean;
  passOn?(text: string, tape: Tape): void;
  /** Hands over what it has found, if it holds that back. */
  commit?(): void;
  /** Forgets the current document, and what it holds back. */
  rollBack?(): void;
}

/** The checked tokens of one window, with what is needed from the windows before it. */
export class Tape {
  /** Only valid while the window is read. */
  workspace!: Workspace;
  origin = Origin.Utf8;
  isAscii = true;
  /** Whether the input has had a good character beyond ASCII, in its own bytes. */
  hasSeenUtf8 = false;
  hasWideNumber = false;
  /** The place after the last token. */
  end: number = Words.Tape;
  /** The address up to which the lexer has read. */
  cursor: number = Bytes.Window;
  /** Where the window's last token begins if that is not whole yet, and otherwise the cursor. */
  cutStart: number = Bytes.Window;
  /** The size of the token that continues from earlier windows, and its bytes if they are needed. */
  earlierSize = 0;
  readonly earlierBytes = new ByteBuffer();
  earlierPosition = START;
  /** Where the window begins. */
  position: Position;
  /** Whether an error was made for a place in this input. */
  wasLocated = false;
  readonly path = new OpenPath();
  /** The latest answer of `positionOf`, in the window that begins at `window`. */
  readonly #mark = { window: START, address: Bytes.Window as number, position: START };

  constructor(position: Position) {
    this.position = position;
  }

  /** The text of a string or a number, as written. */
  textAt(token: number): string {
    const { words, bytes } = this.workspace;
    const head = words[token] as number;
    const start = head >> Token.StartShift;
    const end = words[token + 1] as number;
    if (head & Token.Continued) return this.#decodeContinued(token, decodeRange, 0);
    return decodeRange(bytes, start, end);
  }

  stringAt(token: number): string {
    const { words, bytes } = this.workspace;
    const head = words[token] as number;
    // With its own quotes, a text that may be huge need not be copied again.
    if (head & Token.Continued && head & Token.Escaped)
      return JSON.parse(this.textAt(token)) as string;
    const decode = (head & Token.KindMask) === Token.Name ? decodeName : decodeRange;
    const text =
      head & Token.Continued
        ? this.#decodeContinued(token, decode, 1)
        : decode(bytes, (head >> Token.StartShift) + 1, (words[token + 1] as number) - 1);
    return head & Token.Escaped ? unescapeChecked(text) : text;
  }

  /** The value of some whole characters and escapes of the string that has this `head`. */
  unescape(start: number, end: number, head: number): string {
    const text = decodeRange(this.workspace.bytes, start, end);
    return head & Token.Escaped ? unescapeChecked(text) : text;
  }

  /** Builds the values in a batch, each of which follows a comma. */
  parseBatch(start: number, end: number): unknown[] {
    if (end === start) return [];
    const { bytes } = this.workspace;
    bytes[start] = Char.OpenBracket;
    bytes[end] = Char.CloseBracket;
    return JSON.parse(this.decode(start, end + 1)) as unknown[];
  }

  /** Beyond ASCII, Node decodes UTF-8 several times as slowly as the lexer and UTF-16 together. */
  decode(start: number, end: number): string {
    const { bytes, lexer } = this.workspace;
    const isAscii = this.isAscii || lexer.skipAscii(start, end) === end;
    const text = isAscii
      ? undefined
      : tryDecodingUtf16(bytes.subarray(Bytes.Utf16, lexer.convertToUtf16(start, end)), true);
    return text ?? decodeText(bytes.subarray(start, end));
  }

  /** The path of the name or value at `token`, or of the value that would come at the end. */
  keysAt(token: number): JsonPathKeys {
    const isName = token < this.end && this.#kindAt(token) === Token.Name;
    const path = this.path.after(this, isName ? token + Token.Size : token);
    if (!isName) path.beginValue();
    return path.keys();
  }

  /** At the end, this is where the string or number begins that the window cuts. */
  locateToken(token: number): JsonLocation {
    return this.locateHead(this.#headAt(token), this.keysAt(token));
  }

  /** Between windows, where the string begins that is being read. */
  locateOpenString(): JsonLocation {
    const path = this.path.copy();
    path.beginValue();
    return { ...this.earlierPosition, path: formatPath(path.keys()) };
  }

  /** Like `locateToken`, without the path. Rising tokens cost only the bytes between them. */
  positionOf(token: number): Position {
    const head = this.#headAt(token);
    if (head & Token.Continued) return this.earlierPosition;
    const address = head >> Token.StartShift;
    const mark = this.#mark;
    if (mark.window !== this.position || mark.address > address) {
      mark.window = mark.position = this.position;
      mark.address = Bytes.Window;
    }
    mark.position = advance(mark.position, this, mark.address, address);
    mark.address = address;
    return mark.position;
  }

  /** Copies the window. The function that it returns lends the copy, when the window itself is gone. */
  detach(): <R>(read: (tape: Tape) => R) => R {
    const { origin, isAscii, end, cutStart, earlierPosition } = this;
    const path = this.path.copy();
    const copy = Object.assign(new Tape(this.position), {
      origin,
      isAscii,
      end,
      cutStart,
      earlierPosition,
      path,
    });
    const head = this.workspace.words[Register.Head] as number;
    const bytes = this.workspace.bytes.slice(0, this.cursor);
    const tokens = this.workspace.words.slice(Words.Tape, end);
    if (end > Words.Tape) copy.earlierBytes.append(this.earlierBytes.view());
    return (read) => {
      const workspace = (copy.workspace = borrowWorkspace());
      try {
        workspace.bytes.set(bytes);
        workspace.words.set(tokens, Words.Tape);
        workspace.words[Register.Head] = head;
        return read(copy);
      } finally {
        returnWorkspace(workspace);
      }
    };
  }

  locateHead(head: number, keys: JsonPathKeys): JsonLocation {
    const location = this.locateByte(head >> Token.StartShift, keys);
    return head & Token.Continued ? { ...location, ...this.earlierPosition } : location;
  }

  locateByte(address: number, keys: JsonPathKeys): JsonLocation {
    this.wasLocated = true;
    return { ...advance(this.position, this, Bytes.Window, address), path: formatPath(keys) };
  }

  /** Joins a token to its start in earlier windows, and decodes all but `margin` bytes at each end. */
  #decodeContinued(token: number, decode: typeof decodeRange, margin: number): string {
    const { words, bytes } = this.workspace;
    const joined = this.earlierBytes;
    const size = joined.length;
    const start = (words[token] as number) >> Token.StartShift;
    joined.appendRange(bytes, start, words[token + 1] as number);
    try {
      return decode(joined.bytes, margin, joined.length - margin);
    } catch {
      // The path of a name would hold that name, so it gets the path of its object.
      const path = this.path.copy();
      if (this.#kindAt(token) === Token.Name) path.forgetName();
      else path.beginValue();
      throw stringTooLongToHold(this.locateHead(words[token] as number, path.keys()));
    } finally {
      joined.length = size;
    }
  }

  #headAt(token: number): number {
    const { words } = this.workspace;
    if (token < this.end) return words[token] as number;
    return (words[Register.Head] as number) | (this.cutStart << Token.StartShift);
  }

  #kindAt(token: number): number {
    return (this.workspace.words[token] as number) & Token.KindMask;
  }
}
