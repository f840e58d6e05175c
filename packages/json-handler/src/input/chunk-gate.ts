import { JsonHandlingError } from '../errors/errors.js';

/** Lets a parser take input until it has ended or failed, and not from its own callbacks. */
export class ChunkGate {
  readonly #caller: string;
  readonly #lastCall: string;
  #state: 'open' | 'busy' | 'ended' | 'failed' = 'open';
  #failure: unknown;

  constructor(caller: string, lastCall = 'end()') {
    this.#caller = caller;
    this.#lastCall = lastCall;
  }

  pass<R>(step: () => R, then: 'open' | 'ended'): R {
    if (this.#state !== 'open') throw this.#refusal();
    this.#state = 'busy';
    try {
      const result = step();
      this.#state = then;
      return result;
    } catch (error) {
      this.#state = 'failed';
      throw (this.#failure = error);
    }
  }

  #refusal(): JsonHandlingError {
    const options = this.#state === 'failed' ? { cause: this.#failure } : undefined;
    const when = {
      busy: 'from its own handler',
      ended: `after ${this.#lastCall}`,
      failed: 'after an error',
    };
    const message = `${this.#caller}: takes no input ${when[this.#state as keyof typeof when]}`;
    return new JsonHandlingError('closed', message, options);
  }
}
