import { fstatSync, type Stats, statSync } from 'node:fs';
import { unpacked } from '../../node/gzip.js';
import { blame, WrongCallError } from '../failures.js';
import type { Screen } from '../writing/screen.js';
import { chunksOf, type StandardInput } from './chunks.js';

/** How a large file is shared out. */
export interface Threading {
  /** The program that a thread runs. Without one, the main thread reads all the ranges. */
  readonly program?: URL;
  readonly rangeSize?: number;
}

/** What a command has of its process. */
export interface Session {
  readonly screen: Screen;
  readonly stdin: StandardInput;
  /** It aborts when the command has ended. */
  readonly signal: AbortSignal;
  readonly threading: Threading;
  /** Whether the output may be the only input. */
  readonly mayAppend: boolean;
}

/** A file, or standard input. */
export class Input {
  /** Standard input has none. */
  readonly file: string | undefined;
  /** For messages. */
  readonly name: string;
  /** Only a regular file has them. */
  readonly stats: Stats | undefined;
  /** Counts bytes for the display of progress. */
  readonly onRead: (size: number) => void;
  readonly #session: Session;

  constructor(operand: string, session: Session, onRead: (size: number) => void) {
    this.file = operand === '-' ? undefined : operand;
    this.name = this.file ?? 'standard input';
    this.stats = regularFileAt(this.file ?? session.stdin.descriptor);
    this.onRead = onRead;
    this.#session = session;
  }

  /** The bytes as they are stored. A chunk is valid until the next is asked for. */
  storedChunks(): AsyncGenerator<Uint8Array> {
    return chunksOf(this.file, this.#session.stdin, this.#session.signal, this.onRead);
  }

  /** The same, with gzip unpacked. */
  chunks(): AsyncGenerator<Uint8Array> {
    const { stdin, signal } = this.#session;
    // Only a regular file that has a name can be read again, for what lies just before some damage.
    const reread = () =>
      this.stats && this.file ? chunksOf(this.file, stdin, signal, () => undefined) : undefined;
    return unpacked(this.storedChunks(), reread);
  }

  checkPresent(): void {
    try {
      if (this.file !== undefined) statSync(this.file);
    } catch (error) {
      throw blame(this.name, error);
    }
  }

  /** Runs some work on this input, whose errors then name it. */
  async blaming<T>(work: () => Promise<T>): Promise<T> {
    try {
      return await work();
    } catch (error) {
      throw blame(this.name, error);
    }
  }
}

/** The inputs that some operands name, or else standard input. They share one display of progress. */
export function inputsFrom(operands: readonly string[], session: Session): Input[] {
  const { screen } = session;
  if (operands.indexOf('-') !== operands.lastIndexOf('-')) {
    throw new WrongCallError('Standard input can be read only once');
  }
  let done = 0;
  const onRead = (more: number) => screen.showProgress('Read', (done += more), size);
  const inputs = (operands.length > 0 ? operands : ['-']).map(
    (operand) => new Input(operand, session, onRead),
  );
  const size = inputs.reduce((sum, { stats }) => sum + (stats?.size ?? -Infinity), 0);
  // An input that is empty has been emptied by the shell's `>`, which the user must learn.
  const isHarmless = session.mayAppend && inputs.length === 1 && size > 0;
  if (!isHarmless) refuseIfInput('The output', screen.descriptor, inputs);
  return inputs;
}

/** A command that wrote to its own input would destroy it, or never come to its end. */
export function refuseIfInput(
  output: string,
  place: string | number | undefined,
  inputs: readonly Input[],
): void {
  const written = regularFileAt(place);
  const input = inputs.find(({ stats }) => isSameFile(stats, written));
  if (input) throw new WrongCallError(`${output} is also an input: ${input.name}`);
}

export function isSameFile(a: Stats | undefined, b: Stats | undefined): boolean {
  return a !== undefined && a.dev === b?.dev && a.ino === b.ino && a.ino !== 0;
}

/** Takes a path or a descriptor. What is wrong with it is found out when it is used. */
export function regularFileAt(place: string | number | undefined): Stats | undefined {
  if (place === undefined) return undefined;
  try {
    const stats = typeof place === 'string' ? statSync(place) : fstatSync(place);
    return stats.isFile() ? stats : undefined;
  } catch {
    return undefined;
  }
}
