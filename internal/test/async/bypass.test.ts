import { AGAIN, AsyncStage } from '#internal/async';
import { AsyncProbe, describeAsyncLaws, settle } from '@x/testkit';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';

class Plain extends AsyncStage {
  accept(value) {
    return value;
  }
}

class Transparent extends Plain {
  constructor(source) {
    super(source);
    this.beTransparent();
  }
}

class Odd extends AsyncStage {
  accept(n) {
    return n % 2 ? n : AGAIN;
  }
}

describeAsyncLaws({
  name: 'a stage behind a transparent one',
  make: (source) => new Odd(new Transparent(new Transparent(source))),
  expected: [1, 3, 5],
});

it('leaves a transparent stage out', async () => {
  const transparent = new Transparent(new AsyncProbe([1]));
  const accept = vi.spyOn(transparent, 'accept');
  expect((await new Odd(transparent).next()).value).toBe(1);
  expect(accept).not.toHaveBeenCalled();
});

it('changes nothing, whatever is called on the stage and on its readers', async () => {
  const call = fc.tuple(
    fc.nat(2),
    fc.constantFrom('next', 'next', 'next', 'return', 'open'),
    fc.boolean(),
  );
  const ends = fc.constantFrom('end', 'hang', new Error('boom'));

  async function play(First, calls, after) {
    const source = new AsyncProbe([1, 2, 3, 5], { after });
    const first = new First(source);
    const iterators = [first, new Odd(first), new Plain(first)];
    const answers = [];
    for (const [i, [target, method, isSettled]] of calls.entries()) {
      const record = (answer) => (answers[i] = answer);
      if (method === 'open') iterators[target || 1] = new Plain(first);
      else iterators[target][method]().then(record, record);
      if (isSettled) await settle();
    }
    await settle();
    return { answers, pulls: source.pulls, closes: source.closes, misuses: source.misuses };
  }

  await fc.assert(
    fc.asyncProperty(fc.array(call), ends, async (calls, after) => {
      expect(await play(Transparent, calls, after)).toEqual(await play(Plain, calls, after));
    }),
    { numRuns: 500 },
  );
});
