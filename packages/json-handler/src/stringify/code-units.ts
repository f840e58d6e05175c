// Each of these writes JSON text into an array of code units and returns the place after it, or
// `UNFIT` for what it leaves to a slower way. None writes more than `Room.OnePart` units.
import { doubleText } from '../events/numbers.js';
import { noteWork } from '../work.js';
import { Char } from '../lexer/core/characters.js';

export const UNFIT = -1;

export const enum Room {
  /** A longer string is joined to the text as it is, which is faster than copying it. */
  LongestCopied = 1024,
  /** It fits such a string with its quotes, if each character takes an escape of two. */
  OnePart = 2050,
}

const BILLION = 1e9;

export function putText(units: Uint16Array, out: number, text: string): number {
  const { length } = text;
  if (length > Room.LongestCopied) return UNFIT;
  for (let at = 0; at < length; at++) units[out + at] = text.charCodeAt(at);
  return out + length;
}

/** Writes a string with the quotes and escapes that `JSON.stringify` gives it. */
export function putQuoted(units: Uint16Array, out: number, text: string): number {
  const { length } = text;
  if (length > Room.LongestCopied) return UNFIT;
  units[out++] = Char.Quote;
  for (let at = 0; at < length; at++) {
    const unit = text.charCodeAt(at);
    if (!isPlain(unit)) return putRestOfQuoted(units, out, text, at);
    units[out++] = unit;
  }
  units[out] = Char.Quote;
  return out + 1;
}

function isPlain(unit: number): boolean {
  // Each test has the same answer for nearly all text, so the processor predicts it.
  return (
    unit >= Char.Space &&
    unit !== Char.Quote &&
    unit !== Char.Backslash &&
    (unit & 0xf800) !== 0xd800
  );
}

/** Knows surrogate pairs and the common escapes. */
function putRestOfQuoted(units: Uint16Array, out: number, text: string, at: number): number {
  for (; at < text.length; at++) {
    const unit = text.charCodeAt(at);
    if (isPlain(unit)) units[out++] = unit;
    else if (unit < 0xd800) {
      const letter = escapeLetterOf(unit);
      if (letter === UNFIT) return UNFIT;
      units[out++] = Char.Backslash;
      units[out++] = letter;
    } else {
      if (unit >= 0xdc00 || (text.charCodeAt(++at) & 0xfc00) !== 0xdc00) return UNFIT;
      units[out++] = unit;
      units[out++] = text.charCodeAt(at);
    }
  }
  units[out] = Char.Quote;
  return out + 1;
}

function escapeLetterOf(unit: number): number {
  if (unit >= Char.Space) return unit;
  if (unit === Char.LineFeed) return Char.N;
  return unit === Char.Tab ? Char.T : unit === Char.Return ? Char.R : UNFIT;
}

/** Writes a number as `doubleText` does, without making that string if the number is short. */
export function putNumber(units: Uint16Array, out: number, value: number): number {
  if ((value | 0) === value && value !== 0 && value > -BILLION) {
    // Signs come in no order, so a branch on this one would often be mispredicted.
    const sign = value >> 31;
    units[out] = Char.Minus;
    return putInteger(units, out - sign, (value ^ sign) - sign);
  }
  const size = Math.abs(value);
  const whole = Math.floor(size);
  const isInteger = whole === size;
  if (isInteger ? size >= 1e15 || Object.is(value, -0) : !hasShortFraction(size)) {
    noteWork('spell a number');
    return size < Infinity ? putText(units, out, doubleText(value)) : UNFIT;
  }
  if (value < 0) units[out++] = Char.Minus;
  if (whole < BILLION) out = putInteger(units, out, whole | 0);
  else {
    const high = Math.floor(whole / BILLION);
    out = putDigits(units, putInteger(units, out, high | 0), (whole - high * BILLION) | 0, 9);
  }
  if (isInteger) return out;
  units[out++] = Char.Dot;
  out = putDigits(units, out, (Math.round(size * BILLION) - whole * BILLION) | 0, 9);
  while (units[out - 1] === Char.Zero) out--;
  return out;
}

/**
 * Whether a number has no exponent, six digits at most before the point and nine after it. No two
 * decimals of fifteen digits share a double, so these are then the digits that `String` gives.
 */
function hasShortFraction(size: number): boolean {
  return size >= 1e-6 && size < 1e6 && Math.round(size * BILLION) / BILLION === size;
}

function putInteger(units: Uint16Array, out: number, value: number): number {
  let count = 1;
  for (let rest = value; rest >= 10; rest = (rest / 10) | 0) count++;
  return putDigits(units, out, value, count);
}

/** Writes the last `count` digits of a value. */
function putDigits(units: Uint16Array, out: number, value: number, count: number): number {
  for (let at = out + count - 1; at >= out; at--) {
    const rest = (value / 10) | 0;
    units[at] = Char.Zero + value - rest * 10;
    value = rest;
  }
  return out + count;
}

/** Begins a line that stands inside `depth` containers. */
export function putLineBreak(
  units: Uint16Array,
  out: number,
  indent: string,
  depth: number,
): number {
  if (depth * indent.length > Room.LongestCopied) return UNFIT;
  units[out++] = Char.LineFeed;
  for (let level = 0; level < depth; level++) {
    for (let at = 0; at < indent.length; at++) units[out++] = indent.charCodeAt(at);
  }
  return out;
}
