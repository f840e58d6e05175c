/** The sync or the async entry point. */
export type Twin = typeof import('@x/itertools');

/** One call of a function that both twins have. */
export interface Case {
  /** The values of each source. */
  inputs: number[][];
  sortsByCompare?: boolean;
  /** Callbacks go through `f`, which may watch them, make them async or make them fail. */
  call(twin: Twin, f: <F>(callback: F) => F, ...sources: Iterable<number>[]): unknown;
}

export interface IteratorCase extends Case {
  yields: unknown[];
  /** How often the sources have been pulled in all, after each value. */
  pulls: number[];
  /** How many source values it may keep. */
  holds?: number;
}

export interface FinisherCase extends Case {
  gives: unknown;
  /** How often the sources are pulled in all. */
  pulls: number;
}

const four = [1, 2, 3, 4];
const isOdd = (n) => n % 2 === 1;
const half = (n) => n >> 1;
const minus = (a, b) => a - b;
const ignore = () => {};

/** Keeps the first of several branches. */
function firstBranch([kept, ...others]) {
  for (const other of others) other.return();
  return kept;
}

/** A key is an export's name, then any remark. */
// prettier-ignore
export const iteratorCases: Record<string, IteratorCase> = {
  map: { inputs: [[1, 2]], call: (x, f, a) => x.map(a, f((n, i) => n * 10 + i)), yields: [10, 21], pulls: [1, 2] },
  starMap: { inputs: [four, [3, 1]], call: (x, f, a, b) => x.starMap(x.zip(a, b), f(minus)), yields: [-2, 1], pulls: [2, 4] },
  flatMap: { inputs: [[1, 2]], call: (x, f, a) => x.flatMap(a, f((n, i) => [+n, i])), yields: [1, 0, 2, 1], pulls: [1, 1, 2, 2] },
  flatten: { inputs: [[1], [], [2]], call: (x, _, ...all) => x.flatten(all), yields: [1, 2], pulls: [1, 4] },
  enumerate: { inputs: [[7, 8]], call: (x, _, a) => x.enumerate(a, -1), yields: [[-1, 7], [0, 8]], pulls: [1, 2] },
  accumulate: { inputs: [four], call: (x, f, a) => x.accumulate(a, f(minus)), yields: [1, -1, -4, -8], pulls: [1, 2, 3, 4] },
  'accumulate from an initial value': { inputs: [[1, 2]], call: (x, f, a) => x.accumulate(a, f(minus), 9), yields: [9, 8, 6], pulls: [0, 1, 2] },
  tap: { inputs: [[1, 2]], call: (x, f, a) => x.tap(a, f(isOdd)), yields: [1, 2], pulls: [1, 2] },
  intersperse: { inputs: [[1, 2]], call: (x, _, a) => x.intersperse(a, 0), yields: [1, 0, 2], pulls: [1, 2, 2], holds: 1 },

  filter: { inputs: [four], call: (x, f, a) => x.filter(a, f(isOdd)), yields: [1, 3], pulls: [1, 3] },
  filterFalse: { inputs: [four], call: (x, f, a) => x.filterFalse(a, f(isOdd)), yields: [2, 4], pulls: [2, 4] },
  compress: { inputs: [four, [0, 1, 1]], call: (x, _, a, b) => x.compress(a, b), yields: [2, 3], pulls: [4, 6] },
  take: { inputs: [four], call: (x, _, a) => x.take(a, 2), yields: [1, 2], pulls: [1, 2] },
  drop: { inputs: [four], call: (x, _, a) => x.drop(a, 2), yields: [3, 4], pulls: [3, 4] },
  takeWhile: { inputs: [four], call: (x, f, a) => x.takeWhile(a, f((n, i) => n + i !== 5)), yields: [1, 2], pulls: [1, 2] },
  'takeWhile inclusive': { inputs: [four], call: (x, f, a) => x.takeWhile(a, f((n, i) => n + i !== 3), { inclusive: true }), yields: [1, 2], pulls: [1, 2] },
  takeLast: { inputs: [four], call: (x, _, a) => x.takeLast(a, 2), yields: [3, 4], pulls: [5, 5], holds: 2 },
  dropLast: { inputs: [four], call: (x, _, a) => x.dropLast(a, 2), yields: [1, 2], pulls: [3, 4], holds: 2 },
  dropWhile: { inputs: [four], call: (x, f, a) => x.dropWhile(a, f(isOdd)), yields: [2, 3, 4], pulls: [2, 3, 4] },
  slice: { inputs: [[0, 1, 2, 3, 4, 5]], call: (x, _, a) => x.slice(a, 1, 5, 2), yields: [1, 3], pulls: [2, 4] },
  unique: { inputs: [[1, 2, 0, 4]], call: (x, f, a) => x.unique(a, f(half)), yields: [1, 2, 4], pulls: [1, 2, 4] },
  dedupe: { inputs: [[2, 3, 4, 2]], call: (x, f, a) => x.dedupe(a, f((n) => [half(n)])), yields: [2, 4, 2], pulls: [1, 3, 4] },

  chain: { inputs: [[1], [], [2]], call: (x, _, ...all) => x.chain(...all), yields: [1, 2], pulls: [1, 4] },
  'chain of chains': { inputs: [[1], [2], [3]], call: (x, _, a, b, c) => x.chain(x.chain(a, x.chain(b)), c), yields: [1, 2, 3], pulls: [1, 3, 5] },
  zip: { inputs: [[1, 2], four], call: (x, _, a, b) => x.zip(a, b), yields: [[1, 1], [2, 2]], pulls: [2, 4] },
  'zip strictly': { inputs: [[1], [2], [3]], call: (x, _, ...all) => x.zip(...all, { strict: true }), yields: [[1, 2, 3]], pulls: [3] },
  zipAll: { inputs: [four, [5]], call: (x, _, ...all) => x.zipAll(all), yields: [[1, 5]], pulls: [2] },
  zipLongest: { inputs: [[1], [2, 3, 4]], call: (x, _, a, b) => x.zipLongest(a, b, { fill: 0 }), yields: [[1, 2], [0, 3], [0, 4]], pulls: [2, 4, 5] },
  zipPadded: { inputs: [[1], [2, 3]], call: (x, _, a, b) => x.zipPadded(a, b, { left: undefined }), yields: [[1, 2], [undefined, 3]], pulls: [2, 4] },
  roundRobin: { inputs: [[1, 4, 6], [2], [3, 5]], call: (x, _, ...all) => x.roundRobin(...all), yields: [1, 2, 3, 4, 5, 6], pulls: [1, 2, 3, 4, 6, 7] },

  batched: { inputs: [four], call: (x, _, a) => x.batched(a, 3), yields: [[1, 2, 3], [4]], pulls: [3, 5] },
  'batched strictly': { inputs: [four], call: (x, _, a) => x.batched(a, 2, { strict: true }), yields: [[1, 2], [3, 4]], pulls: [2, 4] },
  'batched by weight': { inputs: [[1, 2, 3, 7, 1]], call: (x, f, a) => x.batched(a, 9, { weight: f((n) => n % 8), maxWeight: 4 }), yields: [[1, 2], [3], [7], [1]], pulls: [3, 4, 4, 6], holds: 1 },
  'windows that may be partial': { inputs: [[1, 2]], call: (x, _, a) => x.windows(a, 3, 'allow-partial'), yields: [[1, 2]], pulls: [3], holds: 2 },
  windows: { inputs: [four], call: (x, _, a) => x.windows(a, 3), yields: [[1, 2, 3], [2, 3, 4]], pulls: [3, 4], holds: 2 },
  'windows with gaps': { inputs: [four], call: (x, _, a) => x.windows(a, 1, 3), yields: [[1], [4]], pulls: [1, 4] },
  pairwise: { inputs: [[1, 2, 3]], call: (x, _, a) => x.pairwise(a), yields: [[1, 2], [2, 3]], pulls: [2, 3], holds: 1 },
  chunkBy: { inputs: [four], call: (x, f, a) => x.chunkBy(a, f(half)), yields: [[0, [1]], [1, [2, 3]], [2, [4]]], pulls: [2, 4, 5], holds: 1 },
  'groupBy for its keys': { inputs: [four], call: (x, f, a) => x.map(x.groupBy(a, f(half)), ([key]) => key), yields: [0, 1, 2], pulls: [1, 2, 4], holds: 1 },
  'groupBy for its groups': { inputs: [four], call: (x, f, a) => x.flatMap(x.groupBy(a, f(half)), ([, group]) => group), yields: four, pulls: four, holds: 1 },
  tee: { inputs: [[1, 2]], call: (x, _, a) => firstBranch(x.tee(a, 3)), yields: [1, 2], pulls: [1, 2] },
  'tee in step': { inputs: [[1, 2]], call: (x, _, a) => x.zip(...x.tee(a)), yields: [[1, 1], [2, 2]], pulls: [1, 2] },
  partition: { inputs: [four], call: (x, f, a) => firstBranch(x.partition(a, f(isOdd))), yields: [1, 3], pulls: [1, 3] },
  'partition in step': { inputs: [four], call: (x, f, a) => x.zip(...x.partition(a, f(isOdd))), yields: [[1, 2], [3, 4]], pulls: [2, 4], holds: 1 },

  sorted: { inputs: [[3, 1, 2]], call: (x, f, a) => x.sorted(a, { key: f(half) }), yields: [1, 3, 2], pulls: [4, 4, 4], holds: Infinity },
  'sorted by compare': { sortsByCompare: true, inputs: [[2, 1, 3]], call: (x, f, a) => x.sorted(a, { key: half, compare: f(minus), reverse: true }), yields: [2, 3, 1], pulls: [4, 4, 4], holds: Infinity },
  reversed: { inputs: [[1, 2]], call: (x, _, a) => x.reversed(a), yields: [2, 1], pulls: [3, 3], holds: Infinity },
  smallest: { sortsByCompare: true, inputs: [[4, 3, 2, 1]], call: (x, f, a) => x.smallest(a, 3, { key: f(half), compare: f(minus) }), yields: [1, 3, 2], pulls: [5, 5, 5], holds: 3 },
  largest: { inputs: [four], call: (x, f, a) => x.largest(a, 2, { key: f(half) }), yields: [4, 2], pulls: [5, 5], holds: 2 },
  collate: { inputs: [[3, 4], [], [1, 2]], call: (x, f, ...all) => x.collate(...all, { key: f(half), compare: f(minus) }), yields: [1, 3, 2, 4], pulls: [3, 4, 5, 6], holds: 3 },

  joinSorted: {
    inputs: [[1, 2], [2, 3]],
    call: (x, f, a, b) => x.joinSorted(a, b, { key: f(Number), compare: f(minus) }),
    yields: [{ kind: 'left', key: 1, left: 1 }, { kind: 'both', key: 2, left: 2, right: 2 }, { kind: 'right', key: 3, right: 3 }],
    pulls: [2, 3, 5],
    holds: 1,
  },
  'joinSorted across duplicates': {
    inputs: [[0, 1], [0, 1]],
    call: (x, f, a, b) => x.joinSorted(a, b, { leftKey: f(half), rightKey: half, compare: f(minus), duplicates: 'cross' }),
    yields: [[0, 0], [0, 1], [1, 0], [1, 1]].map(([left, right]) => ({ kind: 'both', key: 0, left, right })),
    pulls: [2, 3, 5, 5],
    holds: 4,
  },
};

// prettier-ignore
export const finisherCases: Record<string, FinisherCase> = {
  list: { inputs: [four], call: (x, _, a) => x.list(a), gives: four, pulls: 5 },
  'list with max': { inputs: [four], call: (x, _, a) => x.list(a, { max: 2 }), gives: [1, 2], pulls: 2 },
  tuple: { inputs: [four], call: (x, _, a) => x.tuple(a), gives: four, pulls: 5 },
  string: { inputs: [four], call: (x, _, a) => x.string(a, '-'), gives: '1-2-3-4', pulls: 5 },
  reduce: { inputs: [four], call: (x, f, a) => x.reduce(a, f((total, n, i) => total + n * i)), gives: 21, pulls: 5 },
  'reduce from undefined': { inputs: [[7]], call: (x, f, a) => x.reduce(a, f((...all) => all), undefined), gives: [undefined, 7, 0], pulls: 2 },
  all: { inputs: [four], call: (x, f, a) => x.all(a, f(isOdd)), gives: false, pulls: 2 },
  'all without a predicate': { inputs: [four], call: (x, _, a) => x.all(a), gives: true, pulls: 5 },
  any: { inputs: [four], call: (x, f, a) => x.any(a, f((_, i) => i === 2)), gives: true, pulls: 3 },
  'any without a predicate': { inputs: [[0, 0]], call: (x, _, a) => x.any(a), gives: false, pulls: 3 },
  find: { inputs: [four], call: (x, f, a) => x.find(a, f(half)), gives: 2, pulls: 2 },
  includes: { inputs: [four], call: (x, _, a) => x.includes(a, 2), gives: true, pulls: 2 },
  first: { inputs: [four], call: (x, _, a) => x.first(a), gives: 1, pulls: 1 },
  last: { inputs: [four], call: (x, _, a) => x.last(a), gives: 4, pulls: 5 },
  nth: { inputs: [four], call: (x, _, a) => x.nth(a, 2), gives: 3, pulls: 3 },
  size: { inputs: [four], call: (x, _, a) => x.size(a), gives: 4, pulls: 5 },
  sum: { inputs: [four], call: (x, _, a) => x.sum(a), gives: 10, pulls: 5 },
  min: { inputs: [[4, 3, 2]], call: (x, f, a) => x.min(a, { key: f(half) }), gives: 3, pulls: 4 },
  max: { inputs: [[1, 2, 3]], call: (x, f, a) => x.max(a, { key: half, compare: f(minus) }), gives: 2, pulls: 4 },
  groupToMap: { inputs: [four], call: (x, f, a) => x.groupToMap(a, f(isOdd)), gives: new Map([[true, [1, 3]], [false, [2, 4]]]), pulls: 5 },
  countBy: { inputs: [[1, 2, 3]], call: (x, f, a) => x.countBy(a, f(isOdd)), gives: new Map([[true, 2], [false, 1]]), pulls: 4 },
  summarize: { inputs: [four], call: (x, f, a) => x.summarize(a, { n: 'count', odd: { distinct: f(isOdd) }, halves: { sum: f(half) } }), gives: { n: 4, odd: 2, halves: 4 }, pulls: 5 },
  summarizeBy: { inputs: [four], call: (x, f, a) => x.summarizeBy(a, f(isOdd), { most: { max: f(half) } }), gives: [[true, { most: 1 }], [false, { most: 2 }]], pulls: 5 },
  forEach: { inputs: [four], call: (x, f, a) => x.forEach(a, f(isOdd)), gives: undefined, pulls: 5 },
  mergeSorted: { inputs: [[1, 5, 8, 15, 20, 30], [2, 4, 8, 16, 20]], call: (x, f, a, b) => x.mergeSorted(a, f(Number), b, f(Number), f(ignore)), gives: [4, 2, 3], pulls: 13 },
  mergeSortedDescending: { inputs: [[3, 2, 2], [2]], call: (x, f, a, b) => x.mergeSortedDescending(a, f(Number), b, f(Number), f(ignore)), gives: [2, 1, 0], pulls: 6 },
  mergeOrHandleSorted: { inputs: [[2], four], call: (x, f, a, b) => x.mergeOrHandleSorted(a, f(Number), b, f(Number), f(ignore)), gives: [0, 1, 3], pulls: 7 },
};
