import { bytesOfText, decodeText } from '../../decoding/text.js';
import type { JsonLimitError } from '../../errors/errors.js';
import { pastLimit } from '../../errors/problems.js';
import { PIECE_LENGTH } from '../../events/text-out.js';
import { Bytes, Token } from '../../lexer/core/layout.js';
import { decodeBatch } from '../../tape/batches.js';
import { Cut, type Tape } from '../../tape/tape.js';
import type { RuledName } from '../rules/plan.js';
import type { RuleSet } from '../rules/rule-set.js';
import { Draft, Next } from './draft.js';
import type { EditedCopy, NewMember } from './edited-copy.js';
import { NOWHERE } from './gap.js';
import { Neighbours } from './neighbours.js';
import { additionText, replacementText } from './new-text.js';
import type { NewValue } from './new-value.js';

/** So many bytes fit into the workspace, where they are decoded fastest. */
const MOST_DECODED = 0x14000;

/** Copies the bytes of the input. It holds back their end for as long as an edit can reach that. */
export class KeptLayout implements EditedCopy {
  isLeavingOut = false;
  readonly #draft = new Draft();
  /** They are followed only if a rule may write a value. */
  readonly #neighbours: Neighbours | undefined;
  readonly #editsGaps: boolean;
  readonly #mostHeld: number;
  readonly #write: (text: string) => void;
  readonly #quotedNames = new Map<RuledName, Uint8Array>();
  #tape!: Tape;
  /** The first token and the first byte that are still to be copied. */
  #token = 0;
  #address = 0;
  #isBetweenDocuments = true;
  /** Whether an edit has changed what stands before the next token. */
  #followsEdit = false;
  /** What takes the place of the value that is being left out. */
  #replacement: { readonly value: NewValue; readonly depth: number } | undefined = undefined;
  /** Whether the string that the stretch ends in is kept, if that is known, and is being handed on. */
  #keepsCutString: boolean | undefined = undefined;
  #isInLongString = false;

  constructor(rules: RuleSet, maxMatchSize: number, write: (text: string) => void) {
    this.#neighbours = rules.has('set', 'call') ? new Neighbours() : undefined;
    this.#editsGaps = rules.has('set', 'call', 'remove');
    this.#mostHeld = Math.max(maxMatchSize, Bytes.WindowSize);
    this.#write = write;
  }

  beginStretch(tape: Tape, token: number, start: number): void {
    this.#tape = tape;
    this.#token = token;
    this.#address = start;
    this.#keepsCutString = undefined;
    this.#neighbours?.beginStretch(tape, token, start);
  }

  endStretch(token: number, stop: number): void {
    const tape = this.#tape;
    const draft = this.#draft;
    this.#neighbours?.endStretch(token);
    if (!this.isLeavingOut && token >= this.#token) {
      const endsInToken =
        token === tape.end && tape.cut !== Cut.Nothing && stop > tape.startOf(token);
      this.#copyUpTo(token, endsInToken);
      if (endsInToken) this.#copyCutToken(stop);
    }
    this.#handOn(this.#endOfSettled());
    if (draft.gapSize > this.#mostHeld) throw this.#gapTooLarge(token);
  }

  remove(token: number): void {
    this.#copyUpTo(token);
    this.#draft.dropMember();
    this.isLeavingOut = true;
  }

  replace(token: number, value: NewValue, depth: number): void {
    this.#copyUpTo(token);
    this.#draft.dropValue();
    this.#replacement = { value, depth };
    this.isLeavingOut = true;
  }

  goOnAt(token: number): void {
    const last = token - Token.Size;
    if (this.#replacement) this.#writeReplacement(this.#replacement, last);
    this.#replacement = undefined;
    this.#token = token;
    this.#address = this.#tape.stopOf(last);
    this.#followsEdit = true;
    this.isLeavingOut = false;
  }

  rename(token: number, name: RuledName): void {
    let quoted = this.#quotedNames.get(name);
    if (quoted === undefined) this.#quotedNames.set(name, (quoted = bytesOfText(name.quoted.text)));
    this.#copyUpTo(token);
    this.#draft.rename(quoted);
  }

  add(close: number, members: readonly NewMember[], depth: number): void {
    const draft = this.#draft;
    const neighbours = this.#neighbours as Neighbours;
    this.#copyUpTo(close);
    neighbours.readUpTo(close);
    this.#addValue(additionText(members, draft.takeGap(), neighbours, depth));
  }

  passCutString(isKept: boolean): void {
    if (!this.#tape.isFaulty) this.#keepsCutString = isKept;
  }

  finish(): void {
    const draft = this.#draft;
    if (draft.hasHole) draft.closeHole(Next.Nothing);
    this.#write(decodeText(draft.text.view()));
  }

  /** It waits for the end of the old value, whose layout it follows. */
  #writeReplacement({ value, depth }: { value: NewValue; depth: number }, last: number): void {
    const neighbours = this.#neighbours as Neighbours;
    const wasContainer = this.#tape.kindAt(last) >= Token.EndArray;
    neighbours.readUpTo(last + Token.Size);
    const text = replacementText(value, wasContainer, neighbours, depth);
    if (depth === 0) this.#draft.separateFrom(text.charCodeAt(0));
    this.#addValue(text);
  }

  #addValue(text: string): void {
    const draft = this.#draft;
    draft.addValue(text);
    if (draft.text.length > MOST_DECODED) this.#handOn(draft.text.length);
  }

  /** Copies all before `token`. Unless `isThere`, that may only mark the end of the stretch. */
  #copyUpTo(token: number, isThere = true): void {
    const tape = this.#tape;
    const draft = this.#draft;
    let first = this.#token;
    let last = token - Token.Size;
    while (first < token && tape.kindAt(first) >= Token.BeginDocument) first += Token.Size;
    if (last >= this.#token) this.#isBetweenDocuments = tape.kindAt(last) === Token.EndDocument;
    while (last >= first && tape.kindAt(last) >= Token.BeginDocument) last -= Token.Size;
    if (this.#followsEdit && (first < token || isThere)) this.#finishEditAt(first);
    const shift = draft.text.length - this.#address;
    this.#copyBytes(tape.startOf(token));
    this.#token = token;
    if (last < first) return;
    this.#isInLongString = false;
    if (tape.kindAt(last) !== Token.Name) return this.#beginGapAfter(last, shift);
    if (last > first) this.#beginGapAfter(last - Token.Size, shift);
    draft.nameStart = tape.isContinued(last) ? draft.cutStart : tape.startOf(last) + shift;
    draft.nameEnd = tape.stopOf(last) + shift;
    draft.cutStart = NOWHERE;
  }

  #beginGapAfter(token: number, shift: number): void {
    const tape = this.#tape;
    const opens = tape.opens(token);
    this.#draft.beginGap(shift + (opens ? tape.startOf(token) + 1 : tape.stopOf(token)), opens);
  }

  /** The gap after an edit ends at `token`. */
  #finishEditAt(token: number): void {
    const tape = this.#tape;
    const draft = this.#draft;
    const start = tape.startOf(token);
    const kind = tape.kindAt(token);
    const closes = kind === Token.EndArray || kind === Token.EndObject;
    this.#followsEdit = false;
    this.#copyBytes(start);
    if (draft.hasHole) draft.closeHole(closes ? Next.Bracket : Next.Member);
    draft.separateFrom(tape.bytes[start] as number);
  }

  #copyBytes(stop: number): void {
    if (stop <= this.#address) return;
    this.#draft.text.appendRange(this.#tape.bytes, this.#address, stop);
    this.#address = stop;
  }

  /** A short string waits for its end, so that the text before an error does not depend on chunks. */
  #copyCutToken(stop: number): void {
    const draft = this.#draft;
    if (this.#keepsCutString === false) return;
    if (draft.cutStart === NOWHERE) draft.cutStart = draft.text.length;
    this.#copyBytes(stop);
    this.#isInLongString ||=
      this.#keepsCutString === true && draft.text.length - draft.cutStart >= PIECE_LENGTH;
    if (this.#isInLongString) draft.beginGap(draft.text.length);
  }

  /** The place in the draft before which nothing will change. */
  #endOfSettled(): number {
    const draft = this.#draft;
    if (!this.#editsGaps) return draft.gapEnd;
    return this.#isBetweenDocuments && !this.isLeavingOut
      ? draft.endOfWholeLines()
      : draft.gap.start;
  }

  #handOn(end: number): void {
    if (end === 0) return;
    const tape = this.#tape;
    const bytes = this.#draft.text.bytes.subarray(0, end);
    if (end <= MOST_DECODED) tape.bytes.set(bytes, Bytes.Copy);
    const text =
      end <= MOST_DECODED ? decodeBatch(tape, Bytes.Copy, Bytes.Copy + end) : decodeText(bytes);
    this.#draft.dropBefore(end);
    this.#write(text);
  }

  #gapTooLarge(token: number): JsonLimitError {
    const tape = this.#tape;
    const excess = 'The blanks and comments between two values are larger';
    return pastLimit('max-match-size', excess, this.#mostHeld, tape.locateToken(token));
  }
}
