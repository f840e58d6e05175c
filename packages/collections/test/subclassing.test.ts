import * as x from '@x/collections';
import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { OwnSequence, OwnStack } from './support/subclasses.js';

const interfaces = new URL('../src/interfaces/', import.meta.url);
const publicNames = readdirSync(interfaces).flatMap((file) =>
  readFileSync(new URL(file, interfaces), 'utf8').match(/(?<=^ {2}(?:readonly )?)\w+/gm),
);
const hooks = ['constructor', 'iterate', 'valueAt', 'splice', 'spliceTop', 'modificationCount'];

function memberNames(object) {
  return object === Object.prototype
    ? []
    : [...Object.getOwnPropertyNames(object), ...memberNames(Object.getPrototypeOf(object))];
}

it.each([x.ListSequence, x.ArrayStack, x.LinkedStack])(
  '%o leaves every undocumented name to a subclass',
  (Owner) => {
    const taken = memberNames(new Owner()).filter((name) => /^\w/.test(name));
    expect(taken.filter((name) => !publicNames.includes(name) && !hooks.includes(name))).toEqual(
      [],
    );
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
