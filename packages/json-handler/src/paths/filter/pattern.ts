import type { PatternPart } from '../syntax/pattern-syntax.js';

/** Past this many remembered steps and moves, a pattern forgets them all and starts afresh. */
const MOST_REMEMBERED = 100_000;
const ASCII = 0x80;

/** A place in a pattern. It takes one character, checks an anchor, or only branches. */
interface PatternStep {
  readonly id: number;
  readonly needs: RegExp | 'start' | 'end' | undefined;
  readonly next: PatternStep[];
}

/** All the places in a pattern that some text can lead to. */
export interface PatternState {
  readonly steps: readonly PatternStep[];
  /** Whether the pattern matches if the text ends here. */
  readonly accepts: boolean;
  /** Whether no further text can change that. */
  readonly isFinal: boolean;
  afterAscii: (PatternState | undefined)[];
  readonly afterOthers: Map<number, PatternState>;
}

/**
 * A regular expression that reads each character once. The runtime's own engine backtracks, so data
 * could make it take exponential time. This one follows all branches together, and remembers its moves.
 */
export class Pattern {
  readonly start: PatternState;
  readonly #searches: boolean;
  readonly #first: PatternStep;
  readonly #last: PatternStep;
  readonly #states = new Map<string, PatternState>();
  #stepCount = 0;
  #remembered = 0;

  /** One that `searches` may match any part of a text, and any other must match the whole. */
  constructor(pattern: PatternPart, searches: boolean) {
    this.#searches = searches;
    this.#last = this.#step(undefined, []);
    this.#first = this.#before(this.#last, pattern);
    this.start = this.#newState(reach([this.#first], true, false), true);
  }

  test(text: string): boolean {
    let state = this.start;
    for (let at = 0; at < text.length && !state.isFinal; at++) {
      const codePoint = text.codePointAt(at) as number;
      if (codePoint > 0xffff) at++;
      state = this.after(state, codePoint);
    }
    return state.accepts;
  }

  after(state: PatternState, codePoint: number): PatternState {
    const known =
      codePoint < ASCII ? state.afterAscii[codePoint] : state.afterOthers.get(codePoint);
    return known ?? this.#move(state, codePoint);
  }

  #move(state: PatternState, codePoint: number): PatternState {
    if (++this.#remembered > MOST_REMEMBERED) this.#forget();
    const character = String.fromCodePoint(codePoint);
    const taken = state.steps.flatMap(({ needs, next }) =>
      typeof needs === 'object' && needs.test(character) ? next : [],
    );
    if (this.#searches) taken.push(this.#first);
    const steps = reach(taken, false, false).sort((a, b) => a.id - b.id);
    const key = steps.map(({ id }) => id).join();
    const target = this.#states.get(key) ?? this.#newState(steps, false);
    this.#states.set(key, target);
    if (codePoint < ASCII) state.afterAscii[codePoint] = target;
    else state.afterOthers.set(codePoint, target);
    return target;
  }

  #newState(steps: PatternStep[], isAtStart: boolean): PatternState {
    this.#remembered += steps.length + ASCII;
    return {
      steps,
      accepts: reach(steps.slice(), isAtStart, true).includes(this.#last),
      isFinal: this.#searches ? steps.includes(this.#last) : steps.length === 0,
      afterAscii: new Array<undefined>(ASCII),
      afterOthers: new Map(),
    };
  }

  /** All that is remembered hangs on the start, but for the state that a text is in. */
  #forget(): void {
    this.#states.clear();
    this.start.afterAscii = new Array<undefined>(ASCII);
    this.start.afterOthers.clear();
    this.#remembered = 0;
  }

  /** Returns the first step of a part that `next` follows. */
  #before(next: PatternStep, part: PatternPart): PatternStep {
    switch (part.type) {
      case 'character':
        return this.#step(part.accepts, [next]);
      case 'sequence':
        return part.parts.reduceRight((later, inner) => this.#before(later, inner), next);
      case 'choice':
        return this.#step(
          undefined,
          part.parts.map((inner) => this.#before(next, inner)),
        );
      case 'repetition':
        return this.#repeatedBefore(next, part.part, part.least, part.most);
      default:
        return this.#step(part.type, [next]);
    }
  }

  #repeatedBefore(next: PatternStep, part: PatternPart, least: number, most: number): PatternStep {
    let first = next;
    if (most === Infinity) {
      first = this.#step(undefined, [next]);
      first.next.push(this.#before(first, part));
    } else {
      for (let copies = least; copies < most; copies++) {
        first = this.#step(undefined, [this.#before(first, part), next]);
      }
    }
    for (let copies = 0; copies < least; copies++) first = this.#before(first, part);
    return first;
  }

  #step(needs: PatternStep['needs'], next: PatternStep[]): PatternStep {
    return { id: this.#stepCount++, needs, next };
  }
}

/** The steps that are reached from the `pending` ones without taking a character. */
function reach(pending: PatternStep[], isAtStart: boolean, isAtEnd: boolean): PatternStep[] {
  const reached = new Set<PatternStep>();
  for (let step = pending.pop(); step; step = pending.pop()) {
    if (reached.has(step)) continue;
    reached.add(step);
    const { needs } = step;
    const passes = needs === 'start' ? isAtStart : needs === 'end' ? isAtEnd : needs === undefined;
    if (passes) for (const next of step.next) pending.push(next);
  }
  return Array.from(reached);
}
