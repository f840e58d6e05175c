// Users store these, so every form that was ever recorded must stay readable.
import { integerFrom } from '../../tape/wide-integers.js';
import type { HandlerCall } from './handler-call.js';
import { isNumberText } from '../numbers.js';

/**
 * One call of a handler, as plain data that survives `JSON.stringify`. `'name'` stands for `onName`,
 * and so on. A bigint, `-0`, `NaN` or an infinity, which that would spoil, is held as its text.
 */
export type JsonEvent =
  | { readonly type: 'documentBegin' | 'documentEnd' | 'arrayBegin' | 'arrayEnd' }
  | { readonly type: 'objectBegin' | 'objectEnd' | 'next' | 'null' }
  | { readonly type: 'name' | 'string' | 'number'; readonly value: string }
  | { readonly type: 'boolean'; readonly value: boolean }
  | { readonly type: 'long' | 'double'; readonly value: number | string };

const SPOILED_NUMBERS: readonly unknown[] = ['-0', 'NaN', 'Infinity', '-Infinity'];

export function recordOf(call: HandlerCall): JsonEvent {
  if (call.type !== 'long' && call.type !== 'double') return call;
  const { type, value } = call;
  if (Object.is(value, -0)) return { type, value: '-0' };
  return { type, value: Number.isFinite(value) ? (value as number) : String(value) };
}

/** Gives `undefined` for what was never recorded. */
export function recordedCall(event: unknown): HandlerCall | undefined {
  const { type, value } = Object(event) as { type?: JsonEvent['type']; value?: unknown };
  switch (type) {
    case 'documentBegin':
    case 'documentEnd':
    case 'arrayBegin':
    case 'arrayEnd':
    case 'objectBegin':
    case 'objectEnd':
    case 'next':
    case 'null':
      return { type };
    case 'name':
    case 'string':
      return typeof value === 'string' ? { type, value } : undefined;
    case 'number':
      return typeof value === 'string' && isNumberText(value) ? { type, value } : undefined;
    case 'boolean':
      return typeof value === 'boolean' ? { type, value } : undefined;
    case 'long':
    case 'double':
      if (typeof value === 'number' || SPOILED_NUMBERS.includes(value)) {
        return { type, value: Number(value) };
      }
      // `parseValue` makes a bigint of a large number that `JSON.stringify` has written.
      if (typeof value === 'bigint')
        return type === 'long' ? { type, value } : { type, value: Number(value) };
      if (type === 'double' || typeof value !== 'string') return undefined;
      return /^-?\d+$/.test(value) ? { type, value: integerFrom(value) } : undefined;
    default:
      return undefined;
  }
}
