import { decodeRange } from '../../decoding/text.js';
import { Char } from '../../lexer/core/characters.js';
import { Token } from '../../lexer/core/layout.js';
import type { Tape } from '../../tape/tape.js';
import { isBlank, isLineBreak } from './gap.js';

/** No indentation is longer. */
const LONGEST_LEAD = 0x1000;
const NO_TOKEN = 0;

/** The latest member at one depth. A token stands for its lead until that is asked for. */
interface Member {
  first: number;
  lead: string | undefined;
  value: number;
  colon: string | undefined;
}

/**
 * Remembers how the latest member at each depth of the input is laid out. The lead of a token is the
 * run of blanks, line breaks, commas and colons before it.
 */
export class Neighbours {
  readonly #members: Member[] = [];
  #depth = 0;
  /** The least depth in this stretch. */
  #shallowest = 0;
  #isAfterName = false;
  #tape!: Tape;
  #token = 0;
  #start = 0;
  /** The lead with which the last stretch ended. */
  #earlierLead = '';

  beginStretch(tape: Tape, token: number, start: number): void {
    this.#tape = tape;
    this.#token = token;
    this.#start = start;
    this.#shallowest = this.#depth;
  }

  endStretch(token: number): void {
    this.readUpTo(token);
    for (let depth = this.#shallowest; depth <= this.#depth + 1; depth++) {
      this.leadAt(depth);
      this.colonAt(depth);
    }
    this.#earlierLead = this.#leadOf(token);
  }

  readUpTo(end: number): void {
    const tape = this.#tape;
    let member = this.#at(this.#depth);
    let isAfterName = this.#isAfterName;
    let token = this.#token;
    for (; token < end; token += Token.Size) {
      const kind = tape.kindAt(token);
      if (kind <= Token.BeginObject) {
        if (isAfterName) member.value = token;
        else member.first = token;
        isAfterName = kind === Token.Name;
        if (kind < Token.BeginArray) continue;
        member = this.#at(++this.#depth);
        member.first = member.value = NO_TOKEN;
        member.lead = member.colon = undefined;
      } else if (kind <= Token.EndObject) {
        member = this.#at(--this.#depth);
        this.#shallowest = Math.min(this.#shallowest, this.#depth);
      }
    }
    this.#token = token;
    this.#isAfterName = isAfterName;
  }

  /** What stands before the latest member of a container, unless that has had none. */
  leadAt(depth: number): string | undefined {
    const member = this.#at(depth);
    if (member.first !== NO_TOKEN) member.lead = this.#leadOf(member.first);
    member.first = NO_TOKEN;
    return member.lead;
  }

  /** What stands between its name and its value. */
  colonAt(depth: number): string | undefined {
    const member = this.#at(depth);
    if (member.value !== NO_TOKEN) member.colon = this.#leadOf(member.value);
    member.value = NO_TOKEN;
    return member.colon;
  }

  #at(depth: number): Member {
    const members = this.#members;
    return (members[depth] ??= {
      first: NO_TOKEN,
      lead: undefined,
      value: NO_TOKEN,
      colon: undefined,
    });
  }

  #leadOf(token: number): string {
    const { bytes } = this.#tape;
    const end = this.#tape.startOf(token);
    const least = Math.max(this.#start, end - LONGEST_LEAD);
    let start = end;
    while (start > least && isInLead(bytes[start - 1])) start--;
    const lead = decodeRange(bytes, start, end);
    return start > this.#start ? lead : (this.#earlierLead + lead).slice(-LONGEST_LEAD);
  }
}

function isInLead(byte: number | undefined): boolean {
  return isBlank(byte) || isLineBreak(byte) || byte === Char.Comma || byte === Char.Colon;
}
