import { Token, Words } from '../../lexer/core/layout.js';
import { keyOf } from '../../paths/syntax/syntax.js';
import type { Tape } from '../../tape/tape.js';
import { FieldPlan } from '../../walk/field-plan.js';
import type { TapeCopier } from '../../walk/copying/tape-copier.js';
import type { Cell } from './query.js';
import type { Rows } from './rows.js';

/** The slot of a cell that is the match itself. */
const WHOLE = -1;

/**
 * Makes rows of matches that are whole on a tape, without a walk to each cell: the lexer finds those.
 * The window is copied once, so that a plain scalar needs no copy of its own.
 */
export class RunPicker {
  readonly #rows: Rows;
  readonly #copier: TapeCopier;
  readonly #plan: FieldPlan | undefined;
  /** For each cell, its place among the fields of the plan. */
  readonly #slots: readonly number[];
  #tape!: Tape;
  #isLoaded = false;
  /** What turns an address in the window into one in the text of the rows, once that has the window. */
  #shift: number | undefined;

  /** There is none for cells that the lexer cannot find. */
  static of(cells: readonly Cell[], rows: Rows, copier: TapeCopier): RunPicker | undefined {
    const paths = cells.map(({ segments }) => JSON.stringify(segments.map(keyOf)));
    const fields = [...new Set(paths)].filter((path) => path !== '[]');
    const slots = paths.map((path) => fields.indexOf(path));
    if (fields.length === 0) return new RunPicker(rows, copier, slots, undefined);
    const plan = FieldPlan.of(fields.map((path) => ['', JSON.parse(path) as (string | number)[]]));
    return plan && new RunPicker(rows, copier, slots, plan);
  }

  private constructor(
    rows: Rows,
    copier: TapeCopier,
    slots: number[],
    plan: FieldPlan | undefined,
  ) {
    this.#rows = rows;
    this.#copier = copier;
    this.#slots = slots;
    this.#plan = plan;
  }

  beginStretch(tape: Tape): void {
    this.#tape = tape;
    this.#isLoaded = false;
    this.#shift = undefined;
  }

  /** Takes matches from `token` to before `end`, as far as it can. Returns the token after those. */
  pick(token: number, end: number): number {
    const tape = this.#tape;
    const plan = this.#plan;
    let count = Infinity;
    if (plan) {
      if (!this.#isLoaded) plan.load(tape);
      this.#isLoaded = true;
      plan.pick(tape, token, end);
      count = plan.takeRows(tape);
    }
    let taken = token;
    for (let fields: number = Words.Rows; count-- > 0 && token < end && tape.isWholeValue(token);) {
      this.#addRow(token, fields);
      fields += plan?.names.length ?? 0;
      token = taken = tape.after(token);
      if (tape.kindAt(token) === Token.EndDocument) token += 2 * Token.Size;
    }
    this.#rows.release(this.#length());
    return taken;
  }

  #addRow(match: number, fields: number): void {
    const tape = this.#tape;
    const slots = this.#slots;
    let place = this.#rows.begin();
    const { bounds } = this.#rows;
    for (let cell = 0; cell < slots.length; cell++, place += 2) {
      const slot = slots[cell] as number;
      const token = slot === WHOLE ? match : (tape.words[fields + slot] as number);
      if (token === 0) continue;
      if (tape.kindAt(token) < Token.BeginArray && !tape.isEscaped(token)) {
        const shift = this.#shift ?? this.#copyWindow(match);
        bounds[place] = tape.startOf(token) + shift;
        bounds[place + 1] = tape.stopOf(token) + shift;
      } else {
        bounds[place] = this.#length() + this.#copier.leadLength;
        this.#copier.copy(token, tape.after(token));
        bounds[place + 1] = this.#length();
      }
    }
  }

  #copyWindow(from: number): number {
    const tape = this.#tape;
    const { text } = this.#rows;
    this.#copier.flush();
    this.#shift = text.length - tape.startOf(from);
    text.writeBytes(tape.bytes, tape.startOf(from), tape.stop);
    return this.#shift;
  }

  #length(): number {
    return this.#rows.text.length + this.#copier.length;
  }
}
