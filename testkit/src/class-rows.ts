import type { LawCase } from './trial.js';

/** Makes a walk of the class whose name starts with `stem`, such as `Filtered`. */
export type MakeWalk = (stem: string, ...parameters: unknown[]) => Iterator<unknown>;

/** The law rows of the classes that are both an iterator and an iterable with the same arguments. */
export function classRows(suffix: string, make: MakeWalk): Record<string, LawCase> {
  type Row = Omit<LawCase, 'create'> & {
    given(...tools: Parameters<LawCase['create']>): unknown[];
  };
  const passing = { given: (source) => [source([1, 2])], yields: [1, 2], pulls: [1, 2] } as Row;
  const of = (value: unknown, yields: unknown[]): Row => ({ given: () => [value], yields });

  const rows: Record<string, Row> = {
    Filtered: {
      given: (source, watch) => [source([1, 2, 3, 4, 5]), watch((n: number) => n % 2 === 0)],
      yields: [2, 4],
      pulls: [2, 4],
    },
    Converting: {
      given: (source, watch) => [source([5, 6]), watch((n: number, index: number) => n * index)],
      yields: [0, 6],
      pulls: [1, 2],
    },
    Combined: {
      given: (source) => [source([1, 2]), source([]), source([3])],
      yields: [1, 2, 3],
      pulls: [1, 2, 5],
    },
    Prefixed: { given: (source) => [source([1]), 8, 9], yields: [8, 9, 1], pulls: [0, 0, 1] },
    Suffixed: { given: (source) => [source([1]), 8, 9], yields: [1, 8, 9], pulls: [1, 2, 2] },
    Infixed: {
      given: (source) => [source([1, 2]), 8, 9],
      yields: [1, 8, 9, 2],
      pulls: [1, 2, 2, 2],
      holds: 1,
    },
    LookAhead: {
      given: (source) => [source([1, 2])],
      show: (item: { get(): number; isLast(): boolean }) => [item.get(), item.isLast()],
      yields: [
        [1, false],
        [2, true],
      ],
      pulls: [2, 3],
      holds: 1,
    },
    NullSafe: passing,
    NullSave: passing,
    NullFree: {
      given: (source) => [source([null, 1, undefined, 0])],
      yields: [1, 0],
      pulls: [2, 4],
    },
    Protecting: passing,
    RemoveHandler: {
      ...passing,
      given: (source, watch) => [source([1, 2]), watch(() => {})],
      holds: 1,
    },
    Indexed: {
      ...passing,
      yields: [
        [0, 1],
        [1, 2],
      ],
    },
    Empty: { given: () => [], yields: [] },
    Object: of(null, [null]),
    Optional: of(0, [0]),
    Pair: of([1, 'b'], [1, 'b']),
    Tuple: of([1, 'b'], [1, 'b']),
    Triple: of([1, 'b', null], [1, 'b', null]),
    Array: of({ length: 2, 0: 'a' }, ['a', undefined]),
    BooleanArray: of([false, true], [false, true]),
    ByteArray: of(Int8Array.of(0, -1), [0, -1]),
    ShortArray: of(Int16Array.of(300), [300]),
    IntegerArray: of(Uint32Array.of(2 ** 31), [2 ** 31]),
    LongArray: of(BigInt64Array.of(-5n), [-5n]),
    FloatArray: of(Float32Array.of(0.5), [0.5]),
    DoubleArray: of(Float64Array.of(NaN), [NaN]),
    CharacterArray: of('a😀', ['a', '😀']),
    NodeList: {
      given: (_source, watch) => [{ length: 2, item: watch((index: number) => `#${index}`) }],
      yields: ['#0', '#1'],
    },
    Infinite: { given: (_source, watch) => [watch(() => 7)], yields: [7, 7, 7], endless: true },
    CountUp: { given: () => [-1, 1], yields: [-1, 0, 1] },
    CountDown: { given: () => [1, -1], yields: [1, 0, -1] },
  };
  return Object.fromEntries(
    Object.entries(rows).map(([stem, row]) => [
      stem + suffix,
      { ...row, create: (source, watch) => make(stem, ...row.given(source, watch)) },
    ]),
  );
}

/** A Java-style enumeration of these values. */
export function enumerationOf<T>(...values: T[]) {
  return { hasMoreElements: () => values.length > 0, nextElement: () => values.shift() as T };
}
