import type { ParserContext } from '../../events/hooks.js';
import { ValueBuilder } from '../../events/value-builder.js';

/** Builds the values that go to the functions of rules, one at a time. */
export class RuleInput extends ValueBuilder<unknown> {
  isComplete = false;
  /** The scalar or the container that began last. */
  latest: unknown = undefined;
  #value: unknown = undefined;

  constructor(context: ParserContext | undefined) {
    super(undefined);
    if (context) this.attachParser(context);
  }

  /** Returns the value that is complete, and lets go of it. */
  override getResult(): unknown {
    const value = this.#value;
    this.#value = this.latest = undefined;
    this.isComplete = false;
    return value;
  }

  protected override onValue(value: unknown): void {
    this.latest = value;
  }

  protected onBuilt(value: unknown): void {
    this.#value = value;
    this.isComplete = true;
  }
}
