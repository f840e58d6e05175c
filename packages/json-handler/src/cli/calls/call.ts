import { quoteVisibly } from '../../paths/format.js';
import { WrongCallError } from '../failures.js';

/** A flag as it was given. A switch has an empty value. */
export interface GivenFlag {
  readonly name: string;
  readonly value: string;
}

const SIZE = /^(\d+(?:\.\d+)?) ?(?:([kmgt])(i?)b?|b?)$/i;

/** The operands and flags of a command. Its methods throw a `WrongCallError` for a bad value. */
export class Call {
  readonly command: string;
  readonly operands: readonly string[];
  /** In the order of the command line. */
  readonly flags: readonly GivenFlag[];

  constructor(command: string, operands: readonly string[], flags: readonly GivenFlag[]) {
    this.command = command;
    this.operands = operands;
    this.flags = flags;
  }

  has(flag: string): boolean {
    return this.text(flag) !== undefined;
  }

  text(flag: string): string | undefined {
    return this.texts(flag)[0];
  }

  texts(flag: string): string[] {
    return this.flags.filter(({ name }) => name === flag).map(({ value }) => value);
  }

  wholeNumber(flag: string, least = 0, most = Infinity): number | undefined {
    const text = this.text(flag);
    if (text === undefined) return undefined;
    if (!/^\d+$/.test(text)) throw badValue(flag, 'a whole number', text);
    if (Number(text) >= least && Number(text) <= most) return Number(text);
    throw badValue(flag, most === Infinity ? `at least ${least}` : `${least} to ${most}`, text);
  }

  /** A number of bytes, written as `200MB` or `1.5GiB`. */
  size(flag: string): number | undefined {
    const text = this.text(flag);
    if (text === undefined) return undefined;
    const [, count, prefix = '', isBinary] = SIZE.exec(text) ?? [];
    const power = prefix ? 'kmgt'.indexOf(prefix.toLowerCase()) + 1 : 0;
    const size = Math.floor(Number(count) * (isBinary ? 1024 : 1000) ** power);
    if (size >= 1000) return size;
    throw badValue(flag, 'a size of at least 1kB, such as 200MB', text);
  }

  /** The first of the choices is the default. */
  choice<Choice extends string>(flag: string, choices: readonly Choice[]): Choice {
    const text = this.text(flag) ?? choices[0];
    if (choices.includes(text as Choice)) return text as Choice;
    throw badValue(flag, listOf(choices, 'or'), text as string);
  }

  /** The values of a flag such as `--field id=@.id`. `form` says what is expected. */
  pairs(flag: string, form: string): [name: string, value: string][] {
    const pairs = new Map<string, string>();
    for (const text of this.texts(flag)) {
      const sign = text.indexOf('=');
      if (sign < 1) throw badValue(flag, form, text);
      const name = text.slice(0, sign);
      if (pairs.has(name)) throw new WrongCallError(`--${flag} names ${quoteVisibly(name)} twice`);
      pairs.set(name, text.slice(sign + 1));
    }
    return [...pairs];
  }
}

export function badValue(flag: string, expected: string, text: string): WrongCallError {
  return new WrongCallError(`--${flag} must be ${expected}, got ${quoteVisibly(text)}`);
}

export function listOf(words: readonly string[], conjunction: 'and' | 'or'): string {
  const others = words.slice(0, -1).join(', ');
  return `${others && `${others} ${conjunction} `}${words.at(-1) ?? ''}`;
}
