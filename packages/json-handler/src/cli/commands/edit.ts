import { KEEP, transform } from '../../transform/index.js';
import type { Call } from '../calls/call.js';
import { encoderFor } from '../editing/encoders.js';
import { interruptible, replaceFile } from '../editing/replace-file.js';
import { rulesFrom } from '../editing/rule-flags.js';
import { storedAs, storedFormOf } from '../editing/stored-form.js';
import { Failure, WrongCallError } from '../failures.js';
import { type Input, inputsFrom } from '../reading/inputs.js';
import { parseOptionsFrom, SYNTAX_FLAGS } from '../reading/syntax.js';
import type { Screen } from '../writing/screen.js';
import { visible } from '../writing/visible.js';
import type { Command } from './command.js';

type Editor = (chunks: AsyncIterable<Uint8Array>) => AsyncIterable<string>;

export const edit: Command = {
  name: 'edit',
  operands: '[FILE]',
  summary: 'removes, sets or renames values, and keeps layout and comments',
  flags: {
    remove: { value: 'PATH', isRepeatable: true, help: 'leaves out what matches' },
    set: { value: 'PATH=JSON', isRepeatable: true, help: 'replaces a value, or adds a member' },
    rename: { value: 'PATH=NAME', isRepeatable: true, help: 'gives a member another name' },
    indent: { value: 'N', help: 'lays all out anew, without comments; 0 is compact' },
    'in-place': { help: 'replaces the file, in one step and only on success' },
    lines: { help: 'says that each line is a document' },
    ...SYNTAX_FLAGS,
  },
  examples: [
    "x-json edit quakes.json --remove '$..url' --set '$.metadata.short=true'",
    'x-json edit export.json --indent 2',
  ],

  async run(call, session) {
    if (call.operands.length > 1) throw new WrongCallError('edit takes one file');
    const editor = editorFor(call);
    const [input] = inputsFrom(call.operands, session) as [Input];
    await input.blaming(() =>
      call.has('in-place')
        ? editInPlace(input, editor, parseOptionsFrom(call).encoding, session.screen)
        : print(editor(input.chunks()), session.screen),
    );
  },
};

function editorFor(call: Call): Editor {
  const indent = call.wholeNumber('indent', 0, 10);
  if (indent && call.has('lines')) throw new WrongCallError('With --lines, --indent can only be 0');
  const given = rulesFrom(call);
  // A download that failed often leaves an empty file, which must not pass.
  const rules = Object.keys(given).length > 0 || call.has('lines') ? given : { $: KEEP };
  const layout = indent === undefined ? { keepLayout: true } : { indent };
  const options = { ...parseOptionsFrom(call), ...layout, required: true };
  return (chunks) => transform(chunks, rules, options);
}

async function print(pieces: AsyncIterable<string>, screen: Screen): Promise<void> {
  const encode = encoderFor('utf-8');
  for await (const piece of pieces) {
    await screen.print(
      encode(screen.isTerminal ? visible(piece.replace(/\r(\n|$)/g, '$1')) : piece),
    );
  }
}

async function editInPlace(
  input: Input,
  editor: Editor,
  encoding: string | undefined,
  screen: Screen,
): Promise<void> {
  const { file, stats } = input;
  if (file === undefined) throw new WrongCallError('--in-place needs a file');
  input.checkPresent();
  if (stats === undefined) throw new Failure(`${file}: --in-place needs a regular file`);
  const form = await storedFormOf(input, encoding);
  await replaceFile(file, stats, storedAs(form, editor(interruptible(input.chunks()))));
  if (stats.nlink > 1) screen.tell(`${file}: Its other hard links keep the old text`);
}
