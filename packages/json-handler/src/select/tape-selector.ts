import { Expect, Register, Token, Words } from '../lexer/core/layout.js';
import type { PathState } from '../paths/automaton.js';
import type { JsonPathKeys } from '../paths/format.js';
import type { Settings } from '../options.js';
import type { Tape, TapeConsumer } from '../engine/tape.js';
import { MatchMaker, type Place } from './match-maker.js';
import { NameFilter } from './name-filter.js';

/** One depth of the document, reused for each container there. The outermost stands for documents. */
class Level implements Place {
  readonly outer: Level | undefined;
  readonly depth: number;
  inner: Level | undefined;
  state: PathState;
  isArray = false;
  index = -1;
  /** Made only to tell paths. */
  name = '';

  constructor(state: PathState, outer?: Level) {
    this.state = state;
    this.outer = outer;
    this.depth = outer ? outer.depth + 1 : 0;
  }

  enter(state: PathState, isArray: boolean): Level {
    const inner = (this.inner ??= new Level(state, this));
    inner.state = state;
    inner.isArray = isArray;
    inner.index = -1;
    return inner;
  }

  keys(): JsonPathKeys {
    return keysOf(this);
  }
}

function keysOf(level: Level): JsonPathKeys {
  const keys: JsonPathKeys = [];
  for (; level.outer; level = level.outer) keys.push(level.isArray ? level.index : level.name);
  return keys.reverse();
}

/** Selects straight from the tape, and leaps over whatever no path can reach. */
export class TapeSelector implements TapeConsumer {
  readonly #root: PathState;
  readonly #settings: Settings;
  readonly #tellsPaths: boolean;
  readonly #deliver: (found: unknown[]) => void;
  #maker: MatchMaker;
  #level: Level;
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
    this.#level = new Level(root);
  }

  consume(tape: Tape): void {
    const maker = this.#maker;
    try {
      this.#walk(tape, maker.isOpen ? maker.resume(tape) : Words.Tape);
      const isInValue = tape.workspace.words[Register.Expect] === Expect.Separator;
      if (tape.cutStart < tape.cursor && isInValue && !maker.isOpen && this.needsCutValue()) {
        const earlier = tape.end === Words.Tape ? tape.earlierSize : 0;
        const size = earlier + tape.cursor - tape.cutStart;
        maker.checkSize(tape, size, tape.cursor, tape.end, this.#level.depth);
      }
    } finally {
      maker.flush(tape);
    }
  }

  needsCutValue(): boolean {
    const { isArray, state, index } = this.#level;
    const next = isArray ? state.element(index + 1) : this.#upcoming;
    return this.#maker.isOpen || next.selector !== undefined;
  }

  commit(): void {
    const found = this.#maker.takeFound();
    if (found.length > 0) this.#deliver(found);
  }

  rollBack(): void {
    this.#maker = new MatchMaker(this.#settings, this.#tellsPaths);
    this.#level = new Level(this.#root);
  }

  #walk(tape: Tape, token: number): void {
    const { end, workspace } = tape;
    const { words } = workspace;
    const maker = this.#maker;
    let level = this.#level;
    let next = this.#upcoming;

    while (token < end) {
      const kind = (words[token] as number) & Token.KindMask;
      if (kind === Token.Name) {
        const filter = (level.state.nameFilter ??= new NameFilter(level.state)) as NameFilter;
        const name = filter.skipOthers(workspace, token, end);
        if (name !== token) {
          token = name;
          continue;
        }
        next = filter.member(tape, token);
        if (this.#tellsPaths && !next.isDead) level.name = tape.stringAt(token);
      } else if (kind <= Token.BeginObject) {
        if (level.isArray) {
          next = level.state.element(++level.index);
          if (level.index >= level.state.elementsThatMatter) {
            const rest = skipElements(words, token, end);
            if (rest !== token) {
              token = rest;
              continue;
            }
          }
        }
        if (next.selector !== undefined) {
          token = maker.begin(tape, token, next, level);
          continue;
        }
        if (kind >= Token.BeginArray) {
          if (next.isDead && words[token + 1] !== 0) {
            token = words[token + 1] as number;
            continue;
          }
          level = level.enter(next, kind === Token.BeginArray);
        }
      } else if (kind <= Token.EndObject) level = level.outer as Level;
      else next = this.#root;
      token += Token.Size;
    }
    this.#level = level;
    this.#upcoming = next;
  }
}

/** Passes the rest of an array's elements, as far as they are whole. */
function skipElements(words: Int32Array, token: number, end: number): number {
  while (token < end) {
    const kind = (words[token] as number) & Token.KindMask;
    if (kind < Token.BeginArray) token += Token.Size;
    else if (kind <= Token.BeginObject && words[token + 1] !== 0)
      token = words[token + 1] as number;
    else break;
  }
  return token;
}
