import { parseArgs, type ParseArgsConfig } from 'node:util';
import { quoteVisibly } from '../../paths/format.js';
import { WrongCallError } from '../failures.js';
import { Call, type GivenFlag, listOf } from './call.js';
import type { Usage } from './usage.js';

/** Without a call, it asks for help. */
export type CommandLine<Command> =
  | { readonly command: Command; readonly call: Call }
  | { readonly command: Command | undefined; readonly call?: undefined };

/** Flags may stand anywhere, also before the command. @throws WrongCallError */
export function readCommandLine<Command extends Usage>(
  args: string[],
  commands: readonly Command[],
): CommandLine<Command> {
  const { positionals, flags } = split(args, commands);
  const [name, ...operands] = positionals;
  const named = (wanted?: string) => commands.find((command) => command.name === wanted);
  if (name === 'help') return { command: named(operands[0]) };
  const command = named(name);
  if (flags.some((flag) => flag.name === 'help')) return { command };
  if (command === undefined) {
    const found = name === undefined ? '' : `, got ${quoteVisibly(name)}`;
    throw new WrongCallError(`Expected the command ${listOf(namesOf(commands), 'or')}${found}`);
  }
  checkFlags(flags, command, commands);
  return { command, call: new Call(command.name, operands, flags) };
}

function split(args: string[], commands: readonly Usage[]) {
  const options: ParseArgsConfig['options'] = { help: { type: 'boolean', short: 'h' } };
  for (const [name, { value }] of commands.flatMap(({ flags }) => Object.entries(flags))) {
    options[name] = { type: value === undefined ? 'boolean' : 'string' };
  }
  try {
    const { positionals, tokens } = parseArgs({
      args,
      options,
      allowPositionals: true,
      tokens: true,
    });
    const flags = tokens.flatMap((token) =>
      token.kind === 'option' ? { name: token.name, value: token.value ?? '' } : [],
    );
    return { positionals, flags };
  } catch (error) {
    throw new WrongCallError((error as Error).message.split(/\.\s/)[0]);
  }
}

function checkFlags(flags: GivenFlag[], command: Usage, commands: readonly Usage[]): void {
  const seen = new Set<string>();
  for (const { name } of flags) {
    const flag = command.flags[name];
    if (flag === undefined) {
      const owners = listOf(namesOf(commands.filter((other) => name in other.flags)), 'and');
      throw new WrongCallError(`--${name} belongs to ${owners}, not to ${command.name}`);
    }
    // A second --where would otherwise replace the first in silence.
    if (seen.has(name) && !flag.isRepeatable) throw new WrongCallError(`--${name} is given twice`);
    seen.add(name);
  }
}

const namesOf = (commands: readonly Usage[]) => commands.map(({ name }) => name);
