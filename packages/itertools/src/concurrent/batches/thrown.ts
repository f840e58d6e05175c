// Neither `structuredClone` nor JSON keeps an error's own name and members, so errors travel as plain data.
import { defineMember, show } from '#internal/arguments';

/** An error as plain data. */
interface ErrorRecord {
  /** The nearest built-in class. */
  readonly type: string;
  readonly name: string;
  readonly message: string;
  readonly stack?: string;
  readonly members: readonly (readonly [key: string, member: ThrownRecord])[];
}

/** Whatever was thrown, or a member of it: an error, the errors of an `AggregateError`, or other data. */
export type ThrownRecord =
  | { readonly error: ErrorRecord }
  | { readonly list: readonly ThrownRecord[] }
  | { readonly value: unknown };

/** Copies a value as it will travel, and throws if it cannot. */
type TrialCopy = (value: unknown) => unknown;

type ErrorLike = Record<string, unknown> & { message: string };

const SIMPLE_CLASSES = [EvalError, RangeError, ReferenceError, SyntaxError, TypeError, URIError];
const FIELDS = ['name', 'message', 'stack'];
const UNLISTED_MEMBERS = ['cause', 'errors'];
const DEEPEST_CAUSE = 16;

/** Records what was thrown. Members that cannot travel are left out, and so is one that closes a cycle. */
export function recordThrown(thrown: unknown, trialCopy: TrialCopy): ThrownRecord {
  const path = new Set<unknown>();

  function record(value: unknown, isList = false): ThrownRecord | undefined {
    if (isList && Array.isArray(value))
      return { list: value.flatMap((each) => record(each) ?? []) };
    if (isError(value)) return recordError(value);
    try {
      trialCopy(value);
      return { value };
    } catch {
      return hasMessage(value) ? recordError(value) : undefined;
    }
  }

  function recordError(error: ErrorLike): ThrownRecord | undefined {
    if (path.has(error) || path.size === DEEPEST_CAUSE) return undefined;
    path.add(error);
    const members = keysOf(error).flatMap((key) => {
      const member = record(read(error, key), key === 'errors');
      return member ? [[key, member] as const] : [];
    });
    path.delete(error);
    const [name, stack] = [read(error, 'name'), read(error, 'stack')];
    return {
      error: {
        type: builtInClassOf(error),
        name: typeof name === 'string' ? name : 'Error',
        message: error.message,
        ...(typeof stack === 'string' && { stack }),
        members,
      },
    };
  }

  return record(thrown) ?? { value: messageOf(thrown) };
}

/** Makes again what was recorded. An error gets its nearest built-in class. */
export function reviveThrown(record: ThrownRecord): unknown {
  if ('list' in record) return record.list.map(reviveThrown);
  if ('value' in record) return record.value;
  const { type, name, message, stack, members } = record.error;
  const error = construct(type, name, message);
  if (error.name !== name) defineMember(error, 'name', name, false);
  if (stack !== undefined) defineMember(error, 'stack', stack, false);
  for (const [key, member] of members) {
    defineMember(error, key, reviveThrown(member), !UNLISTED_MEMBERS.includes(key));
  }
  return error;
}

/** What a thrown value has to say, whether or not it is an error. */
export function messageOf(thrown: unknown): string {
  if (typeof thrown === 'string') return thrown;
  if (hasMessage(thrown)) return thrown.message;
  try {
    return typeof thrown === 'object' ? JSON.stringify(thrown) : show(thrown);
  } catch {
    return show(thrown);
  }
}

export function hasMessage(value: unknown): value is ErrorLike {
  return typeof value === 'object' && value !== null && typeof read(value, 'message') === 'string';
}

/** Any instance with a message counts, since errors of other realms and libraries fail `instanceof`. */
function isError(value: unknown): value is ErrorLike {
  return hasMessage(value) && Object.getPrototypeOf(Object.getPrototypeOf(value) ?? {}) !== null;
}

function keysOf(error: object): string[] {
  const wellKnown = ['code', ...UNLISTED_MEMBERS].filter((key) => key in error);
  return [...new Set([...Object.keys(error), ...wellKnown])].filter((key) => !FIELDS.includes(key));
}

/** A getter that throws must not take the place of the error. */
function read(object: object, key: string): unknown {
  try {
    return (object as Record<string, unknown>)[key];
  } catch {
    return undefined;
  }
}

function builtInClassOf(error: object): string {
  const names = ['DOMException', 'AggregateError', ...SIMPLE_CLASSES.map(({ name }) => name)];
  for (let link: unknown = error; link; link = Object.getPrototypeOf(link)) {
    const name = (link as { constructor?: { name: string } }).constructor?.name;
    if (name !== undefined && names.includes(name)) return name;
  }
  return 'Error';
}

function construct(type: string, name: string, message: string): Error {
  if (type === 'DOMException') return new DOMException(message, name);
  if (type === 'AggregateError') return new AggregateError([], message);
  return new (SIMPLE_CLASSES.find((each) => each.name === type) ?? Error)(message);
}
