import { CallListener } from '../../events/calls/handler-call.js';
import type { ParserContext } from '../../events/hooks.js';
import type { JsonHandler } from '../../events/json-handler.js';
import { withLookahead } from '../../events/routing/lookahead.js';
import { PathRouter } from '../../events/routing/path-router.js';
import { ValueBuilder, withOptions } from '../../events/value-builder.js';
import { DEFAULT_SETTINGS, type MatchOptions, type Settings, type WaitFor } from '../../options.js';
import type { PathState } from '../../paths/automaton/automaton.js';
import { NodeKind } from '../../paths/filter/nodes.js';
import type { Rehearsal, TapeConsumer } from '../../tape/tape.js';
import type { Query } from '../query.js';
import { MatchDetail, type Selection } from '../selection.js';
import { rehearsalOf, TapeSelector } from '../tape-selector.js';

/** Builds a value, and keeps the marked values inside it on the way, so each is built once. */
class MatchBuilder extends ValueBuilder<undefined> {
  isNextValueMarked = false;
  readonly #onValues: (values: unknown[]) => void;
  readonly #onGrowth: (size: number) => void;
  #values: unknown[] = [];

  constructor(
    onValues: (values: unknown[]) => void,
    onGrowth: (size: number) => void,
    options: MatchOptions | undefined,
  ) {
    super(options);
    this.#onValues = onValues;
    this.#onGrowth = onGrowth;
  }

  protected override grow(size: number): void {
    super.grow(size);
    this.#onGrowth(size);
  }

  protected override onValue(value: unknown): void {
    if (this.isNextValueMarked) this.#values.push(value);
    this.isNextValueMarked = false;
  }

  protected onBuilt(): void {
    const values = this.#values;
    this.#values = [];
    return this.#onValues(values);
  }
}

/** Selects from events: the plain way, which serves every driver. */
export class MatchCollector extends PathRouter<undefined> {
  /** What the events must go to. */
  readonly input: JsonHandler<undefined>;
  /** The run that began last. */
  selection: Selection;
  readonly #query: Query;
  readonly #options: MatchOptions;
  /** Takes a scalar that is not built, and reports progress at its end. */
  readonly #scalarEnd: CallListener;
  readonly #onProgress: () => void;
  #builder: MatchBuilder;
  /** Whether the next document belongs to another run. */
  #isOver = false;

  /** `onProgress` is called whenever results may have become complete. Its promise is passed back. */
  constructor(query: Query, options: MatchOptions, onProgress: () => unknown) {
    const selection = query.start('events');
    super(selection.root);
    this.selection = selection;
    this.#query = query;
    this.#options = options;
    this.#onProgress = onProgress;
    this.#scalarEnd = new CallListener(onProgress, (_, isLast) => isLast && onProgress());
    this.#builder = this.#beginRun();
    const asksPositions =
      selection.detail === MatchDetail.Location || selection.notes !== undefined;
    this.input = withLookahead(this, { ...options, asksPositions });
  }

  get awaitsHandler(): boolean {
    return this.context?.awaitsHandler === true;
  }

  get waitFor(): WaitFor | undefined {
    return this.context?.settings.waitFor;
  }

  /** Begins a run that reads the tape, and makes no events. */
  tapeConsumerFor(parser: Settings, deliver: (found: unknown[]) => void): TapeConsumer {
    const settings = withOptions(parser, this.#options);
    const { selection, walker } = new TapeSelector(
      () => this.#query.start(settings),
      settings,
      deliver,
    );
    walker.rehearsals = [this.#rehearsalFor(parser)];
    this.selection = selection;
    this.context = undefined;
    this.#isOver = true;
    return walker;
  }

  override attachParser(context: ParserContext): void {
    super.attachParser(context);
    context.rehearsals?.push(this.#rehearsalFor(context.settings));
    this.#builder = this.#beginRun();
  }

  prefersNumberText(): boolean {
    return this.#builder.prefersNumberText();
  }

  refusesOverflow(): boolean {
    return false;
  }

  override onDocumentBegin(): void {
    if (this.#isOver) this.#builder = this.#beginRun();
    this.startAt(this.selection.beginDocument());
  }

  override getResult(): undefined {
    this.#isOver = true;
    this.selection.end();
    return undefined;
  }

  override onArrayEnd(): void {
    return this.#leave(() => super.onArrayEnd());
  }

  override onObjectEnd(): void {
    return this.#leave(() => super.onObjectEnd());
  }

  protected route(state: PathState, around: JsonHandler<unknown> | undefined) {
    const { notes } = this.selection;
    if (around && !state.isBuilt) notes?.logMember(this);
    if (!state.isOfInterest) return around;
    const isScalar = this.kind < NodeKind.Array;
    this.selection.note(state, this);
    if (isScalar) this.selection.leave(state);
    if (!state.isBuilt) return around ?? (isScalar ? this.#scalarEnd : undefined);
    notes?.logBuilt(this, around !== undefined);
    this.#builder.isNextValueMarked = true;
    return this.#builder;
  }

  #beginRun(): MatchBuilder {
    const selection = (this.selection = this.#query.start('events'));
    selection.configure(withOptions(this.context?.settings ?? DEFAULT_SETTINGS, this.#options));
    const builder = new MatchBuilder(
      (values) => {
        selection.accept(values);
        return this.#onProgress();
      },
      (size) => selection.countRecordBytes(size, this),
      this.#options,
    );
    if (this.context) builder.attachParser(this.context);
    this.#isOver = false;
    return builder;
  }

  #rehearsalFor(parser: Settings): Rehearsal {
    const settings = withOptions(parser, this.#options);
    return rehearsalOf(() => this.#query.start(settings), settings, parser.maxMatchSize);
  }

  #leave(close: () => void): void {
    const state = this.cursor.container;
    if (state?.selector === undefined) return close();
    // The promise of `onProgress` stands for all its calls, so also for one that this causes.
    close();
    this.selection.leave(state);
    return this.#onProgress();
  }
}
