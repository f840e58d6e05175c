import { Words } from '../../lexer/core/layout.js';
import type { Tape } from '../../tape/tape.js';
import type { FieldPlan } from '../field-plan.js';
import type { TapeGatherer } from '../building/tape-builder.js';
import { TapeCopier } from './tape-copier.js';

/** A text keeps all alive that was decoded with it, so that is little more than this many bytes. */
const BLOCK_SIZE = 0x800;

/** Where a wanted value lies in the text of the outermost one. It may begin with a separator. */
interface Span {
  readonly start: number;
  stop: number;
}

/**
 * Gives the compact text of each wanted value. They are copied as lines, and decoded some
 * at a time. An inner value is a slice of the outer one, and comes when that ends.
 */
export class TextGatherer implements TapeGatherer {
  readonly #copier = new TapeCopier('', false, (text) => this.#add(text));
  #deliver: (texts: string[]) => void;
  /** While a value is open, the tokens from here on are still to be copied. */
  #uncopied = 0;
  #isOpen = false;
  /** What has been decoded of that value. */
  #text = '';
  /** The wanted values inside it, and those of them that are open. */
  readonly #inner: Span[] = [];
  readonly #openInner: Span[] = [];
  #latest = '';

  constructor(deliver: (texts: string[]) => void) {
    this.#deliver = deliver;
  }

  beginStretch(tape: Tape, token: number): void {
    this.#copier.show(tape);
    this.#uncopied = token;
  }

  want(token: number): void {
    if (this.#isOpen) {
      const span = { start: this.#lengthBefore(token), stop: 0 };
      this.#inner.push(span);
      this.#openInner.push(span);
    }
    this.#isOpen = true;
    this.#uncopied = token;
  }

  leave(token: number): void {
    if (this.#openInner.length > 0) {
      (this.#openInner.pop() as Span).stop = this.#lengthBefore(token);
      return;
    }
    this.#copier.copy(this.#uncopied, token);
    this.#endLine();
    this.#isOpen = false;
    if (this.#inner.length > 0) this.#deliverInner();
  }

  endStretch(token: number): void {
    if (this.#isOpen) this.#copier.copy(this.#uncopied, token);
    this.#copier.flush();
    this.#latest = '';
  }

  /** Gives each record as the text of an object. */
  recordsOf(plan: FieldPlan, count: number): string[] {
    const deliver = this.#deliver;
    const records: string[] = [];
    this.#deliver = (texts) => records.push(...texts);
    for (let row = 0; row < count; row++) {
      this.#copier.copyRow(Words.Rows + row * plan.names.length, plan);
      this.#endLine();
    }
    this.#copier.flush();
    this.#deliver = deliver;
    return records;
  }

  #endLine(): void {
    this.#copier.endLine();
    if (this.#copier.length > BLOCK_SIZE) this.#copier.flush();
  }

  #lengthBefore(token: number): number {
    this.#copier.copy(this.#uncopied, token);
    this.#copier.flush();
    this.#uncopied = token;
    return this.#text.length;
  }

  #deliverInner(): void {
    this.#copier.flush();
    const outer = this.#latest;
    const textOf = ({ start, stop }: Span) =>
      outer.slice(start + Number(outer[start] === ',' || outer[start] === ':'), stop);
    this.#deliver(this.#inner.splice(0).map(textOf));
  }

  #add(text: string): void {
    const lines = text.split('\n');
    lines[0] = this.#text + (lines[0] as string);
    this.#text = lines.pop() as string;
    if (lines.length === 0) return;
    this.#latest = lines.at(-1) as string;
    this.#deliver(text.length > BLOCK_SIZE * 2 ? lines.map(apartIfShort) : lines);
  }
}

/** A short text that was decoded with a long one gets characters of its own. */
function apartIfShort(text: string): string {
  return text.length > BLOCK_SIZE ? text : `${text} `.slice(0, -1);
}
