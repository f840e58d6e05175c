import { isPromiseLike } from '#internal/async';
import { UNKNOWN_LOCATION } from '../../errors/location.js';
import { CallQueue } from '../../results/call-queue.js';
import { handBack } from '../../results/promises.js';
import { EventHandler, type HandlerCall, sendEvent } from '../../events/calls/handler-call.js';
import { hooksOf, type ParserContext } from '../../events/hooks.js';
import type { JsonHandler } from '../../events/json-handler.js';
import { InTurn } from '../../events/calls/relay.js';
import { type ScalarReceiver, scalarReceiverOf } from '../../events/scalars.js';
import { StringJoiner } from '../../events/strings.js';
import { formatPath, type JsonPathKeys } from '../../paths/format.js';
import { keysOf } from '../../paths/trail.js';
import { MemberNames, type MemberPlace } from '../rules/member-names.js';
import { checkOutcome, OutcomeWriter } from '../rules/outcome-writer.js';
import { KEEP, REMOVE } from '../rules/rules.js';
import type { RecordedValue, RuleMatch } from './match-recorder.js';

/** Steps that yield what may have to be awaited, and get its value back. */
type RuleSteps = Generator<unknown, void, unknown>;

/**
 * Gives a target what the rules leave. It holds back each name until a value follows it, and supplies
 * the separators and the events of documents itself, so a value is removed by not being sent here.
 */
export class RuleOutput<R> extends EventHandler<R> {
  readonly #context: ParserContext | undefined;
  readonly #target: JsonHandler<R>;
  readonly #scalars: ScalarReceiver;
  /** These two are there under a driver that awaits. */
  readonly #awaitedTarget: InTurn<R> | undefined;
  readonly #turns: CallQueue | undefined;
  readonly #joiner = new StringJoiner();
  readonly #names = new MemberNames();
  /** The open objects that may lack a member. */
  readonly #parents: { readonly match: RuleMatch; readonly place: MemberPlace }[] = [];
  /** A number for the open container at each depth. */
  readonly #containers = [0];
  #opened = 0;
  #marked: RuleMatch | undefined = undefined;
  #depth = 0;
  #name: string | undefined = undefined;
  /** Whether the innermost container, or outside all containers the document, has a value yet. */
  #isFilled = false;
  #isInString = false;

  constructor(target: JsonHandler<R>, context: ParserContext | undefined) {
    super();
    const awaits = context?.awaitsHandler === true;
    this.#context = context;
    this.#awaitedTarget = awaits ? new InTurn(target) : undefined;
    this.#turns = awaits ? Object.assign(new CallQueue(), { takesTurns: true }) : undefined;
    this.#target = this.#awaitedTarget ?? target;
    this.#scalars = scalarReceiverOf(this.#target);
    if (context) hooksOf(this.#target).attachParser?.(context);
  }

  getResult(): R {
    return this.#target.getResult();
  }

  /** The value that begins with the next event is kept, but its name or its members matter. */
  markNextValue(match: RuleMatch): void {
    this.#marked = match;
  }

  /** Removes or replaces a value whose events do not come here. */
  applyToUnread(match: RuleMatch): void {
    const turns = this.#turns;
    const apply = () => {
      this.#apply(match, fixedOutcomeOf(match));
      return this.#awaitedTarget?.pending;
    };
    return turns ? turns.add(apply) : void apply();
  }

  /** Calls the function for a recorded value and, wherever one says `KEEP`, the rules inside. */
  applyRules(recorded: RecordedValue, value: unknown): void {
    const turns = this.#turns;
    const steps = this.#ruleSteps(recorded, value);
    return turns ? turns.add(() => proceed(steps, true)) : proceed(steps, false);
  }

  onStringPiece(text: string, isLast: boolean): void {
    const turns = this.#turns;
    const match = this.#takeMark();
    return turns
      ? turns.add(() => this.#passPiece(text, isLast, match))
      : this.#passPiece(text, isLast, match);
  }

  protected onEvent(event: HandlerCall): void {
    const turns = this.#turns;
    const match = this.#takeMark();
    return turns ? turns.add(() => this.#pass(event, match)) : this.#pass(event, match);
  }

  #takeMark(): RuleMatch | undefined {
    const match = this.#marked;
    this.#marked = undefined;
    return match;
  }

  *#ruleSteps(recorded: RecordedValue, outermost: unknown): RuleSteps {
    const awaited = this.#awaitedTarget;
    try {
      for (let place = 0; place < recorded.length;) {
        const match = recorded.matches.get(place);
        let outcome = match ? fixedOutcomeOf(match) : KEEP;
        if (match?.plan.action.type === 'call') {
          const { replacer } = match.plan.action;
          const path = keysOf(match.trail);
          if (awaited) yield awaited.pending;
          const value = place === 0 ? outermost : recorded.build(place, this.#context);
          outcome = yield replacer(value, path.slice());
          checkOutcome(outcome, path);
        }
        if (match) this.#apply(match, outcome);
        if (outcome === KEEP) this.#pass(recorded.at(place++));
        else place = recorded.endOfValue(place);
      }
    } finally {
      if (awaited) yield awaited.pending;
    }
  }

  /** Does all that comes before the value's first event, or in place of its events. */
  #apply(match: RuleMatch, outcome: unknown): void {
    const { plan, trail } = match;
    const place = this.#placeOf(match);
    if (outcome === REMOVE) return this.#names.remove(plan, place);
    this.#names.write(plan, place);
    if (plan.newName) this.#name = plan.newName.text;
    if (outcome !== KEEP) return this.#write(outcome, keysOf(trail));
    if (plan.additions.length === 0) return;
    this.#names.open(plan, place);
    this.#parents.push({ match, place });
  }

  #placeOf({ kind, trail }: RuleMatch): MemberPlace {
    const depth = this.#depth;
    const object = typeof trail?.key === 'string' ? (this.#containers[depth] as number) : 0;
    const locate = () => ({ ...UNKNOWN_LOCATION, path: formatPath(keysOf(trail)) });
    return { depth, kind, object, locate };
  }

  #write(value: unknown, path: JsonPathKeys): void {
    this.#introduceValue();
    new OutcomeWriter(this.#target, this.#context?.settings.allowNonFinite).write(value, path);
  }

  /** Adds what the object that ends now lacks. */
  #addMissing(): void {
    const parent = this.#parents.at(-1);
    if (parent?.place.depth !== this.#depth - 1) return;
    const { match, place } = parent;
    this.#parents.pop();
    for (const { name, value } of this.#names.missing(match.plan, place)) {
      this.#name = name.text;
      this.#write(value, [...keysOf(match.trail), name.text]);
    }
  }

  #pass(event: HandlerCall, match?: RuleMatch): void {
    if (match) this.#apply(match, KEEP);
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
        if (this.#parents.length > 0) this.#addMissing();
        this.#depth--;
        this.#name = undefined;
        this.#isFilled = true;
        break;
      case 'arrayBegin':
      case 'objectBegin':
        this.#introduceValue();
        this.#containers[++this.#depth] = ++this.#opened;
        this.#isFilled = false;
        break;
      default:
        this.#introduceValue();
    }
    return sendEvent(this.#target, event, this.#context, this.#scalars);
  }

  #passPiece(text: string, isLast: boolean, match: RuleMatch | undefined): void {
    if (match) this.#apply(match, KEEP);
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

/** What a rule that is no function makes of its value. */
function fixedOutcomeOf({ plan: { action } }: RuleMatch): unknown {
  return action.type === 'set' ? action.value : action.type === 'remove' ? REMOVE : KEEP;
}

/** Takes the steps, at once until one yields a promise that is to be awaited. */
function proceed(steps: RuleSteps, awaits: boolean, input?: unknown): void {
  for (let step = steps.next(input); !step.done; step = steps.next(step.value)) {
    if (!awaits || !isPromiseLike(step.value)) continue;
    return handBack(Promise.resolve(step.value).then((value) => proceed(steps, true, value)));
  }
}
