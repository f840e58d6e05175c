import { readFileSync } from 'node:fs';
import { runInNewContext } from 'node:vm';

const throwing = (make) => () => {
  throw make();
};
const coded = (message, code) => Object.assign(new Error(message), { code });

class QuotaError extends RangeError {
  name = 'QuotaError';
  limit = 2n ** 64n;
  retry = () => {};
  self = this;
  get code() {
    return 429;
  }
  get cause() {
    throw new Error('a broken getter');
  }
}

/** What work may throw, and what must arrive: an error of some `type` with these members, or this value. */
export const throwers = {
  'a missing file': {
    run: () => readFileSync('no such file'),
    type: Error,
    arrives: { name: 'Error', code: 'ENOENT', syscall: 'open', path: 'no such file' },
  },
  'a DOMException': {
    run: throwing(() => new DOMException('too late', 'TimeoutError')),
    type: DOMException,
    arrives: { name: 'TimeoutError', message: 'too late', code: 23 },
  },
  'an own class with members that cannot travel': {
    run: throwing(() => new QuotaError('used up')),
    type: RangeError,
    arrives: { name: 'QuotaError', message: 'used up', code: 429, limit: 2n ** 64n },
  },
  'a frozen error with causes': {
    run: throwing(() => {
      const cause = new AggregateError([coded('refused', 'ECONNREFUSED')], 'all failed');
      return Object.freeze(new TypeError('fetch failed', { cause }));
    }),
    type: TypeError,
    arrives: {
      message: 'fetch failed',
      cause: { name: 'AggregateError', errors: [{ message: 'refused', code: 'ECONNREFUSED' }] },
    },
  },
  'an error of another realm': {
    run: () => runInNewContext('throw Object.assign(new SyntaxError("odd"), { code: "E_ODD" })'),
    type: SyntaxError,
    arrives: { name: 'SyntaxError', message: 'odd', code: 'E_ODD' },
  },
  'a plain object': {
    run: throwing(() => ({ name: 'Refusal', message: 'no', code: 7 })),
    arrives: { name: 'Refusal', message: 'no', code: 7 },
  },
  'a string': { run: throwing(() => 'no luck'), arrives: 'no luck' },
  'a number': { run: throwing(() => 0), arrives: 0 },
  null: { run: throwing(() => null), arrives: null },
  undefined: { run: throwing(() => undefined), arrives: undefined },
  'a symbol': { run: throwing(() => Symbol('odd')), arrives: 'Symbol(odd)' },
};
