import { AbstractIterator, CombinedIterator, ConvertingIterator, DONE } from '@x/iterators';
import { FilteredIterator, IllegalStateError, removable } from '@x/iterators';
import { UnsupportedOperationError } from '@x/iterators';
import * as x from '@x/itertools';
import fc from 'fast-check';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { OriginKind, STAGE } from '#internal/sync';

/** The reference: each stage pulls from the one before it, and keeps the laws by itself. */
class Plain {
  state = 'idle';

  constructor(source, compute) {
    this.source = source;
    this.compute = compute;
  }

  check() {
    if (this.state === 'running') throw Object.assign(new Error(), { name: 'IllegalStateError' });
    return this.state === 'idle';
  }

  next() {
    if (!this.check()) return { value: undefined, done: true };
    this.state = 'running';
    let value = DONE;
    try {
      value = this.compute(() => {
        const { source } = this;
        this.source = undefined;
        const result = source.next();
        if (!result.done) this.source = source;
        return result.done ? DONE : result.value;
      });
    } finally {
      this.state = 'idle';
      if (value === DONE) this.return();
    }
    return value === DONE ? { value: undefined, done: true } : { value, done: false };
  }

  return() {
    if (this.check()) {
      this.state = 'ended';
      this.source?.return?.();
    }
    return { value: undefined, done: true };
  }

  [Symbol.iterator]() {
    return this;
  }
}

/** `decide` gives a value, `DONE`, or `undefined` to pull another. */
function plainStage(source, decide) {
  let index = 0;
  return new Plain(source, (pull) => {
    for (let value; (value = pull()) !== DONE;) {
      const decided = decide(value, index++);
      if (decided !== undefined) return decided;
    }
    return DONE;
  });
}

function refuse() {
  throw new TypeError();
}

const plain = {
  iter: (source) => plainStage(source[Symbol.iterator](), (value) => value),
  map: plainStage,
  filter: (source, keep) => plainStage(source, (n, i) => (keep(n, i) ? n : undefined)),
  takeWhile: (source, keep) => plainStage(source, (n, i) => (keep(n, i) ? n : DONE)),
  drop: (source, count) => plainStage(source, (n, i) => (i < count ? undefined : n)),
  take: (source, count) => new Plain(source, (pull) => (count-- > 0 ? pull() : DONE)),
  unique(source, key) {
    const seen = new Set();
    return plainStage(source, (n) => (seen.size < seen.add(key ? key(n) : n).size ? n : undefined));
  },
  flatMap(source, convert) {
    let inner = [];
    let index = 0;
    return new Plain(source, (pull) => {
      for (let value; inner.length === 0; inner = [...convert(value, index++)]) {
        if ((value = pull()) === DONE) return DONE;
      }
      return inner.shift();
    });
  },
  batched(source, size) {
    let hasEnded = false;
    return new Plain(source, (pull) => {
      const batch = [];
      while (!hasEnded && batch.length < size) {
        const value = pull();
        if (value === DONE) hasEnded = true;
        else batch.push(value);
      }
      return batch.length > 0 ? batch : DONE;
    });
  },
  reduce(source, reducer, total) {
    let index = 0;
    for (const value of source) total = reducer(total, value, index++);
    return total;
  },
  list: (source) => [...source],
  sum: (source) => plain.reduce(source, (a, b) => (typeof b === 'number' ? a + b : refuse()), 0),
  find(source, matches) {
    for (const value of plain.filter(source, matches)) return value;
    return undefined;
  },
};

const method =
  (name) =>
  (source, ...rest) =>
    x.iter(source)[name](...rest);
const forms = {
  nested: x,
  fluent: new Proxy({}, { get: (_, name) => (name === 'iter' ? x.iter : method(name)) }),
  subclasses: {
    ...x,
    map: (source, converter) => new (class extends ConvertingIterator {})(source, converter),
    filter: (source, predicate) => new (class extends FilteredIterator {})(source, predicate),
  },
};

const sources = {
  array: (values) => values,
  Set: (values) => new Set(values),
  'Map values': (values) => new Map(values.entries()).values(),
  'typed array': (values) => Float64Array.from(values),
  iterator(values, watched, log) {
    const iterator = values.values();
    return {
      next: watched(() => iterator.next()),
      return: () => (log.push('closed'), { done: true }),
      [Symbol.iterator]() {
        return this;
      },
    };
  },
};

const argumentOf = {
  map: (watched) => watched((n, index) => n + index),
  filter: (watched) => watched((n) => n % 3),
  takeWhile: (watched) => watched((n) => n < 30),
  take: (_, count) => count,
  drop: (_, count) => count % 3,
  unique: (watched, count) => (count % 2 ? watched((n) => n % 7) : undefined),
  flatMap: (watched) =>
    watched((n, index) => (index % 4 < 3 ? [n, 1, 2].slice(index % 5) : new Set([n]))),
  batched: (_, count) => 1 + (count % 3),
};

const endings = {
  next: (_, stage) => stage.next(),
  return: (_, stage) => stage.return(),
  'for…of': (_, stage) => [...stage],
  list: (library, stage) => library.list(stage),
  sum: (library, stage) => library.sum(stage),
  reduce: (library, stage, watched) =>
    library.reduce(
      stage,
      watched((a, b) => a * 2 + b),
      1,
    ),
  find: (library, stage, watched) =>
    library.find(
      stage,
      watched((n) => n % 5 === 4),
    ),
};

/** Builds a tree of stages, uses them in turn while callbacks meddle, and lists all that can be seen. */
function observe(libraryOf, { source, length, shape, uses, meddling }) {
  const values = Array.from({ length }, (_, index) => index);
  const log = [];
  const attempt = (action) => {
    try {
      log.push(action());
    } catch (error) {
      log.push(error.name);
    }
  };
  let lineInUse = [];
  let calls = 0;
  const watched =
    (callback) =>
    (...parameters) => {
      log.push(parameters);
      const [action, target] = meddling[calls++] ?? [];
      if (action === 'throw') throw new SyntaxError();
      if (action === 'push') values.push(calls);
      else if (action === 'pop') values.pop();
      else if (action) use(lineInUse.slice(0, 1 + (target % lineInUse.length)), action, 'nested');
      return callback(...parameters);
    };
  function use(line, ending, form) {
    const outer = lineInUse;
    lineInUse = line;
    attempt(() => endings[ending](libraryOf(form), line.at(-1), watched));
    lineInUse = outer;
  }
  const lines = [[libraryOf('nested').iter(sources[source](values, watched, log))]];
  for (const { name, form, count, branches } of shape) {
    const line = lines.at(branches && lines.length > 1 ? -2 : -1);
    lines.push([...line, libraryOf(form)[name](line.at(-1), argumentOf[name](watched, count))]);
  }
  for (const { ending, form, at } of uses) use(lines.at(-1 - (at % lines.length)), ending, form);
  for (const line of lines) use(line, 'next', 'nested');
  return log;
}

const keyOf = (object) => fc.constantFrom(...Object.keys(object));
const stageIn = (form) =>
  fc.record({
    name: keyOf(argumentOf),
    form,
    count: fc.nat(9),
    branches: fc.constantFrom(false, false, false, true),
  });

it('shows callbacks, sources and holders of any stage just what plain pulling does', () => {
  const meddle = fc.tuple(
    fc.constantFrom('next', 'next', 'return', 'throw', 'push', 'pop'),
    fc.nat(6),
  );
  const use = fc.record({
    ending: fc.oneof(fc.constant('next'), keyOf(endings)),
    form: keyOf(forms),
    at: fc.oneof(fc.constant(0), fc.nat(6)),
  });
  const scenario = fc.record({
    source: keyOf(sources),
    length: fc.integer({ min: 0, max: 16 }),
    shape: fc.array(stageIn(keyOf(forms)), { maxLength: 6 }),
    uses: fc.array(use, { maxLength: 6 }),
    meddling: fc.array(fc.oneof({ weight: 3, arbitrary: fc.constant(undefined) }, meddle), {
      maxLength: 30,
      size: 'max',
    }),
  });
  const agrees = fc.property(scenario, (given) => {
    expect(observe((form) => forms[form], given)).toEqual(observe(() => plain, given));
  });
  fc.assert(agrees, { numRuns: 2000 });
});

describe('the loop really runs', () => {
  afterEach(() => vi.restoreAllMocks());

  it('so that no stage is pulled by the next one', () => {
    const prototypes = [AbstractIterator.prototype, Object.getPrototypeOf(x.iter([]))];
    const spies = prototypes.map((prototype) => vi.spyOn(prototype, 'next'));
    for (const { prototype } of [ConvertingIterator, FilteredIterator])
      spies.push(vi.spyOn(prototype, 'compute'));
    const form = fc.constantFrom('nested', 'fluent');
    const ending = fc.constantFrom('list', 'sum', 'reduce', 'find');
    const same = (callback) => callback;
    const runs = fc.property(
      keyOf(sources),
      fc.array(stageIn(form), { maxLength: 8 }),
      ending,
      (source, shape, end) => {
        const top = shape.reduce(
          (below, { name, form, count }) => forms[form][name](below, argumentOf[name](same, count)),
          sources[source]([1, 2, 3, 4, 5], same, []),
        );
        endings[end](x, x.map(top, Number), same);
        for (const spy of spies) expect(spy).not.toHaveBeenCalled();
      },
    );
    fc.assert(runs, { numRuns: 200 });
  });

  it.each(['nested', 'fluent'])('so that a %s line is too long for any stack', (form) => {
    const { map, filter, take, drop, takeWhile } = forms[form];
    let line = [0, 1];
    for (let count = 0; count < 10_000; count++) {
      line = takeWhile(
        drop(
          take(
            filter(
              map(line, (n) => n + 1),
              Boolean,
            ),
            2,
          ),
          0,
        ),
        Boolean,
      );
    }
    expect([...line]).toEqual([10_000, 10_001]);
  });
});

it.each(['next', 'return', Symbol.iterator])('uses a subclass through its own %s', (key) => {
  let calls = 0;
  class Watched extends ConvertingIterator {
    [key]() {
      calls++;
      return super[key]();
    }
  }
  expect(x.first(x.map(new Watched([1, 2], String), Number))).toBe(1);
  expect(calls).toBe(1);
});

it('refuses a stage whose source is running, and leaves it usable', () => {
  const numbers = x.map([1, 2], (n) => {
    if (n === 1) expect(() => doubled.next()).toThrow('iterator is already running');
    return n;
  });
  const doubled = x.map(numbers, (n) => n * 2);
  expect([numbers.next().value, ...doubled]).toEqual([1, 4]);
});

describe.each([Int8Array, Uint8ClampedArray, Float32Array, BigInt64Array])('a %o', (Type) => {
  const filled = () => Type.from([0, 1, 2], Type === BigInt64Array ? BigInt : Number);

  it('is walked by index, to the values of its iterator', () => {
    const array = filled();
    const values = x.iter(array);
    const first = values.next().value;
    expect(values[STAGE].kind).toBe(OriginKind.TypedArray);
    expect([first, ...values]).toEqual([...array]);
  });

  it('throws when its buffer is taken away, as its iterator does', () => {
    const array = filled();
    const values = x.iter(array);
    values.next();
    structuredClone(array.buffer, { transfer: [array.buffer] });
    expect(() => values.next()).toThrow(TypeError);
  });

  it('is read through an iterator of its own', () => {
    const array = Object.assign(filled(), { [Symbol.iterator]: () => ['own'].values() });
    expect(x.list(array)).toEqual(['own']);
  });
});

it.each(['Set Iterator', 'Map Iterator'])('reads and closes whatever calls itself a %s', (tag) => {
  const close = vi.fn();
  const source = { [Symbol.toStringTag]: tag, next: () => ({ value: 1 }), return: close };
  expect(x.list(x.take(source, 2))).toEqual([1, 1]);
  expect(close).toHaveBeenCalledOnce();
});

describe('an inner array', () => {
  afterEach(() => vi.restoreAllMocks());

  it('is read with one `compute()`, unless a subclass may want to see each value', () => {
    for (const flat of [x.flatMap([1], () => [1, 2, 3, 4]), x.flatten([[1, 2, 3, 4]])]) {
      const compute = vi.spyOn(flat[STAGE].held, 'compute');
      expect([...flat]).toEqual([1, 2, 3, 4]);
      expect(compute).toHaveBeenCalledTimes(2);
    }
    const compute = vi.spyOn(CombinedIterator.prototype, 'compute');
    expect([...new (class extends CombinedIterator {})([1, 2, 3, 4])]).toEqual([1, 2, 3, 4]);
    expect(compute).toHaveBeenCalledTimes(5);
  });

  it('gives each value once to nested readers, and none after the outer one is closed', () => {
    const inner = x.flatten([[1, 2, 3, 4, 5]]);
    const outer = x.chain(inner, [6]);
    expect([inner, outer, inner, outer].map((reader) => reader.next().value)).toEqual([1, 2, 3, 4]);
    outer.return();
    expect([...inner]).toEqual([]);
  });
});

it.each([
  ['map', (source) => x.map(source, String)],
  ['filter', (source) => x.filter(source, Boolean)],
  ['enumerate', (source) => x.enumerate(source)],
  [
    'tap',
    (source) =>
      x.tap(
        x.filterFalse(source, (n) => n > 2),
        String,
      ),
  ],
  ['flatMap', (source) => x.flatMap([[], source], (inner) => inner)],
])('%s passes `remove()` on, once for each value', (_, wrap) => {
  const numbers = [1, 2];
  const values = wrap(removable(numbers));
  values.next();
  values.remove();
  expect(() => values.remove()).toThrow(IllegalStateError);
  values.return();
  expect(() => values.remove()).toThrow(IllegalStateError);
  expect(numbers).toEqual([2]);
});

it.each([x.take, x.drop, x.batched])('%o refuses `remove()`', (wrap) => {
  const values = wrap(removable([1, 2]), 1);
  values.next();
  expect(() => values.remove()).toThrow(UnsupportedOperationError);
});

it('counts as a plain Map does, whether keys are rare or frequent', () => {
  const keys = fc.array(fc.constantFrom(1, 1, 1, NaN, -0, 0, undefined, 'a'), { size: 'large' });
  const agrees = fc.property(keys, (values) => {
    const counts = new Map();
    for (const key of values) counts.set(key, (counts.get(key) ?? 0) + 1);
    expect([...x.countBy(values, (key) => key)]).toEqual([...counts]);
  });
  fc.assert(agrees);
});
