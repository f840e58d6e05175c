import { show } from '#internal/arguments';
import { InvalidJsonValueError } from '../errors/errors.js';
import { isNumberText } from './numbers.js';

export function checkLongValue(value: unknown): void {
  if (typeof value !== 'bigint' && !Number.isInteger(value)) refuse('an integer', value);
}

export function checkBooleanValue(value: unknown): void {
  if (typeof value !== 'boolean') refuse('a boolean', value);
}

export function checkNumberText(text: unknown): void {
  if (!isNumberText(text)) refuse('the text of a JSON number', text);
}

function refuse(expected: string, value: unknown): never {
  throw new InvalidJsonValueError(`Expected ${expected}, got ${show(value)}`);
}
