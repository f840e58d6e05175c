import type { JsonLocation, Position } from '../errors/location.js';
import { EventHandler } from '../events/handler-call.js';
import type { ParserContext } from '../events/hooks.js';
import type { JsonHandler } from '../events/json-handler.js';
import { withLookahead } from '../events/routing/lookahead.js';
import { PathRouter } from '../events/routing/path-router.js';
import { ValueBuilder, withOptions } from '../events/value-builder.js';
import { DEFAULT_SETTINGS, type MatchOptions, type WaitFor } from '../options.js';
import type { PathState } from '../paths/automaton/automaton.js';
import type { JsonPathKeys } from '../paths/format.js';
import { NodeKind } from '../paths/filter/nodes.js';
import type { ValuePlace } from '../paths/automaton/point.js';
import { MatchDetail, type Selection } from './selection.js';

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

/** Calls back at the end of a scalar that is not built. */
class ScalarEnd extends EventHandler<undefined> {
  protected readonly onEvent: () => void;

  constructor(onEnd: () => void) {
    super();
    this.onEvent = onEnd;
  }

  onStringPiece(_text: string, isLast: boolean): void {
    if (isLast) return this.onEvent();
  }

  getResult(): undefined {
    return undefined;
  }
}

/** Selects from events: the plain way, which serves every driver and every option. */
export class MatchCollector extends PathRouter<undefined> implements ValuePlace {
  /** What the events must go to. */
  readonly input: JsonHandler<undefined>;
  readonly #selection: Selection;
  readonly #options: MatchOptions | undefined;
  readonly #builder: MatchBuilder;
  readonly #scalarEnd: ScalarEnd;
  readonly #onProgress: () => void;
  /** How many containers lie around the first value. */
  #outerDepth = 0;

  /** `onProgress` is called whenever results may have become complete. Its promise is passed back. */
  constructor(selection: Selection, options: MatchOptions | undefined, onProgress: () => void) {
    super(selection.root);
    this.#selection = selection;
    this.#options = options;
    this.#onProgress = onProgress;
    this.#scalarEnd = new ScalarEnd(onProgress);
    this.#builder = new MatchBuilder(
      (values) => {
        selection.accept(values);
        return onProgress();
      },
      (size) => selection.countRecordBytes(size, this),
      options,
    );
    selection.configure(withOptions(DEFAULT_SETTINGS, options));
    const asksPositions = selection.detail === MatchDetail.Location;
    this.input = withLookahead(this, { ...options, asksPositions });
  }

  get depth(): number {
    return this.#outerDepth + this.cursor.depth;
  }

  get awaitsHandler(): boolean {
    return this.context?.awaitsHandler === true;
  }

  get waitFor(): WaitFor | undefined {
    return this.context?.settings.waitFor;
  }

  keys(): JsonPathKeys {
    return this.cursor.path();
  }

  position(): Position | undefined {
    return this.context?.position?.();
  }

  locate(): JsonLocation | undefined {
    return this.context?.locate();
  }

  /** The next events are those of the value at `place`. */
  startInside(state: PathState, place: ValuePlace): void {
    const needsKeys = this.#selection.detail !== MatchDetail.None || this.#selection.isSearching;
    this.startAt(state, needsKeys ? place.keys() : []);
    this.#outerDepth = place.depth;
  }

  override attachParser(context: ParserContext): void {
    super.attachParser(context);
    this.#builder.attachParser(context);
    this.#selection.configure(withOptions(context.settings, this.#options));
  }

  prefersNumberText(): boolean {
    return this.#builder.prefersNumberText();
  }

  override onDocumentBegin(): void {
    this.startAt(this.#selection.beginDocument(), []);
  }

  override onArrayEnd(): void {
    return this.#leave(() => super.onArrayEnd());
  }

  override onObjectEnd(): void {
    return this.#leave(() => super.onObjectEnd());
  }

  protected route(state: PathState, around: JsonHandler<unknown> | undefined) {
    if (!state.isOfInterest) return around;
    const isScalar = this.kind < NodeKind.Array;
    this.#selection.note(state, this);
    if (isScalar) this.#selection.leave(state);
    if (!state.isBuilt) return around ?? (isScalar ? this.#scalarEnd : undefined);
    this.#builder.isNextValueMarked = true;
    return this.#builder;
  }

  #leave(close: () => void): void {
    const state = this.cursor.container;
    if (state?.selector === undefined) return close();
    // The promise of `onProgress` stands for all its calls, so also for one that this causes.
    close();
    this.#selection.leave(state);
    return this.#onProgress();
  }
}
