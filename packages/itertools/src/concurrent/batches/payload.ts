import { mustBe, show } from '#internal/arguments';
import { isRawJson, isRawNumber } from '#internal/numbers';
import { isDate } from '#internal/order';

/**
 * A batch as JSON: the data of a queued job, and its return value. Jobs outlive releases in the queue, so
 * every later release reads version 1.
 */
export interface JobPayload {
  /** The version of this format. */
  readonly version: 1;
  /** The values, or the results, with stand-ins for what JSON cannot hold. */
  readonly values: readonly unknown[];
  /** For each stand-in, its type followed by its path in `values`. Absent when there is none. */
  readonly types?: readonly (readonly [type: string, ...path: (string | number)[]])[];
}

/** What a batch that cannot be taken back is left with. */
export const EMPTY_BATCH: JobPayload = { version: 1, values: [] };

type PayloadPath = (string | number)[];

/** This depth is well within what `JSON.stringify` can take, and it stops a cycle. */
const DEEPEST = 500;

/**
 * Copies values into a form that JSON keeps exactly.
 *
 * @throws TypeError for a value that would not arrive as it left.
 */
export function pack(caller: string, name: string, values: readonly unknown[]): JobPayload {
  const types: [string, ...PayloadPath][] = [];
  const path: PayloadPath = [];

  function standIn(type: string, json: string | null): unknown {
    types.push([type, ...path]);
    return json;
  }

  function encodeAt(key: string | number, value: unknown): unknown {
    if (path.push(key) > DEEPEST) {
      throw new RangeError(
        `${caller}: ${name}[${show(path[0])}] is cyclic, or over ${DEEPEST} levels deep`,
      );
    }
    const json = encode(value);
    path.pop();
    return json;
  }

  function encode(value: unknown): unknown {
    if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
    if (value === undefined) return standIn('undefined', null);
    if (typeof value === 'bigint') return standIn('bigint', String(value));
    if (typeof value === 'number') {
      if (Object.is(value, -0)) return standIn('number', '-0');
      return Number.isFinite(value) ? value : standIn('number', String(value));
    }
    if (Array.isArray(value)) return Array.from(value, (member, i) => encodeAt(i, member));
    if (isDate(value)) return standIn('Date', value.toJSON());
    if (isPlainObject(value) && !isRawJson(value)) {
      return Object.fromEntries(Object.keys(value).map((key) => [key, encodeAt(key, value[key])]));
    }
    const place = name + path.map((key) => `[${show(key)}]`).join('');
    throw new TypeError(
      `${caller}: ${place} must be plain data to travel as JSON, got ${kindOf(value)}`,
    );
  }

  const json = encode(values) as unknown[];
  return types.length > 0 ? { version: 1, values: json, types } : { version: 1, values: json };
}

/**
 * Gives back the values that were packed. The payload stays as it is, since a queue may store it again.
 *
 * @throws TypeError for what is no payload, or one of a later version.
 */
export function unpack(caller: string, name: string, payload: unknown): readonly unknown[] {
  const { version, values, types = [] } = Object(payload) as Record<string, unknown>;
  if (typeof version === 'number' && version !== 1) {
    throw new TypeError(
      `${caller}: ${name} has version ${version}, and this release reads only version 1`,
    );
  }
  const malformed = () => new TypeError(mustBe(caller, name, '{ version: 1, values }', payload));
  if (version !== 1 || !Array.isArray(values) || !Array.isArray(types)) throw malformed();
  if (types.length === 0) return values;

  const restored = JSON.parse(JSON.stringify(values)) as unknown[];
  for (const entry of types) {
    const [type, ...path] = Array.isArray(entry) ? (entry as PayloadPath) : [];
    let holder: unknown;
    let value: unknown = restored;
    for (const key of path) {
      // Only own members count, so that a path cannot lead into a prototype.
      if (typeof value !== 'object' || value === null || !Object.hasOwn(value, key))
        throw malformed();
      holder = value;
      value = (value as Record<string, unknown>)[key];
    }
    if (holder === undefined || (typeof value !== 'string' && value !== null)) throw malformed();
    (holder as Record<string, unknown>)[path.at(-1) as string] = revive(type, value, malformed);
  }
  return restored;
}

function revive(type: unknown, json: string | null, malformed: () => Error): unknown {
  if (type === 'undefined') return undefined;
  if (type === 'Date') return new Date(json ?? NaN);
  if (type === 'number' && json !== null) return Number(json);
  if (type === 'bigint' && json !== null) return BigInt(json);
  throw malformed();
}

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  // It is not compared with `Object.prototype`, because the object may come from another realm.
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function kindOf(value: unknown): string {
  if (isRawNumber(value)) return 'a rawNumber; send its text';
  if (isRawJson(value)) return 'a JSON.rawJSON; send its text';
  const name =
    typeof value === 'object' && (value?.constructor as { name?: unknown } | undefined)?.name;
  return typeof name === 'string' ? `an instance of ${name}` : show(value);
}
