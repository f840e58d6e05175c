import type { EventEmitter } from '../events/emitters/event-emitter.js';
import { RANGE_CHECK } from '../input/line-guard.js';
import type { Rehearsal, Tape, TapeConsumer } from '../tape/tape.js';
import { wideIntegerAt } from '../tape/wide-integers.js';
import { Token, Words } from '../lexer/core/layout.js';
import { TypeIndex } from './path-node.js';
import type { PathTally } from './path-tally.js';

/**
 * Counts tokens without making their strings and numbers, of which millions of different names
 * would fill the engine's table. The few whose values matter go through `emitter` to the handler.
 */
export class TapeOutliner implements TapeConsumer {
  readonly rehearsals: Rehearsal[];
  readonly #tally: PathTally;
  readonly #emitter: EventEmitter;

  constructor(tally: PathTally, emitter: EventEmitter) {
    this.rehearsals = emitter.settings.numbers === 'auto' ? [RANGE_CHECK] : [];
    this.#tally = tally;
    this.#emitter = emitter;
  }

  needsCutValue(tape: Tape): boolean {
    return this.#emitter.needsCutValue(tape);
  }

  consume(tape: Tape): void {
    for (let token: number = Words.Tape; token < tape.end; token += Token.Size) {
      if (tape.isContinued(token) || !this.#count(tape, token)) {
        this.#emitter.consume(tape, token, token + Token.Size);
      }
    }
    this.#emitter.consume(tape, tape.end);
  }

  /** Says whether that was all there is to do for the token. */
  #count(tape: Tape, token: number): boolean {
    const tally = this.#tally;
    switch (tape.kindAt(token)) {
      case Token.Name:
        if (!tally.needsName) return true;
        if (spells(tape, token, tally.likelyName)) tally.takeLikelyName();
        else tally.name(tape.stringAt(token));
        return true;
      case Token.String:
        return tally.countIfExampleIsKnown(TypeIndex.String);
      case Token.Integer:
        if (tape.isWide(token) && !tally.upcoming.hasLargeIntegers) {
          if (typeof wideIntegerAt(tape, token) === 'bigint') return false;
        }
        return tally.countIfExampleIsKnown(TypeIndex.Number);
      case Token.Decimal:
        // A wide one may be out of range, which is an error.
        return !tape.isWide(token) && tally.countIfExampleIsKnown(TypeIndex.Number);
      case Token.True:
      case Token.False:
        return tally.countIfExampleIsKnown(TypeIndex.Boolean);
      case Token.Null:
        tally.count(TypeIndex.Null);
        return true;
      case Token.BeginArray:
        tally.enter(TypeIndex.Array);
        return true;
      case Token.BeginObject:
        tally.enter(TypeIndex.Object);
        return true;
      case Token.EndArray:
      case Token.EndObject:
        tally.leave();
        return true;
      default:
        return tape.kindAt(token) === Token.EndDocument;
    }
  }
}

/** Whether a token is this name, written in plain ASCII. */
function spells(tape: Tape, token: number, name: string | undefined): boolean {
  const { bytes } = tape;
  const start = tape.startOf(token) + 1;
  const length = tape.stopOf(token) - 1 - start;
  if (name?.length !== length || tape.isEscaped(token)) return false;
  for (let at = 0; at < length; at++) {
    const byte = bytes[start + at] as number;
    if (byte !== name.charCodeAt(at) || byte > 0x7f) return false;
  }
  return true;
}
