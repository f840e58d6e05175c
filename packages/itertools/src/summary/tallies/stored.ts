// Values as they stand in a summary's state, which is a stored format. Its arrays are not made by `map`:
// V8 takes those for sparse, and then needs three times as long to send them to another thread.
import { show } from '#internal/arguments';
import { isDate, isList, type List } from '#internal/order';

/** This depth is well within what `JSON.stringify` can take. */
const DEEPEST = 100;

/** Says that a state is not as `toJSON` made it. */
export function demand(isSound: boolean): asserts isSound {
  if (!isSound) throw new TypeError('Summary.merge: the state is damaged');
}

/** Gives JSON's own values as they are, and any other as an object that names its type. */
export function store(value: unknown, depth = 0): unknown {
  if (typeof value === 'number') {
    if (Object.is(value, -0)) return { number: '-0' };
    return Number.isFinite(value) ? value : { number: String(value) };
  }
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
  if (value === undefined) return { undefined: true };
  if (typeof value === 'bigint') return { bigint: String(value) };
  if (isDate(value)) return { date: store(value.getTime()) };
  if (!isList(value)) {
    throw new TypeError(
      `Summary.toJSON: cannot store ${show(value)}, which equals only itself; use an array for a key or value of several parts`,
    );
  }
  if (depth === DEEPEST) {
    throw new RangeError(`Summary.toJSON: cannot store arrays over ${DEEPEST} levels deep`);
  }
  return Array.from(value, (member) => store(member, depth + 1));
}

export function restore(json: unknown, depth = 0): unknown {
  demand(json !== undefined && depth <= DEEPEST);
  if (typeof json !== 'object' || json === null) return json;
  if (isList(json)) return json.map((member) => restore(member, depth + 1));
  const { number, bigint, date } = fieldsOf(json);
  if (number !== undefined) return restoreNumber(json);
  if (date !== undefined) return new Date(restoreNumber(date));
  if (typeof bigint === 'string' && /^-?\d+$/.test(bigint)) return BigInt(bigint);
  demand('undefined' in json);
  return undefined;
}

export function restoreNumber(json: unknown): number {
  if (typeof json === 'number') return json;
  const { number } = fieldsOf(json);
  demand(typeof number === 'string' && /^(-0|-?Infinity|NaN)$/.test(number));
  return Number(number);
}

export function restoreCount(json: unknown): number {
  demand(Number.isSafeInteger(json) && (json as number) >= 0);
  return json as number;
}

export function fieldsOf(json: unknown): Readonly<Record<string, unknown>> {
  demand(typeof json === 'object' && json !== null);
  return json as Record<string, unknown>;
}

export function membersOf(json: unknown): List {
  demand(isList(json));
  return json;
}
