import type { ParserContext } from '../events/hooks.js';
import type { JsonHandler } from '../events/json-handler.js';
import { PathRouter } from '../events/path-router.js';
import { ValueBuilder } from '../events/value-builder.js';
import type { PathState } from '../paths/automaton.js';
import { PathCursor } from '../paths/cursor.js';
import type { JsonPathKeys } from '../paths/format.js';
import type { MatchOptions } from '../options.js';
import type { JsonMatch } from './match.js';

/** Builds a match, and notes the matches inside it on the way, so each value is built once. */
class MatchBuilder extends ValueBuilder<undefined> {
  readonly #onMatch: (match: JsonMatch) => void;
  #matches: JsonMatch[] = [];
  #upcoming: JsonMatch | undefined;

  constructor(onMatch: (match: JsonMatch) => void, options: MatchOptions | undefined) {
    super(options);
    this.#onMatch = onMatch;
  }

  markNextValue(path: JsonPathKeys, selector: string): void {
    this.#matches.push((this.#upcoming = { value: undefined, path, selector }));
  }

  protected override onValue(value: unknown): void {
    if (this.#upcoming) this.#upcoming.value = value;
    this.#upcoming = undefined;
  }

  protected onBuilt(): void {
    const onMatch = this.#onMatch;
    const matches = this.#matches;
    this.#matches = [];
    for (const match of matches) onMatch(match);
  }
}

/** Selects from events: the plain way, which serves every driver and every option. */
export class MatchCollector extends PathRouter<undefined> {
  readonly #builder: MatchBuilder;
  readonly #tellsPaths: boolean;

  constructor(
    root: PathState,
    onMatch: (match: JsonMatch) => void,
    options: MatchOptions | undefined,
    tellsPaths = true,
  ) {
    super(root);
    this.#builder = new MatchBuilder(onMatch, options);
    this.#tellsPaths = tellsPaths;
  }

  /** The next events are those of a value inside a document. */
  startAt(state: PathState, keys: JsonPathKeys): void {
    this.cursor = new PathCursor(state, keys);
  }

  override attachParser(context: ParserContext): void {
    super.attachParser(context);
    this.#builder.attachParser(context);
  }

  prefersNumberText(): boolean {
    return this.#builder.prefersNumberText();
  }

  protected route({ selector }: PathState, around: JsonHandler<unknown> | undefined) {
    if (selector === undefined) return around;
    this.#builder.markNextValue(this.#tellsPaths ? this.cursor.path() : [], selector);
    return this.#builder;
  }
}
