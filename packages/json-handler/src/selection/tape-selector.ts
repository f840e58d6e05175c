import { Expect, Register, Token, Words } from '../lexer/core/layout.js';
import type { PathState } from '../paths/automaton.js';
import type { JsonPathKeys } from '../paths/format.js';
import type { Settings } from '../reading/options.js';
import type { Tape, TapeConsumer } from '../reading/tape.js';
import { MatchMaker } from './match-maker.js';
import { NameFilter } from './name-filter.js';

/** Selects straight from the tape, and leaps over whatever no path can reach. */
export class TapeSelector implements TapeConsumer {
  readonly #root: PathState;
  readonly #settings: Settings;
  readonly #tellsPaths: boolean;
  readonly #deliver: (found: unknown[]) => void;
  #maker: MatchMaker;
  /** The state of each open container, and its latest key. Names are made only to tell paths. */
  #states: PathState[] = [];
  #keys: JsonPathKeys = [];
  /** Outside arrays, the state of the next value. */
  #upcoming: PathState;

  /** `deliver` gets lists of values, or of matches if `tellsPaths`. */
  constructor(
    root: PathState,
    settings: Settings,
    tellsPaths: boolean,
    deliver: (found: unknown[]) => void,
  ) {
    this.#root = this.#upcoming = root;
    this.#settings = settings;
    this.#tellsPaths = tellsPaths;
    this.#deliver = deliver;
    this.#maker = new MatchMaker(settings, tellsPaths);
  }

  consume(tape: Tape): void {
    const maker = this.#maker;
    try {
      this.#walk(tape, maker.isOpen ? maker.resume(tape) : Words.Tape);
      const isInValue = tape.workspace.words[Register.Expect] === Expect.Separator;
      if (tape.cutStart < tape.cursor && isInValue && !maker.isOpen && this.needsCutValue()) {
        const earlier = tape.end === Words.Tape ? tape.earlierSize : 0;
        const size = earlier + tape.cursor - tape.cutStart;
        maker.checkSize(tape, size, tape.cursor, tape.end, this.#keys.length);
      }
    } finally {
      maker.flush(tape);
    }
  }

  needsCutValue(): boolean {
    const key = this.#keys.at(-1);
    const next = typeof key === 'number' ? this.#states.at(-1)?.element(key + 1) : this.#upcoming;
    return this.#maker.isOpen || next?.selector !== undefined;
  }

  commit(): void {
    const found = this.#maker.takeFound();
    if (found.length > 0) this.#deliver(found);
  }

  rollBack(): void {
    this.#maker = new MatchMaker(this.#settings, this.#tellsPaths);
    this.#states = [];
    this.#keys = [];
  }

  #walk(tape: Tape, token: number): void {
    const { end } = tape;
    const { words } = tape.workspace;
    const states = this.#states;
    const keys = this.#keys;
    let next = this.#upcoming;

    while (token < end) {
      const kind = (words[token] as number) & Token.KindMask;
      const top = states.length - 1;
      if (kind === Token.Name) {
        const filter = ((states[top] as PathState).nameFilter ??= new NameFilter(
          states[top] as PathState,
        ));
        if (filter.skipsOthers) {
          const name = skipMembers(words, token, end, filter.lengths);
          if (name !== token) {
            token = name;
            continue;
          }
        }
        next = filter.member(tape, token);
        if (this.#tellsPaths && (next.leadsOn || next.selector !== undefined)) {
          keys[top] = tape.stringAt(token);
        }
      } else if (kind <= Token.BeginObject) {
        const key = top < 0 ? '' : (keys[top] as string | number);
        if (typeof key === 'number')
          next = (states[top] as PathState).element((keys[top] = key + 1));
        if (next.selector !== undefined) {
          token = this.#maker.begin(tape, token, next, keys);
          continue;
        }
        if (kind >= Token.BeginArray) {
          if (!next.leadsOn && words[token + 1] !== 0) {
            token = words[token + 1] as number;
            continue;
          }
          states.push(next);
          keys.push(kind === Token.BeginArray ? -1 : '');
        }
      } else if (kind <= Token.EndObject) {
        states.pop();
        keys.pop();
      } else next = this.#root;
      token += Token.Size;
    }
    this.#upcoming = next;
  }
}

/** Passes whole members whose names have none of the `lengths`, which most members do. */
function skipMembers(words: Int32Array, token: number, end: number, lengths: number): number {
  while (token + Token.Size < end) {
    const head = words[token] as number;
    if ((head & (Token.KindMask | Token.Escaped | Token.Continued)) !== Token.Name) break;
    if ((lengths >> ((words[token + 1] as number) - (head >> Token.StartShift))) & 1) break;
    const value = token + Token.Size;
    if (((words[value] as number) & Token.KindMask) < Token.BeginArray) token = value + Token.Size;
    else if (words[value + 1] !== 0) token = words[value + 1] as number;
    else break;
  }
  return token;
}
