import { decodeRange } from '../decoding/text.js';
import { EventEmitter } from '../events/emitters/event-emitter.js';
import type { Tape } from '../tape/tape.js';
import { hooksOf, type ParserContext } from '../events/hooks.js';
import type { JsonHandler } from '../events/json-handler.js';
import { withLookahead } from '../events/routing/lookahead.js';
import { Token } from '../lexer/core/layout.js';
import type { Settings } from '../options.js';
import type { PathState } from '../paths/automaton/automaton.js';
import type { JsonPathKeys } from '../paths/format.js';
import { TextWriter } from '../stringify/text-writer.js';
import { OutcomeWriter } from './outcome-writer.js';
import { Replacement } from './replacement.js';
import { RuleInput } from './rule-input.js';
import type { RuleSet } from './rules.js';
import type { TapeCopier } from './tape-copier.js';

/** Builds and writes the single values that a {@link TapeRewriter} cannot just copy. */
export class ValueRewriter implements ParserContext {
  readonly settings: Settings;
  readonly #copier: TapeCopier;
  readonly #writer: TextWriter;
  readonly #outcomes: OutcomeWriter;
  readonly #replacement: Replacement<string>;
  readonly #handler: JsonHandler<string>;
  readonly #input: RuleInput;
  /** Whether `JSON.parse` builds what the options ask for, but for wide numbers. */
  readonly #isParsedPlainly: boolean;
  #emitter: EventEmitter | undefined = undefined;
  /** Whether the copier has had some of the current value's text. */
  #hasBegun = false;

  constructor(rules: RuleSet, settings: Settings, indent: string, copier: TapeCopier) {
    const { syntax, duplicateNames, numbers } = settings;
    this.settings = settings;
    this.#copier = copier;
    this.#writer = new TextWriter(indent, false);
    this.#outcomes = new OutcomeWriter(this.#writer, settings.allowNonFinite);
    this.#replacement = new Replacement(rules, this.#writer);
    this.#handler = withLookahead(this.#replacement);
    hooksOf(this.#handler).attachParser?.(this);
    this.#input = new RuleInput(this);
    this.#isParsedPlainly =
      syntax === 'json' && duplicateNames === 'last' && typeof numbers === 'string';
  }

  locate() {
    return this.#emitter?.locate();
  }

  /** Builds the value whose tokens run from `first` to before `end`. */
  build(tape: Tape, first: number, end: number): unknown {
    const { words, bytes } = tape.workspace;
    const head = words[first] as number;
    const start = head >> Token.StartShift;
    const stop = words[end - 1] as number;
    const isPlain = this.#isParsedPlainly && stop - start <= this.settings.maxMatchSize;
    if (!isPlain || hasWideNumber(tape, first, end)) {
      this.#emitter = new EventEmitter(this.#input, this.settings);
      this.#emitter.emit(tape, first, end);
      return this.#input.getResult();
    }
    const kind = head & Token.KindMask;
    if (kind === Token.String) return tape.stringAt(first);
    if (kind <= Token.Decimal) return Number(decodeRange(bytes, start, stop));
    return JSON.parse(tape.decode(start, stop));
  }

  /** Writes what a rule's function has returned. */
  write(outcome: unknown, path: JsonPathKeys): void {
    this.#startAt(path);
    this.#writer.onDocumentBegin();
    this.#outcomes.write(outcome, path);
    this.#passOn();
  }

  /** Begins a value that spans windows, and so has the rules applied to its events. */
  begin(state: PathState, path: JsonPathKeys): void {
    this.#startAt(path);
    this.#replacement.startAt(state, path);
    this.#emitter = new EventEmitter(this.#handler, this.settings);
  }

  /** Takes the rest of the window. A string is held back until it is whole or long. */
  goOn(tape: Tape, first: number): void {
    this.#emitter?.consume(tape, first);
    if (this.#hasBegun || this.#writer.hasPiece || !this.#writer.isInString) this.#passOn();
  }

  end(tape: Tape, first: number, end: number): void {
    this.#emitter?.emit(tape, first, end);
    this.#passOn();
  }

  /** Passes on what was written before an error. */
  salvage(): void {
    const hasText = this.#writer.buffer.length > 0 || this.#copier.isAfterName;
    if (hasText && !this.#writer.isInString) this.#passOn();
  }

  #startAt(path: JsonPathKeys): void {
    this.#hasBegun = false;
    this.#writer.hasDocument = false;
    this.#writer.moveTo(path.length, false);
  }

  #passOn(): void {
    // The writer is told of a document just when the value turns out to stay.
    if (!this.#writer.hasDocument) return;
    if (!this.#hasBegun) this.#copier.beginValue();
    this.#hasBegun = true;
    this.#copier.addText(this.#writer.take());
  }
}

function hasWideNumber(tape: Tape, first: number, end: number): boolean {
  if (!tape.hasWideNumber) return false;
  const { words } = tape.workspace;
  for (let token = first; token < end; token += Token.Size) {
    if ((words[token] as number) & Token.Wide) return true;
  }
  return false;
}
