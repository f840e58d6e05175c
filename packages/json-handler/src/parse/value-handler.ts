import { wrongDocumentCount } from '../errors/problems.js';
import { settingsFrom, type ValueOptions } from '../options.js';
import { ForwardingJsonHandler } from '../events/forwarding.js';
import { ValueBuilder } from '../events/value-builder.js';
import type { ReviveOptions } from '../revive/rules.js';
import { matchCheckFrom } from '../select/schemas/match-check.js';
import { MatchDetail } from '../select/selection.js';
import { reviving } from './reviving-router.js';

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

/**
 * Builds the JavaScript value. `__proto__` becomes an own property, as with `JSON.parse`.
 *
 * @throws JsonHandlingError at a second document, and from `getResult` if there was none;
 * JsonShapeError from `getResult` if a function of `revive` throws.
 * @example
 * ```ts
 * parse('{"id": 9007199254740993}', new ValueJsonHandler()); // => { id: 9007199254740993n }
 * ```
 */
export class ValueJsonHandler<T = unknown> extends ForwardingJsonHandler<T> {
  constructor(options?: ValueOptions & ReviveOptions) {
    settingsFrom(CALLER, options, ['numbers', 'duplicateNames', 'revive']);
    const check = matchCheckFrom(CALLER, options ?? {}, MatchDetail.None);
    const builder = new SingleValueBuilder<T>(options);
    super(check ? reviving(builder, check, { ...options }) : builder);
  }
}
