import * as x from '@x/collections';
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import {
  OwnIndexedSource,
  OwnSequence,
  OwnSink,
  OwnSource,
  OwnStack,
} from '../support/subclasses.js';

const interfaces = new URL('../../src/interfaces/', import.meta.url);
const publicNames = readdirSync(interfaces).flatMap((file) =>
  readFileSync(new URL(file, interfaces), 'utf8').match(/(?<=^ {2}(?:readonly )?)\w+/gm),
);
const hooks = ['constructor', 'iterate', 'valueAt', 'splice', 'spliceTop', 'modificationCount'];
const classMethods = ['sort', 'move', 'edit', 'toString'];

function memberNames(object) {
  return object === Object.prototype
    ? []
    : [...Object.getOwnPropertyNames(object), ...memberNames(Object.getPrototypeOf(object))];
}

it.each([x.ListSequence, x.ArrayStack, x.LinkedStack])(
  '%o leaves every undocumented name to a subclass',
  (Owner) => {
    const taken = memberNames(new Owner()).filter((name) => /^\w/.test(name));
    expect(
      taken.filter((name) => ![...publicNames, ...hooks, ...classMethods].includes(name)),
    ).toEqual([]);
  },
);

it('lets a subclass build its own methods and fields on the inherited ones', () => {
  class History extends OwnStack {
    popWhile(predicate) {
      return this.popAllMatches(predicate);
    }
  }
  class Draft extends OwnSequence {
    storedAt = new Date(0);
  }
  expect([...new History().pushAll([0, 1, 2]).popWhile(Boolean)]).toEqual([2, 1]);
  expect([...new Draft().appendAll([0, 1, 0]).removeAll(0)]).toEqual([0, 0]);
});

it.each([x.ListSequence, x.ArraySource, x.CollectionSource])(
  'asks the contains of a subclass of %o for every value of containsAll',
  (Base) => {
    class Prefixes extends Base {
      contains(path) {
        return this.containsMatch((prefix) => path.startsWith(prefix));
      }
    }
    const paths = Array.from({ length: 100 }, (_, index) => `/docs/${index}`);
    expect(new Prefixes(['/docs/']).containsAll(paths)).toBe(true);
  },
);

describe('after the first view has frozen the bases', () => {
  new x.ListSequence([1]).asSource();
  new x.ListSequence([1]).asSink();

  it.each([OwnSource, OwnIndexedSource, OwnSequence, OwnStack, x.ListSequence, x.ArrayStack])(
    'a subclass of %o can bind and assign every inherited method',
    (Base) => {
      class Bound extends Base {
        constructor(values) {
          super(values);
          for (const name of [...memberNames(Base.prototype), Symbol.iterator]) {
            if (typeof this[name] === 'function' && name !== 'constructor')
              this[name] = this[name].bind(this);
          }
        }
      }
      Bound.prototype.isEmpty = () => 'mixed in';
      const { contains, isEmpty, toString } = new Bound([1]);
      expect([contains(1), isEmpty(), toString()]).toEqual([true, 'mixed in', 'Bound(1) [ 1 ]']);
      expect(new Base([1]).isEmpty()).toBe(false);
    },
  );

  it('a sink can bind and assign its methods', () => {
    class Bound extends OwnSink {
      addAll = this.addAll.bind(this);
    }
    class Assigned extends OwnSink {}
    Assigned.prototype.addAll = () => 'mixed in';
    expect([new Bound().addAll([1]).items, new Assigned().addAll([1])]).toEqual([[1], 'mixed in']);
  });

  it('assigning to a view still throws, and to a base changes nothing', () => {
    const { contains } = x.AbstractSource.prototype;
    expect(() => (new x.ArraySource([]).contains = () => true)).toThrow(TypeError);
    expect(() => (new x.CollectionSink([]).add = () => true)).toThrow(TypeError);
    x.AbstractSource.prototype.contains = () => true;
    expect(x.AbstractSource.prototype.contains).toBe(contains);
  });
});

it('takes an assigned modificationCount, as a compiled field is one', () => {
  const source = new OwnSource([1, 2]);
  source.modificationCount = 0;
  const meddle = () => void source.modificationCount++;
  expect(() => source.containsMatch(meddle)).toThrow(x.ConcurrentModificationError);
});

it.each([OwnSequence, x.ListSequence])(
  'leaves a subclass of %o its own sort, move and edit',
  (Base) => {
    class Board extends Base {
      sort = 'by date';

      constructor(values) {
        super(values);
        this.move = this.edit = expect.unreachable;
      }
    }
    const board = new Board([1, 2, 3]);
    const store = x.toStore(board);
    board.append(4).insert(0, 0).removeAll(2);
    expect([board.sort, store.getSnapshot()]).toEqual(['by date', [0, 1, 3, 4]]);
  },
);

it('keeps the steps of a watched queue from the splice of a subclass too', () => {
  const queue = new x.ListSequence([1]);
  const splice = vi.spyOn(queue, 'splice');
  x.onChange(queue, () => {});
  queue.append(2).prepend(0).removeFirst();
  expect([queue.removeLast(), splice.mock.calls]).toEqual([2, []]);
});
