import type { Usage } from './usage.js';

export function overviewOf(commands: readonly Usage[]): string {
  return paragraphs(
    'Looks into JSON of any size.',
    section('Usage:', aligned(commands.map((command) => [lineOf(command), command.summary]))),
    'It reads standard input without a file, takes one document or many, and unpacks gzip.\n' +
      'x-json COMMAND --help shows the flags of a command.',
    section(
      'Examples:',
      commands.map(({ examples }) => examples[0]),
    ),
    'The exit status is 0, 1 for bad input, and 2 for a wrong call.',
  );
}

export function helpOf(command: Usage): string {
  const flags = Object.entries(command.flags).map(([name, flag]): [string, string] => [
    `--${name} ${flag.value ?? ''}`,
    flag.isRepeatable ? `${flag.help}; repeatable` : flag.help,
  ]);
  return paragraphs(
    section('Usage:', aligned([[lineOf(command), command.summary]])),
    command.details,
    section('Flags:', aligned(flags)),
    section('Examples:', command.examples),
  );
}

const lineOf = ({ name, operands }: Usage) => `x-json ${name} ${operands}`;
const section = (title: string, lines: readonly string[]) => [title, ...lines].join('\n  ');
const paragraphs = (...texts: (string | undefined)[]) => `${texts.filter(Boolean).join('\n\n')}\n`;

function aligned(rows: [term: string, meaning: string][]): string[] {
  const width = Math.max(...rows.map(([term]) => term.length));
  return rows.map(([term, meaning]) => `${term.padEnd(width)}   ${meaning}`);
}
