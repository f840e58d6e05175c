import { closeSync, openSync, writeFileSync } from 'node:fs';
import { causeOf, Failure, WrongCallError } from '../failures.js';
import { counted, type Screen } from '../writing/screen.js';
import { type Input, isSameFile, refuseIfInput, regularFileAt } from './inputs.js';

/** The bad lines in some part of an input. It is plain data, so a thread can send it. */
export interface Skipped {
  count: number;
  firstLine: number;
  firstProblem: string;
  /** The lines, if they are kept, each with a line feed. A character stands for a byte. */
  text: string;
}

export const noneSkipped = (): Skipped => ({ count: 0, firstLine: 0, firstProblem: '', text: '' });

/** Adds to `skipped` what came after it. */
export function addSkipped(
  skipped: Skipped,
  { count, firstLine, firstProblem, text }: Skipped,
): void {
  if (skipped.count === 0) Object.assign(skipped, { firstLine, firstProblem });
  skipped.count += count;
  skipped.text += text;
}

/** Tells how many lines each input has lost, and keeps them in the file of `--rejects`. */
export class BadLines {
  /** Those of the input that is being read. */
  readonly skipped = noneSkipped();
  readonly #screen: Screen;
  readonly #file: string | undefined;
  #descriptor: number | undefined;

  constructor(file: string | undefined, inputs: readonly Input[], screen: Screen) {
    this.#screen = screen;
    this.#file = file;
    if (file === undefined) return;
    refuseIfInput('The file of --rejects', file, inputs);
    // A mistyped input must not cost the rejects of an earlier run.
    for (const input of inputs) input.checkPresent();
    if (isSameFile(regularFileAt(file), regularFileAt(screen.descriptor))) {
      throw new WrongCallError('The file of --rejects is also the output');
    }
    this.#writing(() => (this.#descriptor = openSync(file, 'w')));
  }

  /** Writes the texts so far. */
  flush(): void {
    const { text } = this.skipped;
    this.skipped.text = '';
    if (text !== '') this.#writing(() => writeFileSync(this.#descriptor as number, text, 'latin1'));
  }

  endInput({ name }: Input): void {
    const { count, firstLine, firstProblem } = this.skipped;
    this.skipped.count = 0;
    this.flush();
    if (count === 0) return;
    const where = `${count > 1 ? 'the first is ' : ''}line ${firstLine}: ${firstProblem}`;
    this.#screen.tell(`${name}: Skipped ${counted(count, 'bad line')} (${where})`);
  }

  close(): void {
    const descriptor = this.#descriptor;
    if (descriptor !== undefined) this.#writing(() => closeSync(descriptor));
  }

  #writing(step: () => void): void {
    try {
      step();
    } catch (error) {
      throw new Failure(
        `${this.#file as string}: It cannot be written: ${causeOf(error as Error)}`,
      );
    }
  }
}
