import * as x from '@x/iterators';
import { expect, it } from 'vitest';

const call = (name, ...parameters) =>
  /^[A-Z]/.test(name) ? new x[name](...parameters) : x[name](...parameters);

const takeAnything = /^(Abstract|Empty|Object|Optional)Iterator$/;
const checked = [
  ...Object.keys(x).filter(
    (name) => /^[A-Z].*[a-z]Iterator$/.test(name) && !takeAnything.test(name),
  ),
  ...[
    'StringTokenizer',
    'removable',
    'skipNulls',
    'mapIterator',
    'filterIterator',
    'flatten',
    'toList',
  ],
];

it.each(checked)('%s refuses a bad first argument at the call, by name', (name) => {
  const message = new RegExp(`^${name.replace('Save', 'Safe')}: \\S+ must be .+, got true$`);
  expect(() => call(name, true)).toThrow(message);
  expect(() => call(name, true)).toThrow(TypeError);
});

it.each([
  ['FilteredIterator', [[], 'odd'], new TypeError('predicate must be a function, got "odd"')],
  ['ConvertingIterator', [[]], new TypeError('converter must be a function, got undefined')],
  ['mapIterator', [[], {}], new TypeError('converter must be a function, got an object')],
  ['filterIterator', [[], null], new TypeError('predicate must be a function, got null')],
  ['RemoveHandlerIterator', [[], 1n], new TypeError('handler must be a function, got 1n')],
  [
    'CombinedIterator',
    [[], 5],
    new TypeError('sources[1] must be a sync iterable or iterator, got 5'),
  ],
  [
    'PairIterator',
    [[1]],
    new TypeError('tuple must be an array of length 2, got an array of length 1'),
  ],
  [
    'TripleIterator',
    [[1, 2]],
    new TypeError('tuple must be an array of length 3, got an array of length 2'),
  ],
  ['CountUpIterator', [0, 1.5], new RangeError('to must be a safe integer, got 1.5')],
  ['CountDownIterator', [Infinity, 0], new RangeError('from must be a safe integer, got Infinity')],
  ['StringTokenizer', ['', [',']], new TypeError('delimiters must be a string, got an array')],
  [
    'toList',
    [function* () {}],
    new TypeError('source must be a sync iterable or iterator, got a function; call it first'),
  ],
])('%s refuses %o', (name, parameters, error) => {
  expect(() => call(name, ...parameters)).toThrow(
    new error.constructor(`${name}: ${error.message}`),
  );
});
