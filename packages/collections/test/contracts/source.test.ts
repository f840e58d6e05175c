import * as x from '@x/collections';
import { UnsupportedOperationError } from '@x/iterators';
import { inspect } from 'node:util';
import { describe, expect, it, vi } from 'vitest';
import { atEachSize, ofAnySize, SEARCHES, sinks, sources } from '../support/implementations.js';

const isText = (value) => typeof value === 'string';
const ignoringCase = { equals: (a, b) => isText(a) && a.toLowerCase() === b.toLowerCase() };

it('has a row for every class', () => {
  const rows = Object.keys({ ...sources, ...sinks }).map((name) => name.split(' ')[0]);
  // A MapSource holds only entries, and has tests of its own.
  const classes = Object.keys(x).filter(
    (name) => /^[A-Z]/.test(name) && !/Error$|^MapSource$|^UndoHistory$/.test(name),
  );
  expect(classes.filter((name) => !rows.includes(name))).toEqual([]);
});

describe.each(atEachSize(sources))('$name of size $size', ({ create, values }) => {
  const source = create(values);

  it('knows its size', () => {
    expect(source.size).toBe(values.length);
    expect(source.isEmpty()).toBe(values.length === 0);
  });

  it('is walked any number of times, also at once', () => {
    const [one, other] = [source[Symbol.iterator](), source[Symbol.iterator]()];
    for (const value of values)
      expect([one.next().value, other.next().value]).toEqual([value, value]);
    expect([...source]).toEqual(values);
  });

  it('hands out iterators that cannot remove', () => {
    const iterator = source[Symbol.iterator]();
    iterator.next();
    expect(() => iterator.remove()).toThrow(UnsupportedOperationError);
  });

  it('gives its first value', () => {
    if (values.length > 0) expect(source.getFirst()).toBe('a');
    else expect(() => source.getFirst()).toThrow(x.NoSuchElementError);
  });

  it('finds each value by SameValueZero', () => {
    for (const value of values) {
      expect(source.contains(value)).toBe(true);
      expect(source.containsMatch((held) => Object.is(held, value))).toBe(true);
      expect(source.getAll(value).toArray()).toEqual([value]);
    }
    expect(source.contains(-0)).toBe(values.includes(0));
    expect(source.contains(undefined)).toBe(values.includes(undefined));
    expect(source.contains('0')).toBe(false);
    expect(source.getAll('z').isEmpty()).toBe(true);
  });

  it('finds matches, and stops at the first where that is enough', () => {
    const predicate = vi.fn(isText);
    expect(source.getFirstMatch(predicate)).toBe(values[0]);
    expect(predicate).toHaveBeenCalledTimes(Math.min(values.length, 1));
    expect(source.getFirstMatch(() => false)).toBeUndefined();
    expect(source.containsMatch(() => false)).toBe(false);
    expect(source.getAllMatches(isText).toArray()).toEqual(values.filter(isText));
  });

  it.each(['getFirstMatch', 'getAllMatches', 'containsMatch'])(
    'checks and calls for %s',
    (name) => {
      const predicate = vi.fn();
      source[name](predicate);
      expect(predicate.mock.calls).toEqual(values.map((value, index) => [value, index]));
      expect(() => source[name]('a')).toThrow(
        new TypeError(`${name}: predicate must be a function, got "a"`),
      );
    },
  );

  it('answers containsAll for few values and for many', () => {
    const many = Array.from({ length: 40 }, () => values).flat();
    for (const sought of [[], values, new Set(values), source, many]) {
      expect(source.containsAll(sought)).toBe(true);
      expect(source.containsAll([...sought, 'z'])).toBe(false);
    }
    for (const bad of ['a', '', undefined, 1, {}]) {
      expect(() => source.containsAll(bad)).toThrow(/^containsAll: values must be/);
    }
  });

  it('copies to arrays', () => {
    source.toArray().push('z');
    source.toJSON().push('z');
    expect(source.toArray()).toEqual(values);
    expect(JSON.stringify({ source })).toBe(JSON.stringify({ source: values }));
  });

  it('prints its values', () => {
    expect(inspect(source, { breakLength: Infinity, compact: true })).toBe(
      `${source.constructor.name}(${values.length}) ${inspect(values, { compact: true })}`,
    );
  });

  it('turns into the text that is printed', () => {
    expect(String(source)).toBe(inspect(source, { breakLength: Infinity, compact: true }));
  });

  if (values.length === 0) return;

  it('refuses a promise from a predicate or from equals', () => {
    const later = async () => false;
    const names = SEARCHES.filter((name) => name in source);
    for (const name of [...names, 'containsAll', 'isFirst', 'isLast']) {
      const searched = create(values, { equals: later });
      if (!(name in searched)) continue;
      const sought = name === 'containsAll' ? ['a'] : 'a';
      const call = () => searched[name](name.includes('Match') ? later : sought, 'z');
      const culprit = name.includes('Match') ? `${name}: predicate` : 'equals';
      expect(call, name).toThrow(TypeError);
      expect(call).toThrow(`${culprit} must be synchronous, got a promise from it`);
      expect(searched.toArray()).toEqual(values);
    }
  });

  it('compares with equals, and so do its snapshots', () => {
    const lenient = create(values, ignoringCase);
    expect(lenient.contains('A')).toBe(true);
    expect(lenient.containsAll(Array(40).fill('A'))).toBe(true);
    expect(lenient.getAll('A').toArray()).toEqual(['a']);
    expect(lenient.getAllMatches(isText).getAll('A').contains('A')).toBe(true);
    expect(source.contains('A')).toBe(false);
  });
});

describe.each(ofAnySize(sources))('%s', (_name, create) => {
  it.each([{ equal: Object.is }, { equals: true }, Object.is, null])(
    'refuses options %o',
    (bad) => {
      expect(() => create([], bad)).toThrow(TypeError);
    },
  );

  it('stops reading the values of containsAll at the first that is missing', () => {
    const sought = (function* () {
      for (;;) yield 'z';
    })();
    expect(create(['a']).containsAll(sought)).toBe(false);
    expect(sought.next().done).toBe(true);
  });
});
