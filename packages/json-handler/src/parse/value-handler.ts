import { wrongDocumentCount } from '../errors/problems.js';
import { settingsFrom, type ValueOptions } from '../options.js';
import { ForwardingJsonHandler } from '../events/forwarding.js';
import { ValueBuilder } from '../events/value-builder.js';
import type { ReviveOptions } from '../revive/rules.js';
import { finishMatch } from '../select/match.js';
import { MatchCollector } from '../select/match-collector.js';
import { queryFrom } from '../select/query.js';

const CALLER = 'ValueJsonHandler';

class SingleValueBuilder<T> extends ValueBuilder<T> {
  #result: [T] | undefined;

  override onDocumentBegin(): void {
    if (this.#result) throw wrongDocumentCount(CALLER, 'a second');
  }

  protected onBuilt(value: unknown): void {
    this.onDocumentBegin();
    this.#result = [value as T];
  }

  override getResult(): T {
    if (!this.#result) throw wrongDocumentCount(CALLER, 'none');
    return this.#result[0];
  }
}

/** Selects `$`, since rules need the paths of values and errors their places. */
class RevivedValueCollector<T> extends MatchCollector<T> {
  readonly #result: T[] = [];

  constructor({ revive, ...options }: ValueOptions & ReviveOptions) {
    const query = queryFrom(CALLER, '$', false, { revive });
    super(query, options, () => {
      for (const match of this.selection.take()) {
        this.#checkIsFirst();
        this.#result.push(query.check?.applyNow(finishMatch(match), '') as T);
      }
    });
  }

  override onDocumentBegin(): void {
    this.#checkIsFirst();
    super.onDocumentBegin();
  }

  override getResult(): T {
    if (this.#result.length === 0) throw wrongDocumentCount(CALLER, 'none');
    return this.#result[0] as T;
  }

  #checkIsFirst(): void {
    if (this.#result.length > 0) throw wrongDocumentCount(CALLER, 'a second');
  }
}

/**
 * Builds the JavaScript value. `__proto__` becomes an own property, as with `JSON.parse`.
 *
 * @throws JsonHandlingError at a second document, and from `getResult` if there was none;
 * JsonShapeError if a function of `revive` throws.
 * @example
 * ```ts
 * parse('{"id": 9007199254740993}', new ValueJsonHandler()); // => { id: 9007199254740993n }
 * ```
 */
export class ValueJsonHandler<T = unknown> extends ForwardingJsonHandler<T> {
  constructor(options?: ValueOptions & ReviveOptions) {
    settingsFrom(CALLER, options, ['numbers', 'duplicateNames', 'revive']);
    const revives = options?.revive !== undefined;
    super(revives ? new RevivedValueCollector<T>(options).input : new SingleValueBuilder(options));
  }
}
