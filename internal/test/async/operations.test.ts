import { AsyncBase, operate } from '#internal/async';
import { Action } from '#internal/sync';
import { AsyncProbe, collect, settle } from '@x/testkit';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { CHANNEL } from '../../async/channels/channel.js';
import { OperationChannel } from '../../async/channels/operation-channel.js';

/** Stands between two operations, so that no loop joins them. */
class Apart extends AsyncBase {
  constructor(source) {
    super();
    this.input = this.open(source);
  }

  compute() {
    return this.input.pull();
  }
}

const boom = new Error('boom');
const CALLBACKS = {
  [Action.Map]: (limit) => (n, index) => {
    if (n === 9 + limit) throw boom;
    return n + index;
  },
  [Action.Filter]: (limit) => (n) => n % (limit + 2) > 0,
  [Action.TakeWhile]: (limit) => (n) => n < 8 + limit,
};

const operations = fc.array(
  fc.record({
    action: fc.constantFrom(Action.Map, Action.Filter, Action.TakeWhile, Action.Take, Action.Drop),
    limit: fc.nat(5),
    isLate: fc.boolean(),
  }),
  { minLength: 1, maxLength: 5 },
);

function operationOf({ action, limit, isLate }) {
  const callback = CALLBACKS[action]?.(limit);
  return {
    action,
    limit,
    callback: callback && isLate ? async (...all) => callback(...all) : callback,
  };
}

it('passes a value through a row of operations without a call between them', async () => {
  const pull = vi.spyOn(OperationChannel.prototype, 'pull');
  const receive = vi.spyOn(OperationChannel.prototype, 'receive');
  let iterator = new AsyncProbe([1]);
  for (let i = 0; i < 5; i++)
    iterator = operate(iterator, { action: Action.Map, callback: (n) => n + 1 });
  expect((await iterator.next()).value).toBe(6);
  expect([pull.mock.calls.length, receive.mock.calls.length]).toEqual([1, 1]);
  vi.restoreAllMocks();
});

it('does in one loop what the stages do apart, whichever of them is read or stopped', async () => {
  const calls = fc.array(
    fc.tuple(fc.nat(4), fc.constantFrom('next', 'next', 'next', 'next', 'return')),
  );
  const ends = fc.constantFrom('end', 'hang', boom);

  async function play(link, specs, steps, after) {
    const source = new AsyncProbe([1, 2, 3, 4, 5, 6, 7], { after });
    const stages = [];
    for (const spec of specs)
      stages.push(operate(link(stages.at(-1) ?? source), operationOf(spec)));
    const answers = [];
    for (const [at, [pick, method]] of steps.entries()) {
      const record = (answer) => (answers[at] = answer);
      stages[pick % stages.length][method]().then(record, record);
      await settle();
    }
    return { answers, pulls: source.pulls, closes: source.closes, misuses: source.misuses };
  }

  await fc.assert(
    fc.asyncProperty(operations, calls, ends, async (...game) => {
      expect(await play((source) => source, ...game)).toEqual(
        await play((source) => new Apart(source), ...game),
      );
    }),
    { numRuns: 300 },
  );
});

it('lets a callback read the stage before its own', async () => {
  const lines = operate(new AsyncProbe('aAbB'), { action: Action.Map, callback: (line) => line });
  const callback = async (header) => header + (await lines.next()).value;
  expect(await collect(operate(lines, { action: Action.Map, callback }))).toEqual(['aA', 'bB']);
});

it('reads the channel of another copy, and falls back to next() for another version', async () => {
  vi.resetModules();
  const other = await import('#internal/async');
  const pass = { action: Action.Drop, limit: 0 };
  const next = vi.spyOn(other.ChannelIterator.prototype, 'next');
  expect(other.operate).not.toBe(operate);

  expect(await collect(operate(other.operate([1, 2], pass), pass))).toEqual([1, 2]);
  expect(next).not.toHaveBeenCalled();

  const ofAnotherVersion = Object.defineProperty(other.operate([1, 2], pass), CHANNEL, {});
  expect(await collect(operate(ofAnotherVersion, pass))).toEqual([1, 2]);
  expect(next).toHaveBeenCalledTimes(3);
});
