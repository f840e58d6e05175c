import { isPromiseLike } from '#internal/async';
import { CallQueue } from '../results/call-queue.js';
import { EventHandler, type HandlerCall, sendEvent } from '../events/handler-call.js';
import { hooksOf, type ParserContext } from '../events/hooks.js';
import type { JsonHandler } from '../events/json-handler.js';
import { InTurn } from '../events/relay.js';
import { type ScalarReceiver, scalarReceiverOf } from '../events/scalars.js';
import { StringJoiner } from '../events/strings.js';
import { keysOf } from '../paths/trail.js';
import type { RecordedValue } from './match-recorder.js';
import { checkOutcome, OutcomeWriter } from './outcome-writer.js';
import { KEEP, REMOVE } from './rules.js';

/** Steps that yield what may have to be awaited, and get its value back. */
type RuleSteps = Generator<unknown, void, unknown>;

/** Remembers the promise that stands for all calls so far. */
class AwaitedTarget<R> extends InTurn<R> {
  pending: unknown = undefined;

  protected override onEvent(event: HandlerCall): void {
    // eslint-disable-next-line @typescript-eslint/no-confusing-void-expression -- It may be a promise.
    return (this.pending = super.onEvent(event));
  }
}

/**
 * Gives a target what the rules leave. It holds back each name until a value follows it, and supplies
 * the separators and the events of documents itself, so a value is removed by not being sent here.
 */
export class RuleOutput<R> extends EventHandler<R> {
  readonly #context: ParserContext | undefined;
  readonly #target: JsonHandler<R>;
  readonly #scalars: ScalarReceiver;
  /** These two are there under a driver that awaits. */
  readonly #awaitedTarget: AwaitedTarget<R> | undefined;
  readonly #turns: CallQueue | undefined;
  readonly #joiner = new StringJoiner();
  #depth = 0;
  #name: string | undefined = undefined;
  /** Whether the innermost container, or outside all containers the document, has a value yet. */
  #isFilled = false;
  #isInString = false;

  constructor(target: JsonHandler<R>, context: ParserContext | undefined) {
    super();
    const awaits = context?.awaitsHandler === true;
    this.#context = context;
    this.#awaitedTarget = awaits ? new AwaitedTarget(target) : undefined;
    this.#turns = awaits ? Object.assign(new CallQueue(), { takesTurns: true }) : undefined;
    this.#target = this.#awaitedTarget ?? target;
    this.#scalars = scalarReceiverOf(this.#target);
    if (context) hooksOf(this.#target).attachParser?.(context);
  }

  getResult(): R {
    return this.#target.getResult();
  }

  /** Calls the function for a recorded value and, wherever one says `KEEP`, the rules inside. */
  applyRules(recorded: RecordedValue, value: unknown): void {
    const turns = this.#turns;
    const steps = this.#ruleSteps(recorded, value);
    return turns ? turns.add(() => proceed(steps, true)) : proceed(steps, false);
  }

  onStringPiece(text: string, isLast: boolean): void {
    const turns = this.#turns;
    return turns ? turns.add(() => this.#passPiece(text, isLast)) : this.#passPiece(text, isLast);
  }

  protected onEvent(event: HandlerCall): void {
    const turns = this.#turns;
    return turns ? turns.add(() => this.#pass(event)) : this.#pass(event);
  }

  *#ruleSteps(recorded: RecordedValue, outermost: unknown): RuleSteps {
    const context = this.#context;
    const awaited = this.#awaitedTarget;
    try {
      for (let place = 0; place < recorded.length;) {
        const match = recorded.matches.get(place);
        let outcome: unknown = match?.rule ?? KEEP;
        if (match && match.rule !== REMOVE) {
          const { rule } = match;
          const path = keysOf(match.trail);
          if (awaited) yield awaited.pending;
          const value = place === 0 ? outermost : recorded.build(place, context);
          outcome = yield rule(value, path.slice());
          checkOutcome(outcome, path);
          if (outcome !== KEEP && outcome !== REMOVE) {
            this.#introduceValue();
            new OutcomeWriter(this.#target, context?.settings.allowNonFinite).write(outcome, path);
          }
        }
        if (outcome === KEEP) this.#pass(recorded.at(place++));
        else place = recorded.endOfValue(place);
      }
    } finally {
      if (awaited) yield awaited.pending;
    }
  }

  #pass(event: HandlerCall): void {
    switch (event.type) {
      case 'next':
        return;
      case 'name':
        this.#name = event.value;
        return;
      case 'documentEnd':
        if (!this.#isFilled) return;
        this.#isFilled = false;
        break;
      case 'arrayEnd':
      case 'objectEnd':
        this.#depth--;
        this.#name = undefined;
        this.#isFilled = true;
        break;
      case 'arrayBegin':
      case 'objectBegin':
        this.#introduceValue();
        this.#depth++;
        this.#isFilled = false;
        break;
      default:
        this.#introduceValue();
    }
    return sendEvent(this.#target, event, this.#context, this.#scalars);
  }

  #passPiece(text: string, isLast: boolean): void {
    if (!this.#isInString) this.#introduceValue();
    this.#isInString = !isLast;
    return this.#joiner.send(this.#target, text, isLast, this.#context);
  }

  #introduceValue(): void {
    if (this.#depth === 0) this.#target.onDocumentBegin();
    else if (this.#isFilled) this.#target.onNext();
    this.#isFilled = true;
    if (this.#name !== undefined) this.#target.onName(this.#name);
    this.#name = undefined;
  }
}

/** Takes the steps, at once until one yields a promise that is to be awaited. */
function proceed(steps: RuleSteps, awaits: boolean, input?: unknown): void {
  for (let step = steps.next(input); !step.done; step = steps.next(step.value)) {
    if (!awaits || !isPromiseLike(step.value)) continue;
    const resumed = Promise.resolve(step.value).then((value) => proceed(steps, true, value));
    return resumed as unknown as undefined;
  }
}
