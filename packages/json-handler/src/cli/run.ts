import { JsonPathError } from '../errors/errors.js';
import { unpacked } from '../node/gzip.js';
import { callFrom, type CommandCall, WrongCallError } from './call.js';
import { checkText } from './check.js';
import { HELP } from './help.js';
import { chunksOf, type StandardInput } from './input.js';
import { causeOf, inputProblemOf, pathProblemOf } from './messages.js';
import { outlineText } from './outline.js';
import { OutputError, type OutputStream, Screen } from './screen.js';
import { selectOutput } from './select.js';

/** What the command needs of its process. */
export interface StandardStreams {
  readonly stdin: StandardInput;
  readonly stdout: OutputStream;
  readonly stderr: OutputStream;
}

const enum ExitStatus {
  Success,
  BadInput,
  WrongCall,
}

/** Runs `x-json` and gives its exit status. */
export async function run(args: string[], streams: StandardStreams): Promise<number> {
  const screen = new Screen(streams.stdout, streams.stderr);
  const reading = new AbortController();
  let file: string | undefined;
  try {
    const call = callFrom(args);
    if (call === 'help') await screen.print(HELP);
    else {
      file = call.file;
      const chunks = chunksOf(file, streams.stdin, reading.signal, (bytesRead, size) =>
        screen.showProgress(bytesRead, size),
      );
      for await (const text of outputOf(call, unpacked(chunks), screen)) await screen.print(text);
    }
    screen.eraseProgress();
    return ExitStatus.Success;
  } catch (error) {
    return report(error, file ?? 'standard input', screen);
  } finally {
    reading.abort();
  }
}

function outputOf(call: CommandCall, source: AsyncIterable<Uint8Array>, screen: Screen) {
  // A string that is not selected is not held, so its length needs no limit.
  const options = { ...call.options, maxStringLength: Infinity };
  if (call.command === 'select') return selectOutput(source, options, call, screen.isTerminal);
  return call.command === 'outline' ? outlineText(source, options) : checkText(source, options);
}

function report(error: unknown, inputName: string, screen: Screen): ExitStatus {
  screen.eraseProgress();
  if (error instanceof WrongCallError || error instanceof JsonPathError) {
    const problem = error instanceof JsonPathError ? pathProblemOf(error) : error.message;
    screen.tell(`${problem}. See x-json --help`);
    return ExitStatus.WrongCall;
  }
  if (error instanceof OutputError) {
    // The reader has all that it wants, as `head` does.
    if (error.cause.code === 'EPIPE') return ExitStatus.Success;
    screen.tell(`The output cannot be written: ${causeOf(error.cause)}`);
    return ExitStatus.BadInput;
  }
  const problem = inputProblemOf(error);
  if (problem === undefined) throw error;
  screen.tell(`${inputName}: ${problem}`);
  return ExitStatus.BadInput;
}
