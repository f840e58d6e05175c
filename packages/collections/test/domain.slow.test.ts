import * as x from '@x/collections';
import fc from 'fast-check';
import { deepStrictEqual as same, ok, strictEqual, throws } from 'node:assert';
import { isDeepStrictEqual } from 'node:util';
import { afterEach, it, vi } from 'vitest';
import { applyEdits, chains, Fault, onArray, onView } from './support/chains.js';
import * as domain from './support/domain.js';

afterEach(() => vi.unstubAllGlobals());

const { action } = fc.letrec((tie) => ({
  action: fc.oneof(
    { maxDepth: 2 },
    { weight: 6, arbitrary: domain.calls },
    { weight: 1, arbitrary: fc.constant('read') },
    {
      weight: 3,
      arbitrary: fc.record({
        body: fc.array(tie('action'), { maxLength: 5 }),
        fails: fc.boolean(),
        goesOn: fc.boolean(),
      }),
    },
  ),
}));

const scenarios = fc.record({
  settings: fc.record({
    isSubclassed: fc.boolean(),
    hasRules: fc.boolean(),
    hasParts: fc.boolean(),
    hasHistory: fc.boolean(),
    hasMeddler: fc.boolean(),
  }),
  views: fc.array(
    fc.record({
      owner: fc.constantFrom('list', 'stack', 'keyed'),
      chain: chains,
      isWatched: fc.boolean(),
      readsEvery: fc.constantFrom(1, 1, 3, 20),
    }),
    { maxLength: 4 },
  ),
  actions: fc.array(fc.oneof(action, action, action, fc.constantFrom('undo', 'undo', 'redo')), {
    maxLength: 40,
    size: 'max',
  }),
});

function attempt(run) {
  try {
    return { result: run() };
  } catch (error) {
    if (error.name === 'AssertionError') throw error;
    return { error };
  }
}

/** A view with what its watchers have been told. */
class Probe {
  heard = 0;

  constructor(owners, { owner, chain, isWatched, readsEvery }) {
    Object.assign(this, { owner, chain, readsEvery });
    this.view = onView(x.live(owners[owner].asSource()), chain);
    this.total = this.view.sum((value) => value / 10);
    this.count = this.view.count();
    if (!isWatched || attempt(() => this.view.size).error) return;
    this.copy = this.view.toArray();
    x.onEdits(this.view, (edits) => (this.heard++, applyEdits(this.copy, edits)));
    x.toStore(this.view).subscribe((values) => (this.shown = values));
    x.toStore(this.count).subscribe((count) => (this.shownCount = count));
  }

  expected(arrays) {
    return attempt(() => onArray(arrays[this.owner], this.chain)).result;
  }

  read(arrays) {
    const expected = this.expected(arrays);
    if (!expected) return throws(() => this.view.size, Fault);
    same([[...this.view], this.count.value], [expected, expected.length]);
    same(x.toStore(this.view).getSnapshot(), expected);
    const fresh = x.live(new x.ListSequence(expected)).sum((value) => value / 10);
    strictEqual(this.total.value, fresh.value);
  }

  checkWatchers(arrays, isOneStep) {
    const { heard, copy, earlier } = this;
    const expected = this.expected(arrays);
    this.heard = 0;
    if (!copy || !expected) return;
    same([copy, this.shown, this.shownCount], [expected, expected, expected.length]);
    if (earlier && isOneStep) {
      const isAsBefore = isDeepStrictEqual(earlier, expected);
      same([heard, this.shown === earlier], [isAsBefore ? 0 : 1, isAsBefore]);
    }
    this.earlier = this.shown;
  }
}

function play({ settings, views, actions }) {
  const [noise, reported] = [new Error('listener'), []];
  vi.stubGlobal('reportError', (error) => error !== noise && reported.push(error));
  const owners = domain.createOwners(settings);
  const contents = () =>
    Object.fromEntries(Object.entries(owners).map(([name, owner]) => [name, owner.toArray()]));
  let arrays = contents();
  const history = settings.hasHistory && new x.UndoHistory(Object.values(owners), { limit: 8 });
  let [done, undone] = [[], []];
  // A transaction whose changes cancel out is a step all the same.
  let isTouched = false;

  // It throws, and takes away a 0 that came to be first.
  let meddled = [];
  if (settings.hasMeddler) {
    x.onChange(owners.list, () => {
      if (owners.list.isEmpty() || owners.list.getFirst() !== 0) throw noise;
      meddled.push(contents());
      owners.list.removeFirst();
    });
  }
  const probes = views.map((view) => new Probe(owners, view));
  const spliced = arrays.list.slice();
  const byKey = new Map(arrays.keyed.map((value) => [Math.floor(value / 10), value]));
  let keyedSteps = 0;
  if (views.length % 2 === 1) {
    x.onChange(owners.list, ({ index, removed, added }) =>
      same(spliced.splice(index, removed.length, ...added), [...removed]),
    );
    x.onEdits(owners.keyed, (edits) => {
      keyedSteps++;
      for (const { type, key, value, previous = value } of edits) {
        const id = [key].flat().at(-1);
        strictEqual(byKey.get(id), type === 'insert' ? undefined : previous);
        if (type === 'remove') byKey.delete(id);
        else byKey.set(id, value);
      }
    });
  }

  /** Does it to both sides, and throws if they refuse. */
  function perform(action, isInside) {
    if (action === 'read') return probes.forEach((probe) => probe.read(arrays));
    const [before, wasTouched] = [arrays, isTouched];
    let isRefused = false;
    const expectEnd = () => {
      if (!isInside && attempt(() => domain.checkInvariants(arrays, settings)).error)
        isRefused = true;
    };
    const { error } = attempt(() => {
      if (action.body === undefined) {
        arrays = attempt(() => domain.callArrays(arrays, action, settings)).result ?? arrays;
        isRefused = arrays === before;
        isTouched ||=
          action.name === 'reload' ? arrays.keyed.length > 0 : !isDeepStrictEqual(arrays, before);
        expectEnd();
        return domain.callOwner(owners, action, settings);
      }
      x.transaction(() => {
        isRefused = true;
        for (const inner of action.body) {
          if (action.goesOn) attempt(() => perform(inner, true));
          else perform(inner, true);
          same(contents(), arrays);
        }
        if (action.fails) throw new domain.Refusal();
        isRefused = false;
        expectEnd();
      });
    });
    strictEqual(error !== undefined, isRefused, error);
    if (!isRefused) return;
    [arrays, isTouched] = [before, wasTouched];
    throw error;
  }

  actions.forEach((action, turn) => {
    const before = arrays;
    [meddled, keyedSteps, isTouched] = [[], 0, false];
    if (action === 'undo' || action === 'redo') {
      if (!history) return;
      const [from, to] = action === 'undo' ? [done, undone] : [undone, done];
      strictEqual(history[action](), from.length > 0);
      if (from.length > 0) to.push(arrays);
      arrays = from.pop() ?? arrays;
    } else {
      attempt(() => perform(action, false));
      if (isTouched) [done, undone] = [[...done, before].slice(-8), []];
    }
    for (const state of meddled) {
      same(state, arrays);
      [done, undone] = [[...done, arrays].slice(-8), []];
      arrays = { ...arrays, list: arrays.list.slice(1) };
    }

    same([reported, contents()], [[], arrays]);
    ok(domain.checkLookups(owners.keyed, arrays.keyed, settings));
    if (history) same([history.canUndo, history.canRedo], [done.length > 0, undone.length > 0]);
    if (views.length % 2 === 1) {
      same([spliced, [...byKey.values()].sort()], [arrays.list, arrays.keyed.toSorted()]);
      strictEqual(keyedSteps, isDeepStrictEqual(before.keyed, arrays.keyed) ? 0 : 1);
    }
    for (const probe of probes) {
      probe.checkWatchers(arrays, meddled.length === 0);
      if (turn % probe.readsEvery === 0) probe.read(arrays);
    }
  });
  for (const probe of probes) probe.read(arrays);
}

it('holds owners, transactions, a history, views and their watchers to plain arrays', () => {
  fc.assert(fc.property(scenarios, play), { numRuns: Number(process.env.RUNS ?? 500) });
});
