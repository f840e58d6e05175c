import { EventHandler, type HandlerCall, sendEvent } from '../../events/calls/handler-call.js';
import type { ParserContext } from '../../events/hooks.js';
import { StringJoiner } from '../../events/strings.js';
import type { NodeKind } from '../../paths/filter/nodes.js';
import type { Trail } from '../../paths/trail.js';
import { MOST_REBUILT } from '../rules/rules.js';
import { RuleInput } from './rule-input.js';
import type { Plan } from '../rules/plan.js';

/** A value that matters to the rules. */
export interface RuleMatch {
  readonly plan: Plan;
  readonly kind: NodeKind;
  readonly trail: Trail;
}

/** The events of one value, in two lists, which take far less memory than an object for each. */
export class RecordedValue {
  /** The matches of rules, by the place of their value's first event. */
  readonly matches = new Map<number, RuleMatch>();
  readonly #types: HandlerCall['type'][] = [];
  readonly #values: unknown[] = [];
  #input: RuleInput | undefined = undefined;
  /** Where the inner values end that were built and are still open, and the containers to share. */
  readonly #ends: number[] = [];
  readonly #shared = new Map<number, unknown>();

  get length(): number {
    return this.#types.length;
  }

  add(event: HandlerCall): void {
    this.#types.push(event.type);
    this.#values.push((event as { value?: unknown }).value);
  }

  at(place: number): HandlerCall {
    return { type: this.#types[place], value: this.#values[place] } as HandlerCall;
  }

  /** The inner value that begins at `place`, for a function. */
  build(place: number, context: ParserContext | undefined): unknown {
    const input = (this.#input ??= new RuleInput(context));
    const ends = this.#ends;
    while ((ends.at(-1) ?? Infinity) <= place) ends.pop();
    const known = this.#shared.get(place);
    if (known) return known;
    const sharesParts = ends.length + 1 === MOST_REBUILT;
    for (; !input.isComplete; place++) {
      const event = this.at(place);
      sendEvent(input, event, context);
      const opens = event.type === 'arrayBegin' || event.type === 'objectBegin';
      if (sharesParts && opens) this.#shared.set(place, input.latest);
    }
    ends.push(place);
    return input.getResult();
  }

  /** The place after the value that begins at `place`. */
  endOfValue(place: number): number {
    let depth = 0;
    do {
      const type = this.#types[place++];
      if (type === 'arrayBegin' || type === 'objectBegin') depth++;
      else if (type === 'arrayEnd' || type === 'objectEnd') depth--;
    } while (depth > 0);
    return place;
  }
}

/** Builds a value for a rule's function, and keeps its events in case the function says `KEEP`. */
export class MatchRecorder extends EventHandler<undefined> {
  readonly #context: ParserContext | undefined;
  readonly #onComplete: (recorded: RecordedValue, value: unknown) => void;
  readonly #input: RuleInput;
  readonly #joiner = new StringJoiner();
  #recorded = new RecordedValue();

  constructor(
    context: ParserContext | undefined,
    onComplete: (recorded: RecordedValue, value: unknown) => void,
  ) {
    super();
    this.#context = context;
    this.#onComplete = onComplete;
    this.#input = new RuleInput(context);
  }

  prefersNumberText(): boolean {
    return this.#input.prefersNumberText();
  }

  markNextValue(match: RuleMatch): void {
    this.#recorded.matches.set(this.#recorded.length, match);
  }

  onStringPiece(text: string, isLast: boolean): void {
    this.#input.onStringPiece(text, isLast);
    const value = this.#joiner.add(text, isLast, this.#context);
    if (value !== undefined) return this.#record({ type: 'string', value });
  }

  getResult(): undefined {
    return undefined;
  }

  protected onEvent(event: HandlerCall): void {
    sendEvent(this.#input, event, this.#context);
    if (event.type !== 'next') return this.#record(event);
  }

  #record(event: HandlerCall): void {
    const recorded = this.#recorded;
    recorded.add(event);
    if (!this.#input.isComplete) return;
    this.#recorded = new RecordedValue();
    return this.#onComplete(recorded, this.#input.getResult());
  }
}
