// Random chains of live steps, each with the same on an array.
import fc from 'fast-check';

const modulus = fc.integer({ min: 2, max: 4 });
const bound = fc.integer({ min: -4, max: 6 });

export class Fault extends Error {}

const picky = (value) => {
  if (value % 10 === 6) throw new Fault();
  return true;
};

const STEPS = {
  filter: [modulus, (it, m) => it.filter((v) => v % m)],
  picky: [modulus, (it) => it.filter(picky)],
  map: [modulus, (it, m) => it.map((v) => (v * 7) % (m * m))],
  slice: [
    fc.tuple(bound, fc.option(bound, { nil: undefined })),
    (it, [start, stop]) => it.slice(start, stop),
  ],
  sorted: [
    fc.tuple(modulus, fc.boolean()),
    (it, [m, reverse]) => it.sorted({ key: (v) => v % m, reverse }),
    (a, [m, reverse]) => a.toSorted((v, w) => ((v % m) - (w % m)) * (reverse ? -1 : 1)),
  ],
  compared: [
    modulus,
    (it) => it.sorted({ compare: (v, w) => w - v }),
    (a) => a.toSorted((v, w) => w - v),
  ],
  group: [
    modulus,
    (it, m) => it.groupBy((v) => [v % m]).get([1]),
    (a, m) => a.filter((v) => v % m === 1),
  ],
  keys: [
    modulus,
    (it, m) => it.groupBy((v) => v % (m + 1)).keys(),
    (a, m) => [...new Set(a.map((v) => v % (m + 1)))],
  ],
};

export const chains = fc.array(
  fc.oneof(
    ...Object.entries(STEPS).map(([name, [argument]]) =>
      argument.map((given) => ({ name, given })),
    ),
  ),
  { maxLength: 4 },
);

export const onView = (view, chain) =>
  chain.reduce((it, { name, given }) => STEPS[name][1](it, given), view);

export const onArray = (array, chain) =>
  chain.reduce((it, { name, given }) => STEPS[name].at(-1)(it, given), array);

/** Applies edits to a copy, and checks that each names the value that is there. */
export function applyEdits(copy, edits) {
  const take = (index, expected) => {
    if (!(index in copy) || copy.splice(index, 1)[0] !== expected) throw new Error('wrong edit');
  };
  for (const { type, index, from = index, to = index, value, previous = value } of edits) {
    if (type !== 'insert') take(from, previous);
    if (to > copy.length) throw new Error('wrong edit');
    if (type !== 'remove') copy.splice(to, 0, value);
  }
}
