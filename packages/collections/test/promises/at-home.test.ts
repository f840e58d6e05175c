import * as x from '@x/collections';
import isEqual from 'lodash/isEqual.js';
import assert from 'node:assert';
import { inspect } from 'node:util';
import { describe, expect, it, vi } from 'vitest';
import { libraryOwners, ofAnySize, views } from '../support/implementations.js';

function expectEqual(one, other) {
  expect(one).toEqual(other);
  expect(one).toStrictEqual(other);
  assert.deepStrictEqual(one, other);
  assert.deepEqual(one, other);
  expect([one]).toEqual(expect.arrayContaining([other]));
  expect(isEqual(one, other)).toBe(true);
}

function expectUnequal(one, other) {
  expect(one).not.toEqual(other);
  expect(one).not.toStrictEqual(other);
  assert.notDeepStrictEqual(one, other);
  assert.notDeepEqual(one, other);
  expect([one]).not.toEqual(expect.arrayContaining([other]));
  expect(isEqual(one, other)).toBe(false);
}

const range = (length) => Array.from({ length }, (_, index) => index);

describe.each(Object.entries(libraryOwners))('%s', (_name, create) => {
  it('equals one with the same content, whatever their history and options', () => {
    const used = create(range(1000), { equals: Object.is, validate() {} });
    used.clear();
    used.asSink().addAll([{ id: 1 }, { id: 1 }]);
    expectEqual({ owner: used }, { owner: create([{ id: 1 }, { id: 1 }]) });
  });

  it.each([[[1]], [[2, 1]], [[1, 2, undefined]], [[1, 3]]])('differs from one of %j', (values) => {
    expectUnequal(create([1, 2]), create(values));
  });

  it('returns snapshots that are compared by their values', () => {
    expectEqual(create([1, 2]).clear(), create([1, 0, 2]).getAllMatches(Boolean));
    expectUnequal(create([1, 2]).clear(), create([1, 3]).clear());
    expect(Object.values(create([1]).clear()).map(Object.isFrozen)).toEqual([true]);
  });

  it('prints and compares values that point back at it', () => {
    const cyclic = () => {
      const owner = create([]);
      owner.asSink().addAll([{ owner }]);
      return owner;
    };
    expect(inspect(cyclic(), { depth: null })).toContain('[Circular *1]');
    assert.deepStrictEqual(cyclic(), cyclic());
  });
});

const mapSource = (values) => new x.MapSource(new Map(values.entries()));

describe.each([...ofAnySize(views), ['MapSource', mapSource]])('%s', (_name, create) => {
  it('is compared by its values', () => {
    expectEqual(create([1, { id: 2 }]), create([1, { id: 2 }]));
    expectUnequal(create([1, { id: 2 }]), create([1, { id: 3 }]));
    expectUnequal(create([1]), {});
    expectUnequal(create([]), {});
  });
});

it.each(['ObjectSource', 'OptionalSource'])('compares an %s by its value', (name) => {
  expectEqual(new x[name](1), new x[name](1));
  expectUnequal(new x[name](1), new x[name](2));
});

it('compares a view by the values of now', () => {
  const array = [1];
  const view = new x.ListSource(array);
  array.push(2);
  expectEqual(view, new x.ListSource([1, 2]));
});

describe('console.log', () => {
  it('keeps to the depth, and reads no more values than it shows', () => {
    const nested = { a: { b: { c: new x.ListSequence([1]) } } };
    expect(inspect(nested)).toBe('{ a: { b: { c: [ListSequence] } } }');
    const huge = new x.ArraySource({ length: 1e9, 0: 'a' });
    expect(inspect(huge, { maxArrayLength: 1 })).toBe(
      "ArraySource(1000000000) [ 'a', ... 999999999 more items ]",
    );
  });

  it('prints a sequence that holds itself', () => {
    const sequence = new x.ListSequence();
    expect(inspect(sequence.append(sequence), { depth: null })).toBe(
      '<ref *1> ListSequence(1) [ [Circular *1] ]',
    );
  });
});

describe('beside another copy of the package', async () => {
  vi.resetModules();
  const other = await import('@x/collections');

  it('watches and prints its owners', () => {
    const owner = new other.ListSequence();
    const listener = vi.fn();
    x.onChange(owner.asSource(), listener);
    expect(x.toStore(owner.append(1)).getSnapshot()).toEqual([1]);
    expect(listener).toHaveBeenCalledOnce();
    expect(String(new x.ObjectSource(owner))).toBe('ObjectSource(1) [ ListSequence(1) [ 1 ] ]');
  });

  it('recognises its errors', () => {
    expect(other.ListSequence).not.toBe(x.ListSequence);
    expect(() => new other.ListSequence().get(0)).toThrow(x.IndexOutOfBoundsError);
    expect(() => new other.ArrayStack().pop()).toThrow(x.NoSuchElementError);
  });

  it.each([x.ListSource, x.CollectionSource])('views its owners in full with %o', (View) => {
    const owner = new other.ListSequence(['a'], { equals: (a, b) => a === b.toLowerCase() });
    const view = new View(owner);
    expect(view.contains('A')).toBe(true);
    expect(() => view.containsMatch(() => new x.SequenceSink(owner).add('b'))).toThrow(
      other.ConcurrentModificationError,
    );
  });
});
