import * as x from '@x/iterators';
import { Probe } from '@x/testkit';
import { JSDOM } from 'jsdom';
import { describe, expect, it, vi } from 'vitest';

describe('toIterator and isIter', () => {
  it('open an iterable, and return an iterator itself', () => {
    const bare = { next: () => ({ done: true }) };
    const generator = (function* () {})();
    expect(x.toIterator(bare)).toBe(bare);
    expect(x.toIterator(generator)).toBe(generator);
    expect(x.toIterator(new Set([1])).next().value).toBe(1);
  });

  it.each([
    ['text'],
    [''],
    [1],
    [null],
    [undefined],
    [{}],
    [() => {}],
    [(async function* () {})()],
  ])('refuse %o', (value) => expect([x.isIter(value), x.toIterator(value)]).toEqual([false, null]));
});

it('opens an iterable only when its first value is needed', () => {
  const iterable = { [Symbol.iterator]: vi.fn() };
  expect(x.isIter(iterable)).toBe(true);
  new x.CombinedIterator(iterable, iterable).return();
  x.skipNulls(iterable).return();
  expect(iterable[Symbol.iterator]).not.toHaveBeenCalled();
});

it('walks an array as its own iterator would', () => {
  const growing = [1];
  expect(x.toList(x.mapIterator(growing, (n) => (n < 3 ? growing.push(n + 1) : 0)))).toEqual([
    2, 3, 0,
  ]);
  const custom = Object.assign([1, 2], { [Symbol.iterator]: () => ['custom'].values() });
  expect(x.toList(custom)).toEqual(['custom']);
});

it('reads an iterator of ours through a replaced next()', () => {
  const inner = x.wrap(1, 2);
  const next = vi.spyOn(inner, 'next');
  expect(x.toList(x.skipNulls(inner))).toEqual([1, 2]);
  expect(next).toHaveBeenCalledTimes(3);
});

it('calls callbacks without a this', () => {
  const callback = vi.fn(() => true);
  x.toList(x.mapIterator(x.filterIterator([1, 2], callback), callback));
  new x.InfiniteIterator(callback).next();
  expect(callback.mock.contexts).toEqual(Array(5).fill(undefined));
});

it('refuses a next() that gives a bare value or a promise', () => {
  expect(() => x.toList({ next: () => 1 })).toThrow('next: result must be { value, done }, got 1');
  expect(() => x.toList({ next: async () => ({ done: true }) })).toThrow(TypeError);
});

it('closes its source on break', () => {
  const source = new Probe([1, 2]);
  for (const value of x.skipNulls(x.mapIterator(source, String))) if (value) break;
  expect(source).toMatchObject({ pulls: 1, closes: 1 });
});

it("runs a subclass's close() once, however it ends", () => {
  class Scripted extends x.AbstractIterator<number> {
    close = vi.fn();
    compute = vi.fn(() => x.DONE);
  }
  const [ended, failed, stopped] = [new Scripted(), new Scripted(), new Scripted()];
  failed.compute.mockImplementation(() => JSON.parse('{'));
  ended.next();
  expect(() => failed.next()).toThrow(SyntaxError);
  for (const iterator of [ended, failed, stopped]) {
    iterator.return();
    iterator.next();
    expect(iterator.close).toHaveBeenCalledTimes(1);
  }
});

describe('NodeListIterator on a real DOM', () => {
  const list = () => new JSDOM('<ul><li>a</li><li>b</li></ul>').window.document.querySelector('ul');
  const texts = (nodes) => x.toList(x.mapIterator(nodes, (node) => node.textContent));

  it('keeps a live list live and a static one static', () => {
    const ul = list();
    const live = new x.NodeListIterator(ul.childNodes);
    const fixed = new x.NodeListIterator(ul.querySelectorAll('li'));
    live.next();
    ul.append('c');
    expect([texts(live), texts(fixed)]).toEqual([
      ['b', 'c'],
      ['a', 'b'],
    ]);
  });

  it('walks an HTMLCollection', () => {
    expect(texts(new x.NodeListIterator(list().children))).toEqual(['a', 'b']);
  });
});
