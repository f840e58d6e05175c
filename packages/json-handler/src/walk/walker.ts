import type { JsonLocation, Position } from '../errors/location.js';
import { Bytes, Token, Words } from '../lexer/core/layout.js';
import type { Settings } from '../options.js';
import { deadState, type PathState } from '../paths/automaton/automaton.js';
import type { ValuePlace } from '../paths/automaton/point.js';
import type { NodeKind } from '../paths/filter/nodes.js';
import type { JsonPathKeys } from '../paths/format.js';
import type { Trail } from '../paths/trail.js';
import { Backlog } from '../results/backlog.js';
import { detach } from '../tape/detach.js';
import { Cut, type Rehearsal, type Tape, type TapeConsumer } from '../tape/tape.js';
import { TextNodes } from '../tape/nodes/text-nodes.js';
import { nodeKindOf } from '../tape/nodes/token-nodes.js';
import { HeldText } from './held-text.js';
import { Level } from './level.js';
import { SizeLimit } from './size-limit.js';
import type { ShowTokens, TapeVisitor } from './visitor.js';

/** Marks a tape as a replay. A token plus `shift` is its node among the held ones. */
interface Replay {
  readonly held: HeldText;
  readonly shift: number;
}

/**
 * Follows paths over the tape, and leaps over whatever none can reach. Filters and negative indexes
 * are decided in the window where they can be. Otherwise the text is held until they can, and what
 * then matters of it is replayed through here. During a visit, it is the place of that value.
 */
export class TapeWalker implements TapeConsumer, ValuePlace {
  rehearsals: readonly Rehearsal[] = [];
  readonly #visitor: TapeVisitor;
  readonly #settings: Settings;
  readonly #backlog: Backlog;
  readonly #limit: SizeLimit;
  readonly #windowNodes: TextNodes;
  #level = new Level(deadState());
  #held: HeldText | undefined = undefined;
  /** The tape of the stretch, and the token before which all has been dealt with. */
  #tape!: Tape;
  #token = 0;
  /** Tells one stretch from another. */
  #stretch = 0;
  #replay: Replay | undefined = undefined;

  /** The walk stops after a visit during which the `backlog` was paused. */
  constructor(visitor: TapeVisitor, settings: Settings, backlog = new Backlog()) {
    this.#visitor = visitor;
    this.#settings = settings;
    this.#backlog = backlog;
    this.#limit = new SizeLimit(visitor.maxBuiltSize ?? settings.maxMatchSize);
    this.#windowNodes = new TextNodes(settings.duplicateNames);
  }

  get depth(): number {
    return this.#level.depth;
  }

  get kind(): NodeKind {
    return nodeKindOf(this.#tape.kindAt(this.#token));
  }

  /** Tells the object around the value from all others at its depth. It is 0 outside objects. */
  get object(): number {
    return this.#level.isArray ? 0 : this.#level.serial;
  }

  trail(): Trail {
    return this.#level.trail(this.#tape);
  }

  shownKeys(): JsonPathKeys {
    return this.#tape.keysAt(this.#token);
  }

  position(): Position {
    return this.#tape.positionOf(this.#token);
  }

  locate(): JsonLocation {
    return this.#tape.locateToken(this.#token);
  }

  /** Shows all tokens of the visited value, which `needsWhole` has asked for, ahead of the walk. */
  showValue(show: ShowTokens): void {
    const tape = this.#tape;
    const token = this.#token;
    const end = tape.after(token);
    if (end !== 0) return show(tape, token, end);
    const { held, shift } = this.#replay as Replay;
    held.replayNode(token + shift, tape, token, (again) => show(again, Words.Tape, again.end));
  }

  consume(tape: Tape): void {
    this.#read(tape, Words.Tape, Bytes.Window, undefined);
  }

  needsCutValue(tape: Tape): boolean {
    if (this.#visitor.copiesAll) return tape.cut === Cut.Number;
    return this.#held === undefined && this.#limit.isWatching;
  }

  /** What is held may have matches that no more input could have taken back. */
  onInputError(): void {
    this.#backlog.run(() => {
      const held = this.#held;
      if (held === undefined) return;
      held.abandon();
      if (this.#visitor.copiesAll) return this.#showUnfinished(held);
      this.#level.leastLength = this.#level.index + 1 + held.tokens.count;
      this.#release(held);
    });
  }

  #showUnfinished(held: HeldText): void {
    if (held.tokens.lookBack > 0 || this.#level.nextState().isUndecided) return;
    this.#visitor.visitUnfinished?.((show) => {
      held.replay(held.tokens.count, new Backlog(), (again) => show(again, Words.Tape, again.end));
    });
  }

  /** Reads a tape from `token`, and from the byte at `start`, in turns of walking and holding. */
  #read(tape: Tape, token: number, start: number, replay: Replay | undefined): void {
    for (;;) {
      if (this.#backlog.isPaused) return this.#readLater(tape, token, start, replay);
      const held = replay ? undefined : this.#held;
      if (held) {
        token = this.#hold(held, tape, token, start);
        start = held.stop - tape.base;
        if (this.#held) break;
      } else {
        this.#replay = replay;
        if (this.#readStretch(tape, token, start)) break;
        token = this.#token;
        start = tape.startOf(token);
      }
    }
    if (!replay) this.#limit.check(tape, tape.end, tape.stop);
  }

  #readLater(tape: Tape, token: number, start: number, replay: Replay | undefined): void {
    const lend = detach(tape);
    this.#backlog.run(() => lend((copy) => this.#read(copy, token, start, replay)));
  }

  /** Walks up to a pause, or a value that must be held, or the end, and says whether it is the end. */
  #readStretch(tape: Tape, first: number, start: number): boolean {
    const visitor = this.#visitor;
    let isAtEnd = false;
    this.#tape = tape;
    this.#token = first;
    this.#stretch++;
    this.#windowNodes.show(tape);
    visitor.beginStretch(tape, first, start);
    try {
      const token = (this.#token = this.#walk(tape, first));
      if (visitor.needsPaths) this.#level.keepNames(tape);
      if (this.#backlog.isPaused) return false;
      isAtEnd = token === tape.end && this.#passCut(tape);
      if (!isAtEnd) this.#held = new HeldText(tape, token, this.#level.lookBack, this.#settings);
      return isAtEnd;
    } finally {
      visitor.endStretch(this.#token, isAtEnd ? tape.stop : tape.startOf(this.#token));
    }
  }

  #walk(tape: Tape, token: number): number {
    const { end } = tape;
    while (token < end) {
      const kind = tape.kindAt(token);
      const level = this.#level;
      if (kind === Token.Name) token = level.readNames(tape, token);
      else if (kind <= Token.BeginObject) {
        const state = level.nextState();
        const mayNeedHold = level.lookBack > 0 || (state.isOfInterest && this.#needsAtHand(state));
        if (mayNeedHold && !this.#mayPass(tape, token)) break;
        level.index++;
        if (!state.isOfInterest) token = this.#pass(tape, token, state);
        else {
          token = this.#visit(tape, token, state);
          if (this.#backlog.isPaused) break;
        }
      } else {
        if (kind <= Token.EndObject) {
          this.#level = level.outer as Level;
          if (level.visited) this.#leave(tape, token, level.visited);
        } else if (kind === Token.BeginDocument) level.upcoming = this.#visitor.beginDocument();
        token += Token.Size;
      }
    }
    return token;
  }

  #needsAtHand(state: PathState): boolean {
    if (this.#level.lookBack > 0 || state.isUndecided) return true;
    return state.isOfInterest && this.#visitor.needsWhole(state);
  }

  #mayPass(tape: Tape, token: number): boolean {
    return (
      (this.#replay !== undefined || this.#level.lookBack === 0) && this.#isAtHand(tape, token)
    );
  }

  /** Whether a value is among the nodes. One past the limit is not, so that holding it refuses it. */
  #isAtHand(tape: Tape, token: number): boolean {
    if (this.#replay) return true;
    const end = tape.after(token);
    if (end === 0) return false;
    return tape.stopOf(end - Token.Size) - tape.trueStartOf(token) <= this.#settings.maxMatchSize;
  }

  #nodes(): TextNodes {
    return this.#replay?.held.nodes ?? this.#windowNodes;
  }

  /** Each of these takes a value that begins, and returns the token to go on at. */
  #visit(tape: Tape, token: number, state: PathState): number {
    const { isUndecided } = state;
    if (isUndecided) {
      state = state.decide(this.#nodes(), token + (this.#replay?.shift ?? 0));
      if (!state.isOfInterest) return this.#pass(tape, token, state);
    }
    const end = tape.after(token);
    this.#token = token;
    if (end !== 0 && this.#visitor.takeRun) {
      const isAlone = isUndecided || !this.#level.hasLikeMembers;
      const next = this.#visitor.takeRun(state, token, isAlone ? end : tape.end);
      if (next !== token) return this.#skipDead(next);
    }
    return this.#visitAlone(tape, token, end, state);
  }

  #visitAlone(tape: Tape, token: number, end: number, state: PathState): number {
    if (state.isBuilt && !this.#isAtHand(tape, token)) {
      this.#limit.watch(tape, token, this.depth, end && tape.stopOf(end - Token.Size));
    }
    const inside = this.#visitor.visit(state, token) ? state : deadState();
    if (end === 0 || (inside.leadsOn && tape.opens(token))) {
      return this.#enter(tape, token, inside, end, state);
    }
    this.#leave(tape, end - Token.Size, state);
    return end;
  }

  #pass(tape: Tape, token: number, state: PathState): number {
    const end = tape.after(token);
    if (end === 0 || (state.leadsOn && end > token + Token.Size))
      return this.#enter(tape, token, state, end);
    return this.#skipDead(end);
  }

  /** From between two elements, leaps to the end of an array whose others no path reaches. */
  #skipDead(token: number): number {
    const level = this.#level;
    if (!level.isArray || level.index + 1 < level.state.elementsThatMatter) return token;
    return level.stretch === this.#stretch ? level.closer : skipElements(this.#tape, token);
  }

  #enter(tape: Tape, token: number, state: PathState, end: number, visited?: PathState): number {
    const level = (this.#level = this.#level.enter(state, tape.kindAt(token) === Token.BeginArray));
    level.visited = visited;
    level.closer = end - Token.Size;
    level.stretch = end === 0 ? -1 : this.#stretch;
    if (state.lookBack > 0 && level.isArray) this.#measure(tape, token, level);
    return token + Token.Size;
  }

  /** Finds the length of an array for a negative index, or has its last elements held. */
  #measure(tape: Tape, token: number, level: Level): void {
    const node = token + (this.#replay?.shift ?? 0);
    if (this.#isAtHand(tape, token)) {
      level.leastLength = this.#nodes().lengthOf(node);
      if (this.#nodes().isWhole(node)) level.length = level.leastLength;
    } else level.lookBack = level.state.lookBack;
  }

  #leave(tape: Tape, last: number, state: PathState): void {
    this.#token = last;
    if (this.#limit.depth === this.#level.depth) {
      this.#limit.check(tape, last, tape.stopOf(last));
      this.#limit.end();
    }
    this.#visitor.leave(state, last + Token.Size);
  }

  /** Deals with a string or a number that the tape ends in. Says no if that must be held. */
  #passCut(tape: Tape): boolean {
    if (tape.cut < Cut.String || this.#replay) return true;
    const state = this.#level.nextState();
    if (this.#needsAtHand(state)) return false;
    if (state.isBuilt) this.#limit.watch(tape, tape.end, this.depth, tape.stop);
    if (tape.cut === Cut.String) this.#visitor.visitCutString?.(state);
    return true;
  }

  /** Holds more of the window, and releases the values whose state is known by then. */
  #hold(held: HeldText, tape: Tape, token: number, start: number): number {
    const next = held.take(tape, token, start);
    const { tokens } = held;
    const level = this.#level;
    if (tokens.isComplete) this.#held = undefined;
    if (tokens.isClosed) level.length = level.leastLength = level.index + 1 + tokens.count;
    this.#release(held, tape);
    const overflow = held.overflowAt(tape);
    if (overflow) {
      // A value that is built around the held ones has begun before them.
      this.#limit.check(tape, token, tape.stop);
      this.#backlog.run(() => {
        throw overflow;
      });
    }
    return next;
  }

  #release(held: HeldText, tape?: Tape): void {
    const { tokens, nodes, ready } = held;
    const level = this.#level;
    const mayDrop = !this.#visitor.copiesAll && !this.#limit.isWatching;
    let dead = 0;
    for (; mayDrop && dead < ready; dead++, level.index++) {
      if (!level.nextState().decide(nodes, tokens.tokenOf(dead)).isDead) break;
    }
    held.drop(dead, tape);
    held.replay(ready - dead, this.#backlog, (again, shift) => {
      this.#read(again, Words.Tape, Bytes.Window, { held, shift });
    });
    held.drop(ready - dead, tape);
  }
}

/** Passes the elements that are whole on the tape. */
function skipElements(tape: Tape, token: number): number {
  while (token < tape.end && tape.kindAt(token) <= Token.BeginObject && tape.after(token) !== 0) {
    token = tape.after(token);
  }
  return token;
}
