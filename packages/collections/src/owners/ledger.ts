import { checkOptionalFunction, checkOptions, hasMethod, show } from '#internal/arguments';
import { checkValues } from '../failures/checks.js';
import type { OwnerOptions, SourceOptions } from '../interfaces/callbacks.js';

/** What a sequence or stack lets in, and how often its size has changed. Sealed, to hide it from Vue. */
export class Ledger<T> {
  modificationCount = 0;
  private readonly validate: ((value: T) => unknown) | undefined;

  constructor(validate: OwnerOptions<T>['validate']) {
    this.validate = validate;
    Object.seal(this);
  }

  admit(caller: string, value: T): void {
    const { validate } = this;
    if (validate !== undefined) checkVerdict(caller, value, validate(value));
  }

  /** Copies the values, and stops reading at the first that is refused. */
  admitAll(caller: string, values: Iterable<T>): T[] {
    checkValues(caller, values);
    if (this.validate === undefined) return Array.from(values);
    return Array.from(values, (value) => {
      this.admit(caller, value);
      return value;
    });
  }
}

// Ignoring these results would let every value past a validator that was written as a predicate.
function checkVerdict(caller: string, value: unknown, verdict: unknown): void {
  if (verdict === false) throw new TypeError(`${caller}: validate refused ${show(value)}`);
  if (hasMethod(verdict, 'then')) {
    throw new TypeError(`${caller}: validate must be synchronous, got a promise from it`);
  }
}

/** Checks the options of an owner, and returns those that concern it as a source. */
export function toSourceOptions<T>(caller: string, options?: OwnerOptions<T>): SourceOptions<T> {
  checkOptions(caller, options, ['equals', 'validate']);
  checkOptionalFunction(caller, 'validate', options?.validate);
  return { equals: options?.equals };
}
