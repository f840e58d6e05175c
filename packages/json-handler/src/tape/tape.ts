import { ByteBuffer } from '../decoding/byte-buffer.js';
import { Origin } from '../decoding/sink.js';
import { decodeRange, startOfCutCharacter } from '../decoding/text.js';
import type { JsonLocation } from '../errors/location.js';
import { stringTooLongToHold } from '../errors/problems.js';
import { Bytes, Token, Words } from '../lexer/core/layout.js';
import type { Workspace, WorkspacePool } from '../lexer/workspace.js';
import { formatPath, type JsonPathKeys } from '../paths/format.js';
import { noteWork } from '../work.js';
import { TapeCursor } from './cursor.js';
import { OpenPath } from './open-path.js';
import { advance, type Position, START } from './position.js';
import { decodeName } from './short-names.js';
import { unescapeChecked } from './unescape.js';

/** The path of an error holds no more bytes of a name than this. */
const LONGEST_SHOWN_NAME = 0x1000;

/** Does something with the tokens of each window. */
export interface TapeConsumer {
  consume(tape: Tape): void;
  /** Whether the bytes of a string or number that the window has cut must be kept for it. */
  needsCutValue(tape: Tape): boolean;
  /** Whether a window may come again with more in it. Only its tokens from `first` on are new then. */
  readonly takesGrowingWindows?: boolean;
  /** With `onInvalidLine`, a line that one of these refuses does not come here. */
  readonly rehearsals?: readonly Rehearsal[];
  /** An error in the input follows the tokens so far. */
  onInputError?(): void;
  /** Whether it is in a string value whose next characters it takes by `passOn`, without a window. */
  isPassingString?(): boolean;
  passOn?(text: string, tape: Tape): void;
}

/** Finds the errors that the lexer lets pass and a consumer would not, without its effects. */
export interface Rehearsal {
  /** If not, it can only fail at a number that is too large for a double. */
  readonly isForAllLines: boolean;
  /** Makes a consumer for some whole lines. */
  begin(): TapeConsumer;
}

/** What the window ends in, or the lexer has stopped in. */
export const enum Cut {
  Nothing,
  Name,
  String,
  Number,
}

/** The checked tokens of one window, with what is needed from the windows before it. */
export class Tape extends TapeCursor {
  /** Only valid while the window is read. */
  workspace!: Workspace;
  origin = Origin.Utf8;
  isAscii = true;
  /** Whether the input has had a good character beyond ASCII, in its own bytes. */
  hasSeenUtf8 = false;
  hasWideNumber = false;
  /** Whether one of those is a decimal, and so may be too large for a double. */
  mayOverflow = false;
  /** The first token and the first byte that the lexer had not read before. */
  first: number = Words.Tape;
  from: number = Bytes.Window;
  /** The place after the last token. It can be asked for the start and the flags of what is cut. */
  end: number = Words.Tape;
  /** The address up to which the lexer has read, and whether an error lies there. */
  stop: number = Bytes.Window;
  isFaulty = false;
  cut = Cut.Nothing;
  /** Makes an address in the window one that counts through the whole input. */
  base = -Bytes.Window;
  /** The size of the token that continues from earlier windows, and its bytes if they are needed. */
  earlierSize = 0;
  earlierBytes = new ByteBuffer();
  earlierPosition = START;
  /** Where the window begins. */
  position: Position;
  path = new OpenPath();
  /** The latest answer of `positionOf`, in the window that begins at `window`. */
  readonly #mark = { window: START, address: Bytes.Window as number, position: START };
  readonly pool: WorkspacePool;

  constructor(pool: WorkspacePool, position: Position) {
    super();
    this.pool = pool;
    this.position = position;
  }

  lieIn(workspace: Workspace): void {
    this.workspace = workspace;
    this.words = workspace.words;
    this.bytes = workspace.bytes;
  }

  /** The tokens end at `end`. What follows them begins at `start`, and has these `flags`. */
  endAt(end: number, start: number, flags = 0): void {
    this.words[(this.end = end)] = flags | (start << Token.StartShift);
    this.words[end + 1] = this.stop;
  }

  /** Forgets all from a byte on that lies between two tokens. */
  stopAt(address: number): void {
    let { end } = this;
    while (end > Words.Tape && this.startOf(end - Token.Size) >= address) end -= Token.Size;
    for (let token: number = Words.Tape; token < end; token += Token.Size) {
      if (this.opens(token) && this.after(token) > end) this.words[token + 1] = 0;
    }
    this.stop = address;
    this.endAt(end, address);
    this.cut = Cut.Nothing;
  }

  /** Like `startOf`, but before the window for a token that continues. */
  trueStartOf(token: number): number {
    return this.startOf(token) - (this.isContinued(token) ? this.earlierSize : 0);
  }

  /** The text of a string or a number, as written. */
  textAt(token: number): string {
    return this.#decodeToken(token, decodeRange, 0);
  }

  stringAt(token: number): string {
    const isEscaped = this.isEscaped(token);
    // With its own quotes, a text that may be huge need not be copied again.
    if (isEscaped && this.isContinued(token)) return JSON.parse(this.textAt(token)) as string;
    const decode = this.kindAt(token) === Token.Name ? decodeName : decodeRange;
    const text = this.#decodeToken(token, decode, 1);
    return isEscaped ? unescapeChecked(text) : text;
  }

  /** A name for the path of an error, which need not hold all of a very long one. */
  shownNameAt(token: number): string {
    if (this.stopOf(token) - this.trueStartOf(token) <= LONGEST_SHOWN_NAME)
      return this.stringAt(token);
    const decodeStart = (bytes: Uint8Array, start: number) =>
      decodeRange(bytes, start, startOfCutCharacter(bytes, start + LONGEST_SHOWN_NAME - 2));
    const whole = /^(?:[^\\]|\\[^u]|\\u.{4})*/.exec(this.#decodeToken(token, decodeStart, 1));
    return `${unescapeChecked(whole?.[0] ?? '')}…`;
  }

  /** Whether the token is a number that is too large for a double. */
  overflows(token: number): boolean {
    const isWideDecimal = this.isWide(token) && this.kindAt(token) === Token.Decimal;
    return (
      isWideDecimal && !this.isNonFinite(token) && !Number.isFinite(Number(this.textAt(token)))
    );
  }

  /** The path of the name or value at `token`, or of the value that would come at the end. */
  keysAt(token: number): JsonPathKeys {
    const isName = token < this.end && this.kindAt(token) === Token.Name;
    const path = this.path.after(this, isName ? token + Token.Size : token);
    if (!isName) path.beginValue();
    return path.keys();
  }

  locateToken(token: number, keys = this.keysAt(token)): JsonLocation {
    return { ...this.positionOf(token), path: formatPath(keys) };
  }

  locateByte(address: number, keys: JsonPathKeys): JsonLocation {
    return { ...this.positionAt(address), path: formatPath(keys) };
  }

  /** Between windows, where the string begins that is being read. */
  locateOpenString(): JsonLocation {
    const path = this.path.copy();
    path.beginValue();
    return { ...this.earlierPosition, path: formatPath(path.keys()) };
  }

  positionOf(token: number): Position {
    return this.isContinued(token) ? this.earlierPosition : this.positionAt(this.startOf(token));
  }

  /** Rising addresses cost only the bytes between them. */
  positionAt(address: number): Position {
    noteWork('find a position');
    const mark = this.#mark;
    if (mark.window !== this.position || mark.address > address) {
      mark.window = mark.position = this.position;
      mark.address = Bytes.Window;
    }
    mark.position = advance(mark.position, this, mark.address, address);
    mark.address = address;
    return mark.position;
  }

  /** Decodes all but `margin` bytes at each end of a token, joined to its start in earlier windows. */
  #decodeToken(token: number, decode: typeof decodeRange, margin: number): string {
    noteWork('decode a token');
    const start = this.startOf(token);
    const stop = this.stopOf(token);
    if (!this.isContinued(token)) return decode(this.bytes, start + margin, stop - margin);
    const joined = this.earlierBytes;
    const size = joined.length;
    joined.appendRange(this.bytes, start, stop);
    try {
      return decode(joined.bytes, margin, joined.length - margin);
    } catch {
      // The path of a name would hold that name, so it gets the path of its object.
      const path = this.path.copy();
      if (this.kindAt(token) === Token.Name) path.forgetName();
      else path.beginValue();
      throw stringTooLongToHold(this.locateToken(token, path.keys()));
    } finally {
      joined.length = size;
    }
  }
}
