import { NoSuchElementError, toList } from '@x/iterators';
import {
  HAS_NEXT,
  JoinUncertainIteratorsIterator,
  SplitMapUncertainIterator,
  splitMapJoinIterator,
} from '@x/itertools/concurrent';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';

const { TRUE, FALSE, MAYBE } = HAS_NEXT;
const boom = new Error('boom');
const initial = (text) => text[0];
const upper = (text) => text.toUpperCase();
const fail = () => {
  throw boom;
};

function spiedOn(values) {
  const cursor = values.values();
  return { next: vi.fn(() => cursor.next()), return: vi.fn() };
}

/** Someone else's UncertainIterator: it answers MAYBE for each MAYBE in its script. */
function scripted(...script) {
  return {
    hasNext: () => (script.length === 0 ? FALSE : script[0] === MAYBE ? script.shift() : TRUE),
    next: () => script.shift(),
    close: vi.fn(),
  };
}

describe('SplitMapUncertainIterator', () => {
  it('pulls one input for each hasNext(), except while a child waits', () => {
    const inputs = spiedOn(['a1', 'a2', 'b1']);
    const mapper = vi.fn(upper);
    const splitter = new SplitMapUncertainIterator(inputs, initial, mapper);
    expect(() => splitter.next()).toThrow(NoSuchElementError);
    expect(inputs.next).not.toHaveBeenCalled();
    expect([splitter.hasNext(), splitter.hasNext()]).toEqual([TRUE, TRUE]);
    expect(inputs.next).toHaveBeenCalledTimes(1);
    const a = splitter.next();
    expect(splitter.hasNext()).toBe(MAYBE);
    expect(mapper).not.toHaveBeenCalled();
    expect([a.next(), a.hasNext(), a.next(), a.hasNext()]).toEqual(['A1', TRUE, 'A2', MAYBE]);
    expect(() => a.next()).toThrow(NoSuchElementError);
    expect(splitter.hasNext()).toBe(TRUE);
    const b = splitter.next();
    expect([splitter.hasNext(), splitter.hasNext(), a.hasNext()]).toEqual([FALSE, FALSE, FALSE]);
    expect([b.hasNext(), b.next(), b.hasNext()]).toEqual([TRUE, 'B1', FALSE]);
    expect(inputs.next).toHaveBeenCalledTimes(4);
    expect(inputs.return).not.toHaveBeenCalled();
  });

  it('drops the values of a closed child, and goes on for the others', () => {
    const splitter = new SplitMapUncertainIterator(['a1', 'a2', 'b1'], initial, upper);
    splitter.hasNext();
    const a = splitter.next();
    a.close();
    expect([splitter.hasNext(), a.hasNext(), splitter.hasNext()]).toEqual([MAYBE, FALSE, TRUE]);
  });

  it('closes its inputs once, on close() or when a callback throws', () => {
    const ends = [
      (inputs) => new SplitMapUncertainIterator(inputs, initial, upper).close(),
      (inputs) =>
        expect(() => new SplitMapUncertainIterator(inputs, fail, upper).hasNext()).toThrow(boom),
      (inputs) => {
        const splitter = new SplitMapUncertainIterator(inputs, initial, fail);
        splitter.hasNext();
        expect(() => splitter.next().next()).toThrow(boom);
        expect(splitter.hasNext()).toBe(FALSE);
        splitter.close();
      },
    ];
    for (const end of ends) {
      const inputs = spiedOn(['a1', 'b1']);
      end(inputs);
      expect(inputs.return).toHaveBeenCalledOnce();
    }
  });

  it('is refused as a source, and so are its children', () => {
    const splitter = new SplitMapUncertainIterator(['a1'], initial, upper);
    splitter.hasNext();
    for (const uncertain of [splitter, splitter.next()]) {
      expect(() => toList(uncertain)).toThrow(TypeError);
      expect(() => splitMapJoinIterator(uncertain, String, String)).toThrow(TypeError);
    }
  });
});

describe('JoinUncertainIteratorsIterator', () => {
  it('over a splitter gives what map gives, with or without the short cut', () => {
    fc.assert(
      fc.property(
        fc.array(fc.option(fc.nat(9), { nil: undefined })),
        fc.boolean(),
        (values, isDisguised) => {
          const splitter = new SplitMapUncertainIterator(
            values,
            (n) => n % 4,
            (n) => n,
          );
          if (isDisguised) splitter.lastFed = undefined;
          expect([...new JoinUncertainIteratorsIterator(splitter)]).toEqual(values);
        },
      ),
    );
  });

  it('does not ask every child for every value', () => {
    const splitter = new SplitMapUncertainIterator(Array(1000).keys(), (n) => n % 500, String);
    splitter.hasNext();
    const asked = vi.spyOn(Object.getPrototypeOf(splitter.next()), 'hasNext');
    expect([...new JoinUncertainIteratorsIterator(splitter)]).toHaveLength(998);
    expect(asked.mock.calls.length).toBeLessThan(2000);
    asked.mockRestore();
  });

  it("lets other people's iterators take turns, and waits out their MAYBE", () => {
    const children = () => [scripted(1, MAYBE, MAYBE, MAYBE, 5), scripted(), scripted(2, 3, 4)];
    expect([...new JoinUncertainIteratorsIterator(children())]).toEqual([1, 2, 3, 5, 4]);
    const splitter = scripted(MAYBE, ...children());
    expect([...new JoinUncertainIteratorsIterator(splitter)]).toEqual([1, 2, 3, 5, 4]);
  });

  it('closes the splitter and the children that are open', () => {
    const [ended, open] = [scripted(), scripted(1, 2)];
    const splitter = scripted(ended, open);
    const [first] = new JoinUncertainIteratorsIterator(splitter);
    expect(first).toBe(1);
    expect([ended, open, splitter].map(({ close }) => close.mock.calls.length)).toEqual([0, 1, 1]);
  });

  it('closes the iterators of an array that it has not reached, each once', () => {
    const [open, unreached] = [scripted(1, 2), scripted(3)];
    const [first] = new JoinUncertainIteratorsIterator([open, unreached, open, unreached]);
    expect([first, open.close.mock.calls.length, unreached.close.mock.calls.length]).toEqual([
      1, 1, 1,
    ]);
  });

  it('refuses what it would otherwise ask for ever', () => {
    const boolean = { ...scripted(), hasNext: () => false };
    expect(() => [...new JoinUncertainIteratorsIterator([boolean])]).toThrow(
      /hasNext\(\) must be one of/,
    );
    expect(() => [...new JoinUncertainIteratorsIterator([[1]])]).toThrow(/each iterator must be/);
    expect(() => new JoinUncertainIteratorsIterator(7)).toThrow(TypeError);
  });
});
