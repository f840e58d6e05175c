import type { Tape, TapeConsumer } from '../tape/tape.js';
import { tokenAfter } from '../tape/token-nodes.js';
import { Bytes, Expect, Register, Token, Words } from '../lexer/core/layout.js';
import type { Settings } from '../options.js';
import type { PathState } from '../paths/automaton/automaton.js';
import { HeldText } from '../walk/held-text.js';
import { MatchMaker } from './match-maker.js';
import { nameFilterOf } from '../walk/name-filter.js';
import type { Selection } from './selection.js';
import { TapePlace } from '../walk/tape-place.js';
import { TextNodes } from '../walk/text-nodes.js';

/**
 * Selects straight from the tape, and leaps over whatever no path can reach. Filters and negative
 * indexes are decided in the window where they can be. Otherwise the text is held until they can,
 * and what then matters of it comes through here a second time.
 */
export class TapeSelector implements TapeConsumer {
  readonly #selection: Selection;
  readonly #settings: Settings;
  readonly #deliver: (found: unknown[]) => void;
  readonly #windowNodes: TextNodes;
  #maker: MatchMaker;
  #place: TapePlace;
  /** Outside arrays, the state of the next value. */
  #upcoming: PathState;
  #held: HeldText | undefined;
  /** Where filters look, and how far a node there is from its token on the tape. */
  #nodes: TextNodes;
  #nodeShift = 0;

  constructor(selection: Selection, settings: Settings, deliver: (found: unknown[]) => void) {
    selection.configure(settings);
    this.#selection = selection;
    this.#settings = settings;
    this.#deliver = deliver;
    this.#nodes = this.#windowNodes = new TextNodes(settings.duplicateNames);
    this.#maker = new MatchMaker(selection, settings);
    this.#upcoming = selection.root;
    this.#place = new TapePlace(selection.root);
  }

  consume(tape: Tape): void {
    this.#windowNodes.show(tape.workspace);
    this.#read(tape, this.#held ? this.#hold(Words.Tape, Bytes.Window) : Words.Tape);
    const isInValue = tape.workspace.words[Register.Expect] === Expect.Separator;
    if (tape.cutStart === tape.cursor || !isInValue || this.#held || this.#maker.isOpen) return;
    const next = this.#nextState();
    if (next.isUndecided) this.#beginHolding(tape, tape.end, 0);
    else if (next.isBuilt) {
      const size = (tape.end === Words.Tape ? tape.earlierSize : 0) + tape.cursor - tape.cutStart;
      this.#maker.checkSize(tape, size, tape.cursor, tape.end, this.#place.depth);
    }
  }

  needsCutValue(): boolean {
    return this.#held === undefined && (this.#maker.isOpen || this.#nextState().isBuilt);
  }

  commit(): void {
    const found = this.#selection.commit();
    if (found.length > 0) this.#deliver(found);
  }

  rollBack(): void {
    this.#selection.rollBack();
    this.#held = undefined;
    this.#maker = new MatchMaker(this.#selection, this.#settings);
    this.#place = new TapePlace(this.#selection.root);
  }

  #nextState(): PathState {
    const { isArray, state, index, length } = this.#place;
    return isArray ? state.element(index + 1, length) : this.#upcoming;
  }

  #read(tape: Tape, first: number): void {
    const maker = this.#maker;
    try {
      let token = maker.isOpen ? maker.resume(tape) : first;
      while ((token = this.#walk(tape, token)) < tape.end) {
        const { lookBack } = this.#place.state;
        token = this.#beginHolding(tape, token, this.#place.isArray ? lookBack : 0);
      }
    } finally {
      maker.flush(tape);
    }
  }

  /** Goes on to the end, or to a token from which on the text must be held, and returns that. */
  #walk(tape: Tape, token: number): number {
    const { end, workspace } = tape;
    const { words } = workspace;
    const selection = this.#selection;
    let place = this.#place;
    let next = this.#upcoming;

    while (token < end) {
      const kind = (words[token] as number) & Token.KindMask;
      if (kind === Token.Name) {
        const filter = nameFilterOf(place.state);
        token = filter.skipOthers(workspace, token, end);
        if (token === end || ((words[token] as number) & Token.KindMask) !== Token.Name) continue;
        next = filter.member(tape, token);
        place.nameToken = token;
      } else if (kind <= Token.BeginObject) {
        if (place.isArray) {
          const { state } = place;
          place.index++;
          next = state.hasIndexes ? state.element(place.index, place.length) : state.otherChild();
          if (next.isDead && place.index >= state.elementsThatMatter) {
            const rest = skipElements(words, token, end);
            if (rest !== token) {
              token = rest;
              continue;
            }
          }
        }
        if (next.isOfInterest) {
          if (next.isUndecided) {
            if (!this.#isAtHand(words, token)) {
              place.index--;
              break;
            }
            next = next.decide(this.#nodes, token + this.#nodeShift);
          }
          if (next.isBuilt) {
            token = this.#maker.begin(tape, token, next, place);
            continue;
          }
          if (next.isOfInterest) selection.note(next, place.at(tape, token));
          if (kind < Token.BeginArray) selection.leave(next);
        }
        if (kind >= Token.BeginArray) {
          if (next.isDead && words[token + 1] !== 0) {
            token = words[token + 1] as number;
            continue;
          }
          place = place.enter(next, kind === Token.BeginArray);
          if (kind === Token.BeginArray && next.lookBack > 0) {
            if (!this.#isAtHand(words, token)) break;
            place.length = this.#nodes.lengthOf(token + this.#nodeShift);
          }
        }
      } else if (kind <= Token.EndObject) {
        if (place.state.isOfInterest) selection.leave(place.state);
        place = place.outer as TapePlace;
      } else if (kind === Token.BeginDocument) next = selection.beginDocument();
      token += Token.Size;
    }
    place.keepNames(tape);
    this.#place = place;
    this.#upcoming = next;
    return token;
  }

  /** Whether the value is among the nodes. One past the limit is not, so that holding it refuses it. */
  #isAtHand(words: Int32Array, token: number): boolean {
    if (this.#nodes !== this.#windowNodes) return true;
    const end = tokenAfter(words, token);
    if (end === 0) return false;
    const size = (words[end - 1] as number) - ((words[token] as number) >> Token.StartShift);
    return size <= this.#settings.maxMatchSize;
  }

  /** Holds the value at `token`, or with a `lookBack` its elements. Returns the token to go on at. */
  #beginHolding(tape: Tape, token: number, lookBack: number): number {
    const { words } = tape.workspace;
    const start = token < tape.end ? (words[token] as number) >> Token.StartShift : tape.cutStart;
    this.#maker.flush(tape);
    this.#held = new HeldText(tape, token, lookBack, this.#settings);
    return this.#hold(lookBack > 0 ? token + Token.Size : token, start);
  }

  /** Holds more of the window, and releases the values whose state is known by then. */
  #hold(token: number, start: number): number {
    const held = this.#held as HeldText;
    const next = held.take(token, start);
    const { tokens, ready } = held;
    const place = this.#place;
    if (tokens.isComplete) this.#held = undefined;
    if (tokens.isClosed) place.length = place.index + 1 + tokens.count;
    let dead = 0;
    for (; dead < ready; dead++, place.index++) {
      if (!this.#nextState().decide(held.nodes, tokens.tokenOf(dead)).isDead) break;
    }
    held.drop(dead);
    if (dead < ready) this.#replay(held, ready - dead);
    held.drop(ready - dead);
    held.checkSize();
    return next;
  }

  #replay(held: HeldText, count: number): void {
    this.#nodes = held.nodes;
    try {
      held.replay(count, (again, node) => {
        this.#nodeShift = node - Words.Tape;
        this.#read(again, Words.Tape);
      });
    } finally {
      this.#nodes = this.#windowNodes;
      this.#nodeShift = 0;
    }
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
