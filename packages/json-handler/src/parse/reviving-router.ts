import type { ParserContext } from '../events/hooks.js';
import type { JsonHandler } from '../events/json-handler.js';
import { refusesOverflow } from '../events/numbers.js';
import { withLookahead } from '../events/routing/lookahead.js';
import { PathRouter } from '../events/routing/path-router.js';
import type { ValueBuilder } from '../events/value-builder.js';
import type { ValueOptions } from '../options.js';
import { rootStateOf, type PathState } from '../paths/automaton/automaton.js';
import type { Note } from '../revive/note.js';
import type { NoteTaker } from '../revive/note-taker.js';
import type { MatchCheck, NotedMatch } from '../select/schemas/match-check.js';
import { matchPoint } from '../paths/automaton/point.js';

/** The handler to drive in place of a builder of one value, so that its result is revived. */
export function reviving<T>(
  builder: ValueBuilder<T>,
  check: MatchCheck,
  options: ValueOptions,
): JsonHandler<T> {
  const router = new RevivingRouter(builder, check, options);
  return withLookahead(router, { ...options, asksPositions: true, dropsAtError: true });
}

/** Takes notes on the way to the builder. A selection of `$` would bring the parser into the bundle. */
class RevivingRouter<T> extends PathRouter<T> {
  readonly #builder: ValueBuilder<T>;
  readonly #check: MatchCheck;
  readonly #options: ValueOptions;
  readonly #notes: NoteTaker;
  readonly #root: PathState;
  #note!: Note;
  /** Reviving changes the value, so it is done once. */
  #outcome: { readonly value: T } | { readonly error: unknown } | undefined;

  constructor(builder: ValueBuilder<T>, check: MatchCheck, options: ValueOptions) {
    const notes = check.noteTakerFor('events');
    const point = matchPoint('$', 0, true);
    point.companions.push(...notes.atDocuments);
    const root = rootStateOf(point);
    super(root);
    this.#builder = builder;
    this.#check = check;
    this.#options = options;
    this.#notes = notes;
    this.#root = root;
    notes.duplicateNames = options.duplicateNames ?? 'last';
  }

  override attachParser(context: ParserContext): void {
    super.attachParser(context);
    this.#builder.attachParser(context);
    this.#notes.duplicateNames = this.#options.duplicateNames ?? context.settings.duplicateNames;
  }

  prefersNumberText(): boolean {
    return this.#builder.prefersNumberText();
  }

  refusesOverflow(): boolean {
    return refusesOverflow(this.#builder);
  }

  override onDocumentBegin(): void {
    this.#builder.onDocumentBegin();
    this.startAt(this.#root);
  }

  override getResult(): T {
    const outcome = (this.#outcome ??= this.#revive(this.#builder.getResult()));
    if ('error' in outcome) throw outcome.error;
    return outcome.value;
  }

  protected route(state: PathState): JsonHandler<T> {
    if (state.isOfInterest) this.#notes.begin(state, this);
    if (state.isBuilt) this.#note = this.#notes.current;
    for (const visitor of state.visitors) visitor.visit(this);
    return this.#builder;
  }

  #revive(value: T) {
    const match: NotedMatch = { value, path: [], selector: '$', note: this.#note };
    try {
      return { value: this.#check.applyNow(match, 'Use select') as T };
    } catch (error) {
      return { error };
    }
  }
}
