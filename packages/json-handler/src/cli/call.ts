// Reads the command line.
import { parseArgs } from 'node:util';
import type { ParseOptions } from '../options.js';
import { quoteVisibly } from '../paths/format.js';

/** The command line is wrong. */
export class WrongCallError extends Error {}

/** What `select` is asked for. */
export interface SelectCall {
  readonly command: 'select';
  readonly path: string;
  readonly where: string | undefined;
  readonly fields: Record<string, string> | undefined;
  readonly limit: number;
  readonly isRaw: boolean;
}

export type CommandCall = (SelectCall | { readonly command: 'outline' | 'check' }) & {
  /** Standard input has no name. */
  readonly file: string | undefined;
  readonly options: ParseOptions;
};

const SELECT_FLAGS = {
  where: { type: 'string' },
  field: { type: 'string', multiple: true },
  limit: { type: 'string' },
  raw: { type: 'boolean' },
} as const;

const FLAGS = {
  ...SELECT_FLAGS,
  encoding: { type: 'string' },
  jsonc: { type: 'boolean' },
  'allow-non-finite': { type: 'boolean' },
  help: { type: 'boolean', short: 'h' },
} as const;

/** @throws WrongCallError */
export function callFrom(args: string[]): CommandCall | 'help' {
  const { values: flags, positionals } = parse(args);
  const [command, ...operands] = positionals;
  if (flags.help || command === 'help') return 'help';
  const options: ParseOptions = {
    documents: 'many',
    encoding: encodingFrom(flags.encoding),
    syntax: flags.jsonc ? 'jsonc' : 'json',
    allowNonFinite: flags['allow-non-finite'],
  };

  if (command === 'outline' || command === 'check') {
    const stray = Object.keys(SELECT_FLAGS).find((name) => name in flags);
    if (stray) throw new WrongCallError(`--${stray} belongs to select, not to ${command}`);
    return { command, file: fileFrom(operands), options };
  }
  if (command !== 'select') {
    const found = command === undefined ? '' : `, got ${quoteVisibly(command)}`;
    throw new WrongCallError(`Expected the command outline, select or check${found}`);
  }
  const [path, ...files] = operands;
  if (path === undefined) throw new WrongCallError("select needs a path, such as '$.items[*]'");
  return {
    command,
    file: fileFrom(files),
    options,
    path,
    where: flags.where,
    fields: flags.field && fieldsFrom(flags.field),
    limit: limitFrom(flags.limit),
    isRaw: flags.raw === true,
  };
}

function parse(args: string[]) {
  const { values, positionals, tokens } = parseKnown(args);
  const names = tokens.flatMap((token) => (token.kind === 'option' ? token.name : []));
  // A second --where would otherwise replace the first in silence.
  const repeated = names.find((name, index) => name !== 'field' && names.indexOf(name) < index);
  if (repeated) throw new WrongCallError(`--${repeated} is given twice`);
  return { values, positionals };
}

function parseKnown(args: string[]) {
  try {
    return parseArgs({ args, options: FLAGS, allowPositionals: true, tokens: true });
  } catch (error) {
    throw new WrongCallError((error as Error).message.split(/\.\s/)[0]);
  }
}

function fileFrom([file, second]: string[]): string | undefined {
  if (second === undefined) return file === '-' ? undefined : file;
  throw new WrongCallError(`Expected one file at most, got a second: ${quoteVisibly(second)}`);
}

function encodingFrom(label: string | undefined): string | undefined {
  try {
    return label === undefined ? undefined : new TextDecoder(label).encoding;
  } catch {
    throw badValue('encoding', 'a label such as windows-1252 or shift_jis', label as string);
  }
}

function limitFrom(text: string | undefined): number {
  if (text === undefined) return Infinity;
  if (!/^\d+$/.test(text)) throw badValue('limit', 'a whole number', text);
  return Number(text);
}

function fieldsFrom(texts: string[]): Record<string, string> {
  const fields = new Map<string, string>();
  for (const text of texts) {
    const sign = text.indexOf('=');
    if (sign < 1) throw badValue('field', 'NAME=PATH, as in id=@.id', text);
    const name = text.slice(0, sign);
    if (fields.has(name)) throw new WrongCallError(`--field names ${quoteVisibly(name)} twice`);
    fields.set(name, text.slice(sign + 1));
  }
  return Object.fromEntries(fields);
}

function badValue(flag: string, expected: string, text: string): WrongCallError {
  return new WrongCallError(`--${flag} must be ${expected}, got ${quoteVisibly(text)}`);
}
