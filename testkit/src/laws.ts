import { describe, expect, it } from 'vitest';
import { countAlive } from './garbage.js';
import { Trial, type LawCase } from './trial.js';

const iteratorPrototype = Object.getPrototypeOf(Object.getPrototypeOf([].values()));
const throwing = (error: Error) => () => {
  throw error;
};

/** Runs the six iteration laws over every row. A key is an export's name, then any remark. */
export function describeLaws(table: Record<string, LawCase>): void {
  describe.each(Object.entries(table))('%s', (_name, row) => {
    const stops = Array.from({ length: row.yields.length + 1 }, (_, count) => count);
    const callsOfAWalk = () => {
      const trial = new Trial(row);
      trial.read();
      return trial.calls;
    };

    it('1. is a native iterator', () => {
      const trial = new Trial(row);
      const iterator = trial.iterator as IterableIterator<unknown> & Disposable;
      expect(Object.prototype.isPrototypeOf.call(iteratorPrototype, iterator)).toBe(true);
      expect(iterator[Symbol.iterator]()).toBe(iterator);
      iterator[Symbol.dispose]();
      trial.expectFinished();
    });

    it('2. is lazy', () => {
      expect(new Trial(row).calls).toEqual([]);
    });

    it('3. yields its values and pulls only what each needs', () => {
      const trial = new Trial(row);
      const steps = row.yields.map(() => ({ values: trial.read(1), pulls: trial.pulls }));
      expect(steps.flatMap(({ values }) => values)).toEqual(row.yields);
      expect(steps.map(({ pulls }) => pulls)).toEqual(row.pulls ?? steps.map(() => 0));
    });

    it('4. closes its sources once when stopped at any point', () => {
      for (const count of stops) {
        const trial = new Trial(row);
        trial.read(count);
        trial.iterator.return?.();
        trial.expectFinished();
      }
    });

    it('4. closes all sources when closing throws, and throws the first error', () => {
      let closes = 0;
      const trial = new Trial(row, { onClose: () => throwing(new Error(`close ${++closes}`))() });
      const hasToClose = trial.probes.length > 0 && !row.leavesOpen;
      if (hasToClose) expect(() => trial.iterator.return?.()).toThrow('close 1');
      else trial.iterator.return?.();
      trial.expectFinished();
    });

    it.runIf(row.yields.length > 0)(
      '4. closes its sources and passes the error on when one is thrown into yield*',
      () => {
        const trial = new Trial(row);
        const delegating = (function* () {
          yield* trial.iterator as IterableIterator<unknown>;
        })();
        delegating.next();
        expect(() => delegating.throw(new Error('thrown in'))).toThrow('thrown in');
        trial.expectFinished();
      },
    );

    it('4. takes sources that have no return()', () => {
      for (const count of stops) {
        const trial = new Trial(row, { withoutReturn: true });
        expect(trial.read(count)).toEqual(row.yields.slice(0, count));
        expect(trial.iterator.return?.().done).toBe(true);
      }
    });

    it('5. stays done after the end', () => {
      const trial = new Trial(row);
      expect(trial.read()).toEqual(row.yields);
      if (row.endless) trial.iterator.return?.();
      trial.expectFinished();
    });

    if (callsOfAWalk().length === 0) return;

    it('4. closes the other sources when one throws, or a callback does', () => {
      for (const at of callsOfAWalk().keys()) {
        // Closing fails too, but only afterwards, so the first error must win.
        const trial: Trial = new Trial(row, {
          at,
          fail: throwing(new Error('first')),
          onClose: () => trial.calls.length > at && throwing(new Error('second'))(),
        });
        expect(() => trial.read()).toThrow('first');
        trial.expectFinished();
      }
    });

    it('5. refuses a source or callback that re-enters it, and stays done', () => {
      for (const method of ['next', 'return'] as const) {
        for (const at of callsOfAWalk().keys()) {
          const trial = new Trial(row, { at, fail: (iterator) => iterator[method]?.() });
          expect(() => trial.read()).toThrow(
            expect.objectContaining({ name: 'IllegalStateError' }),
          );
          trial.expectFinished();
        }
      }
    });

    if (row.pulls === undefined || row.holds === Infinity) return;
    it('6. holds nothing it has passed', async () => {
      const references: WeakRef<object>[] = [];
      // Boxed, a number still works in the row's callbacks, and can be watched.
      const boxedNumbers = () => {
        let number = 0;
        const next = () =>
          number < 300 ? { value: track(Object(number++), references) } : { done: true };
        return { [Symbol.iterator]: () => ({ next }) };
      };
      const trial = new Trial(row, {
        replaceValues: (values) => (isNumbers(values) ? (boxedNumbers() as never) : values),
      });
      trial.read(50);
      const { holds = 0 } = row;
      expect(await countAlive(references, holds)).toBeLessThanOrEqual(holds);
      trial.iterator.return?.();
    });
  });
}

function track<T extends object>(value: T, references: WeakRef<object>[]): T {
  references.push(new WeakRef(value));
  return value;
}

function isNumbers(values: unknown): boolean {
  return Array.isArray(values) && values.every((value) => typeof value === 'number');
}

/** The exports that have no row, and the rows and exemptions that name no export. */
export function unmatchedExports(
  exports: object,
  rows: object,
  exempt: readonly string[],
): string[] {
  const listed = [...Object.keys(rows).map((key) => key.split(/[ .]/)[0] as string), ...exempt];
  return [
    ...Object.keys(exports).filter((name) => !listed.includes(name)),
    ...listed.filter((name) => !(name in exports)),
  ];
}
