import { JsonPathError } from '../errors/errors.js';
import { readCommandLine } from './calls/command-line.js';
import { helpOf, overviewOf } from './calls/help.js';
import { COMMANDS } from './commands/index.js';
import { causeOf, Failure, WrongCallError } from './failures.js';
import type { StandardInput } from './reading/chunks.js';
import type { Threading } from './reading/inputs.js';
import { OutputError, type OutputStream, Screen } from './writing/screen.js';

/** What the command needs of its process. */
export interface Host {
  readonly stdin: StandardInput;
  readonly stdout: OutputStream;
  readonly stderr: OutputStream;
  readonly threading?: Threading;
}

const enum ExitStatus {
  Success,
  BadInput,
  WrongCall,
}

/** Runs `x-json` and gives its exit status. */
export async function run(args: string[], host: Host): Promise<number> {
  const screen = new Screen(host.stdout, host.stderr);
  const { stdin, threading = {} } = host;
  const ending = new AbortController();
  try {
    const { command, call } = readCommandLine(args, COMMANDS);
    if (call) {
      const mayAppend = command.mayAppend?.(call) ?? false;
      await command.run(call, { screen, stdin, threading, signal: ending.signal, mayAppend });
    } else await screen.print(command ? helpOf(command) : overviewOf(COMMANDS));
    return ExitStatus.Success;
  } catch (error) {
    return report(error, screen);
  } finally {
    screen.eraseProgress();
    ending.abort();
  }
}

function report(error: unknown, screen: Screen): ExitStatus {
  if (error instanceof WrongCallError || error instanceof JsonPathError) {
    screen.tell(`${error.message}. See x-json --help`);
    return ExitStatus.WrongCall;
  }
  if (error instanceof OutputError) {
    // The reader has all that it wants, as `head` does.
    if (error.cause.code === 'EPIPE') return ExitStatus.Success;
    screen.tell(`The output cannot be written: ${causeOf(error.cause)}`);
    return ExitStatus.BadInput;
  }
  if (!(error instanceof Failure)) throw error;
  if (error.message !== '') screen.tell(error.message);
  return ExitStatus.BadInput;
}
