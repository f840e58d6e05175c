import { isInStringValue } from '../tape/cut-string.js';
import type { Tape, TapeConsumer } from '../tape/tape.js';
import { Token, Words } from '../lexer/core/layout.js';
import type { Settings } from '../options.js';
import type { PathState } from '../paths/automaton/automaton.js';
import { nameFilterOf } from '../walk/name-filter.js';
import { TapePlace } from '../walk/tape-place.js';
import { TextNodes } from '../walk/text-nodes.js';
import { checkOutcome } from './outcome-writer.js';
import { KEEP, REMOVE, type Replacer, type RuleSet } from './rules.js';
import { StringCopier } from './string-copier.js';
import { TapeCopier } from './tape-copier.js';
import { ValueRewriter } from './value-rewriter.js';

/** Takes a value that spans windows, a window at a time. */
interface SpanTaker {
  /** The value fills the window from `first` on. */
  goOn(tape: Tape, first: number): void;
  end(tape: Tape, first: number, end: number): void;
}

/** Such a value, which has no taker if it is removed, and how many of its containers are open. */
interface SpanningValue {
  readonly taker: SpanTaker | undefined;
  depth: number;
}

/**
 * Applies rules straight on the tape, and has all that they leave alone copied from its bytes. Only
 * a value that spans windows and cannot be copied or dropped token by token goes through events.
 */
export class TapeRewriter implements TapeConsumer {
  readonly #rules: RuleSet;
  readonly #copier: TapeCopier;
  readonly #values: ValueRewriter;
  readonly #strings: StringCopier;
  readonly #nodes: TextNodes;
  #place: TapePlace;
  /** Outside arrays, the state of the next value. */
  #upcoming: PathState;
  /** The tokens from here up to the walk are still to be copied. */
  #uncopied: number = Words.Tape;
  #spanning: SpanningValue | undefined = undefined;

  constructor(rules: RuleSet, settings: Settings, indent: string, write: (text: string) => void) {
    this.#rules = rules;
    this.#copier = new TapeCopier(indent, settings.documents !== 'one', write);
    this.#values = new ValueRewriter(rules, settings, indent, this.#copier);
    this.#strings = new StringCopier(this.#copier);
    this.#nodes = new TextNodes(settings.duplicateNames);
    this.#place = new TapePlace(rules.root);
    this.#upcoming = rules.root;
  }

  get hasDocument(): boolean {
    return this.#copier.hasDocument;
  }

  /** Strings go in pieces, so only a number is held. */
  needsCutValue(tape: Tape): boolean {
    return !isInStringValue(tape);
  }

  consume(tape: Tape): void {
    this.#copier.show(tape);
    this.#nodes.show(tape.workspace);
    try {
      this.#walk(tape, this.#finishCutToken(tape));
      if (this.#spanning === undefined) this.#finishWindow(tape);
      this.#place.keepNames(tape);
    } catch (error) {
      this.#values.salvage();
      throw error;
    } finally {
      this.#copier.flush();
    }
  }

  /** Deals with what the last window has left open, and returns the token after that. */
  #finishCutToken(tape: Tape): number {
    const first = (this.#uncopied = Words.Tape);
    if (this.#spanning) return this.#followSpanning(tape, first);
    const head = tape.workspace.words[first] as number;
    if (tape.end === first || (head & Token.Continued) === 0) return first;
    if ((head & Token.KindMask) !== Token.Name)
      return this.#beginSpanning(tape, first, this.#nextState());
    const name = tape.stringAt(first);
    this.#copier.heldName = name;
    this.#place.setName(name);
    this.#upcoming = this.#place.state.member(name);
    return (this.#uncopied = first + Token.Size);
  }

  #walk(tape: Tape, token: number): void {
    const { end, workspace } = tape;
    const { words } = workspace;
    let place = this.#place;
    let next = this.#upcoming;

    while (token < end) {
      const kind = (words[token] as number) & Token.KindMask;
      if (kind === Token.Name) {
        const filter = nameFilterOf(place.state);
        const name = filter.skipOthers(workspace, token, end);
        if (name !== token) {
          token = name;
          continue;
        }
        next = filter.member(tape, token);
        place.nameToken = token;
      } else if (kind <= Token.BeginObject) {
        if (place.isArray) next = place.state.element(++place.index, place.length);
        if (next.isOfInterest || next.lookBack > 0) {
          this.#place = place;
          if (next.isUndecided && this.#isAtHand(tape, token))
            next = next.decide(this.#nodes, token);
          const after = this.#applyRule(tape, token, next);
          if (after !== token) {
            token = after;
            continue;
          }
        }
        if (kind >= Token.BeginArray) {
          if (!next.leadsOn && words[token + 1] !== 0) {
            token = words[token + 1] as number;
            continue;
          }
          place = place.enter(next, kind === Token.BeginArray);
          if (next.lookBack > 0 && place.isArray) place.length = this.#nodes.lengthOf(token);
        }
      } else if (kind <= Token.EndObject) place = place.outer as TapePlace;
      else next = this.#rules.root;
      token += Token.Size;
    }
    this.#place = place;
    this.#upcoming = next;
  }

  /** Returns the token after the value, or the value's own if it is passed on. */
  #applyRule(tape: Tape, token: number, state: PathState): number {
    const kind = (tape.workspace.words[token] as number) & Token.KindMask;
    const needsLength = state.lookBack > 0 && kind === Token.BeginArray;
    if (state.isUndecided || (needsLength && !this.#isAtHand(tape, token))) {
      return this.#beginSpanning(tape, token, state);
    }
    const rule = this.#rules.ruleAt(state);
    if (rule === undefined) return token;
    const end = endOfValue(tape, token);
    if (end === 0) return this.#beginSpanning(tape, token, state);
    if (rule !== REMOVE) return this.#callRule(tape, token, end, rule);
    this.#copyUpToMember(tape, token);
    return this.#dropUpTo(end);
  }

  /** Whether a value is whole in the window. One past the limit is not, so that holding it refuses it. */
  #isAtHand(tape: Tape, token: number): boolean {
    const { words } = tape.workspace;
    const end = endOfValue(tape, token);
    const start = (words[token] as number) >> Token.StartShift;
    return end !== 0 && (words[end - 1] as number) - start <= this.#values.settings.maxMatchSize;
  }

  #callRule(tape: Tape, token: number, end: number, rule: Replacer): number {
    // What comes before the value is written first, since the rule may throw.
    this.#copyUpToMember(tape, token);
    const path = this.#place.keys(tape);
    const outcome = rule(this.#values.build(tape, token, end), path.slice());
    if (outcome === KEEP) return token;
    if (outcome === REMOVE) return this.#dropUpTo(end);
    checkOutcome(outcome, path);
    this.#copier.copy(this.#uncopied, token);
    this.#values.write(outcome, path);
    return (this.#uncopied = end);
  }

  /** Copies all that comes before the value at `token`, but for its name. */
  #copyUpToMember(tape: Tape, token: number): void {
    const previous = token - Token.Size;
    const hasName =
      token > this.#uncopied &&
      ((tape.workspace.words[previous] as number) & Token.KindMask) === Token.Name;
    const member = hasName ? previous : token;
    this.#copier.copy(this.#uncopied, member);
    this.#uncopied = member;
  }

  /** Copies all that comes before the value at `token`, and leaves its name with the copier. */
  #holdName(tape: Tape, token: number): void {
    this.#copyUpToMember(tape, token);
    if (this.#uncopied < token) this.#copier.heldName = tape.stringAt(this.#uncopied);
    this.#uncopied = token;
  }

  #dropUpTo(end: number): number {
    this.#copier.heldName = undefined;
    return (this.#uncopied = end);
  }

  #finishWindow(tape: Tape): void {
    if (isInStringValue(tape)) this.#beginSpanning(tape, tape.end, this.#nextState());
    else this.#holdName(tape, tape.end);
  }

  /** Moves on to a value that the walk does not see. */
  #nextState(): PathState {
    const place = this.#place;
    return place.isArray ? place.state.element(++place.index) : this.#upcoming;
  }

  #beginSpanning(tape: Tape, token: number, state: PathState): number {
    this.#holdName(tape, token);
    this.#spanning = { taker: this.#takerFor(tape, token, state), depth: 0 };
    return this.#followSpanning(tape, token);
  }

  #takerFor(tape: Tape, token: number, state: PathState): SpanTaker | undefined {
    if (!state.isUndecided) {
      const rule = this.#rules.ruleAt(state);
      if (rule === REMOVE) return undefined;
      if (rule === undefined && token === tape.end) return this.#strings;
    }
    this.#values.begin(state, this.#place.keys(tape));
    return this.#values;
  }

  /** Returns the token after the value, or the end if that goes on. */
  #followSpanning(tape: Tape, first: number): number {
    const spanning = this.#spanning as SpanningValue;
    const { words } = tape.workspace;
    for (let token = first; token < tape.end;) {
      const end = endOfValue(tape, token);
      const kind = (words[token] as number) & Token.KindMask;
      if (end === 0) spanning.depth++;
      else if (kind >= Token.EndArray) spanning.depth--;
      token = end || token + Token.Size;
      if (spanning.depth > 0) continue;
      this.#spanning = undefined;
      spanning.taker?.end(tape, first, token);
      return this.#dropUpTo(token);
    }
    spanning.taker?.goOn(tape, first);
    return (this.#uncopied = tape.end);
  }
}

/** The token after a container or any other token, or 0 if the container closes in a later window. */
function endOfValue({ workspace: { words } }: Tape, token: number): number {
  const kind = (words[token] as number) & Token.KindMask;
  const opens = kind === Token.BeginArray || kind === Token.BeginObject;
  return opens ? (words[token + 1] as number) : token + Token.Size;
}
