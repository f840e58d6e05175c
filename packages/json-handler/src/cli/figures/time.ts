import { Char, isDigit } from '../../lexer/core/characters.js';

const MINUTE = 60_000;
const DAY = 86_400_000;
/** As seconds this is in the year 5138, and as milliseconds in 1973. */
const LEAST_MILLISECONDS = 1e11;
const YEAR_0 = -62_167_219_200_000;
const YEAR_10000 = 253_402_300_800_000;

const ISO =
  /^(\d{4})-(\d\d)-(\d\d)(?:[T ](\d\d):(\d\d)(?::(?:[0-5]\d|60)(?:[.,]\d+)?)? ?(?:Z|UTC|([-+])(\d\d)(?::?([0-5]\d))?)?)?$/i;
const BASIC_ISO =
  /^(\d{4})(\d\d)(\d\d)T(\d\d)(\d\d)(?:(?:[0-5]\d|60)(?:[.,]\d+)?)?(?:Z|([-+])(\d\d)([0-5]\d)?)?$/i;
const EPOCH = /^\d{9,}(?:\.\d+)?$/;
/** Where the seconds of `2024-05-06T07:08:09` begin. */
const SECONDS = 17;

/** For each unit, the start of the period that a time is in, and how much of its ISO text names that. */
export const UNITS = {
  minute: { floor: (time: number) => Math.floor(time / MINUTE) * MINUTE, length: 19 },
  hour: { floor: (time: number) => Math.floor(time / (60 * MINUTE)) * 60 * MINUTE, length: 19 },
  day: { floor: startOfDay, length: 10 },
  month: { floor: (time: number) => new Date(startOfDay(time)).setUTCDate(1), length: 7 },
};
export type Unit = keyof typeof UNITS;

function startOfDay(time: number): number {
  return Math.floor(time / DAY) * DAY;
}

export function labelOf(unit: Unit, start: number): string {
  const text = new Date(start).toISOString().slice(0, UNITS[unit].length);
  return text.includes('T') ? `${text}Z` : text;
}

export function timeOfEpoch(count: number): number {
  const time = Math.abs(count) < LEAST_MILLISECONDS ? count * 1000 : count;
  return time >= YEAR_0 && time < YEAR_10000 ? time : NaN;
}

/** Reads times to the minute. One that differs from the last just in its seconds is not parsed again. */
export class TimeReader {
  #last = Buffer.alloc(0);
  #lastTime = NaN;

  /** A time without a zone is in UTC. It is `NaN` for what is no time. */
  read(bytes: Buffer, start: number, stop: number): number {
    if (this.#isLikeLast(bytes, start, stop)) return this.#lastTime;
    const text = bytes.toString('latin1', start, stop);
    const time = timeOfText(text);
    if (!Number.isNaN(time) && text[SECONDS - 1] === ':') {
      this.#last = Buffer.from(text, 'latin1');
      this.#lastTime = time;
    }
    return time;
  }

  #isLikeLast(bytes: Buffer, start: number, stop: number): boolean {
    const last = this.#last;
    if (stop - start !== last.length || (bytes[start + SECONDS] as number) > Char.Zero + 5)
      return false;
    let isInSeconds = false;
    for (let at = 0; at < last.length; at++) {
      const byte = last[at] as number;
      isInSeconds = at === SECONDS || (isInSeconds && (isDigit(byte) || byte === Char.Dot));
      const isFree = isInSeconds && byte !== Char.Dot;
      if (isFree ? !isDigit(bytes[start + at] as number) : bytes[start + at] !== byte) return false;
    }
    return last.length > 0;
  }
}

function timeOfText(text: string): number {
  const parts = ISO.exec(text) ?? BASIC_ISO.exec(text);
  if (parts === null) return EPOCH.test(text) ? timeOfEpoch(Number(text)) : NaN;
  const part = (index: number) => Number(parts[index] ?? 0);
  const date = new Date(0);
  date.setUTCFullYear(part(1), part(2) - 1, part(3));
  const minutes = 60 * part(4) + part(5);
  if (date.getUTCMonth() !== part(2) - 1 || part(5) > 59 || minutes > 1440 || part(7) > 23)
    return NaN;
  const offset = (parts[6] === '-' ? -1 : 1) * (60 * part(7) + part(8));
  const time = date.getTime() + (minutes - offset) * MINUTE;
  return time >= YEAR_0 && time < YEAR_10000 ? time : NaN;
}
