import type { PathScanner } from './path-scanner.js';
import type { Condition, Segment, Selector } from './syntax.js';

const NAME = /[A-Za-z_\u0080-\ud7ff\ue000-\u{10ffff}][\w\u0080-\ud7ff\ue000-\u{10ffff}]*/uy;
const INTEGER = /0|-?[1-9]\d*/y;
const BEFORE_SEGMENT = /[ \t\n\r]*(?=[.[])/y;

export const NEXT_SEGMENT = ". or [, and a name with other signs in brackets, as in ['a-b']";

/** Reads the segments after a `$` or an `@`. `readCondition` reads what follows a `?`. */
export function readSegments(scanner: PathScanner, readCondition: () => Condition): Segment[] {
  const segments: Segment[] = [];
  while (scanner.match(BEFORE_SEGMENT) !== undefined) {
    const start = scanner.at;
    const descends = scanner.skip('..');
    const selectors: Selector[] = [];
    if (scanner.skip('[')) {
      scanner.skipBlanks();
      do selectors.push(readSelector(scanner, readCondition));
      while (scanner.skipSign(','));
      if (!scanner.skip(']')) {
        const isFilter = selectors.at(-1)?.type === 'filter';
        throw scanner.expected(isFilter ? 'an operator such as == or &&, or ]' : ', or ]');
      }
    } else {
      if (!descends) scanner.skip('.');
      selectors.push(readShorthand(scanner));
    }
    segments.push({ text: scanner.text.slice(start, scanner.at), descends, selectors });
  }
  return segments;
}

function readShorthand(scanner: PathScanner): Selector {
  if (scanner.skip('*')) return { type: 'wildcard' };
  const name = scanner.match(NAME);
  if (name === undefined) throw scanner.expected("*, or a name; write others as ['1st'] or [0]");
  return { type: 'name', name };
}

function readSelector(scanner: PathScanner, readCondition: () => Condition): Selector {
  if (scanner.skip('*')) return { type: 'wildcard' };
  if (scanner.skip('?')) return { type: 'filter', condition: readCondition() };
  const name = scanner.string();
  return name === undefined ? readIndexOrSlice(scanner) : { type: 'name', name };
}

function readIndexOrSlice(scanner: PathScanner): Selector {
  const start = readInteger(scanner);
  if (!scanner.skipSign(':')) {
    if (start === undefined) throw scanner.expected('a quoted name, an index, a slice, * or ?');
    return { type: 'index', index: start };
  }
  const end = readInteger(scanner) ?? Infinity;
  const step = (scanner.skipSign(':') ? readInteger(scanner) : undefined) ?? 1;
  if (step < 0) {
    scanner.noteUnsupported(
      'a negative step, which cannot stream. Select forwards, and reverse the results',
    );
  }
  return { type: 'slice', slice: { start: start ?? 0, end, step } };
}

function readInteger(scanner: PathScanner): number | undefined {
  const text = scanner.match(INTEGER);
  if (text === undefined) return undefined;
  const value = Number(text);
  if (!Number.isSafeInteger(value)) throw scanner.expected('a safe integer');
  return value;
}
