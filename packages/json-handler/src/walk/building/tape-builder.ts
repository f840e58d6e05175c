import { repeatedName } from '../../diagnosis/repeated-name.js';
import { addEntry, type ArrayOrObject } from '../../events/entries.js';
import { Token } from '../../lexer/core/layout.js';
import type { Settings } from '../../options.js';
import type { Tape } from '../../tape/tape.js';
import type { FieldPlan } from '../field-plan.js';
import { recordsFrom } from './records.js';
import { ValueBatch } from './value-batch.js';
import type { TapeFollower } from '../visitor.js';

/** Makes something of the values that a walk has found. The results come in the order of `want`. */
export interface TapeGatherer extends TapeFollower {
  /** A value begins that is wanted. It may lie in another. */
  want(token: number): void;
  /** The innermost of those ends before `token`. */
  leave?(token: number): void;
  /** Makes the results for the rows that a plan has listed, at a time when nothing is wanted. */
  recordsOf?(plan: FieldPlan, count: number): unknown[];
}

/**
 * Builds values from the tape, when each stretch ends. What is whole there goes into a batch. It
 * puts a container together by itself only if that spans stretches, has a wanted value inside, or
 * needs what `JSON.parse` lacks. An inner value is part of the outer one, and comes when that ends.
 */
export class TapeBuilder implements TapeGatherer {
  readonly #duplicateNames: Settings['duplicateNames'];
  readonly #parsesContainers: boolean;
  readonly #batch: ValueBatch;
  readonly #deliver: (values: unknown[]) => void;
  #tape!: Tape;
  #first = 0;
  /** The tokens that are wanted in this stretch. */
  readonly #wanted: number[] = [];
  #wantedCount = 0;
  /** The containers that are being put together, and the latest name. */
  readonly #open: ArrayOrObject[] = [];
  #name = '';
  /** The wanted values that have begun, of which so many are complete. */
  readonly #found: unknown[] = [];
  #complete = 0;

  constructor(settings: Settings, deliver: (values: unknown[]) => void) {
    this.#duplicateNames = settings.duplicateNames;
    this.#parsesContainers = settings.syntax === 'json' && settings.duplicateNames === 'last';
    this.#batch = new ValueBatch(settings);
    this.#deliver = deliver;
  }

  beginStretch(tape: Tape, token: number): void {
    this.#tape = tape;
    this.#first = token;
    this.#wantedCount = 0;
  }

  want(token: number): void {
    this.#wanted[this.#wantedCount++] = token;
  }

  endStretch(end: number): void {
    if (this.#wantedCount === 0 && this.#open.length === 0) return;
    this.#wanted[this.#wantedCount] = end;
    const frame: number[] = [];
    try {
      this.#sort(end, frame);
    } finally {
      // The values before a number that is refused are still due, and so is an earlier error.
      const values = this.#batch.take(this.#tape);
      if (frame.length === 0 && this.#open.length === 0) this.#deliver(values);
      else this.#assemble(frame, values);
    }
  }

  recordsOf(plan: FieldPlan, count: number): unknown[] {
    return recordsFrom(this.#tape, plan, count, this.#batch);
  }

  /** Puts each value into the batch, or else its brackets and names into `frame`. */
  #sort(end: number, frame: number[]): void {
    const tape = this.#tape;
    const wanted = this.#wanted;
    let depth = this.#open.length;
    let next = 0;
    for (let token = depth > 0 ? this.#first : (wanted[next] as number); token < end;) {
      if (token === wanted[next]) next++;
      const kind = tape.kindAt(token);
      const opens = tape.opens(token);
      const after = tape.after(token);
      const isWhole = opens
        ? this.#parsesContainers && after !== 0 && after <= (wanted[next] as number)
        : kind !== Token.Name && kind < Token.BeginArray;
      if (isWhole) this.#batch.add(tape, token);
      else {
        frame.push(token);
        if (kind !== Token.Name) depth += opens ? 1 : -1;
      }
      if (depth === 0) token = wanted[next] as number;
      else token = isWhole ? after : token + Token.Size;
    }
  }

  #assemble(frame: number[], values: unknown[]): void {
    const tape = this.#tape;
    let next = 0;
    try {
      for (let step = 0, index = 0; step < frame.length || index < values.length;) {
        const listed = index < values.length ? this.#batch.tokenOf(tape, index) : tape.end;
        const token = Math.min(listed, frame[step] ?? listed);
        const value =
          token === listed ? this.#add(values[index++]) : this.#take(frame[step++] as number);
        if (token === this.#wanted[next]) {
          this.#found.push(value);
          next++;
        }
        if (this.#open.length === 0) this.#complete = this.#found.length;
      }
    } finally {
      if (this.#complete > 0) this.#deliver(this.#found.splice(0, this.#complete));
      this.#complete = 0;
    }
  }

  /** Takes a bracket or a name, and returns the container that it opens, if any. */
  #take(token: number): ArrayOrObject | undefined {
    const tape = this.#tape;
    if (tape.opens(token)) {
      const container = this.#add(tape.kindAt(token) === Token.BeginArray ? [] : {});
      this.#open.push(container);
      return container;
    }
    if (tape.kindAt(token) !== Token.Name) this.#open.pop();
    else {
      const name = (this.#name = tape.stringAt(token));
      if (this.#duplicateNames === 'error' && Object.hasOwn(this.#open.at(-1) as object, name)) {
        throw repeatedName(name, tape.locateToken(token));
      }
    }
    return undefined;
  }

  #add<T>(value: T): T {
    const container = this.#open.at(-1);
    if (Array.isArray(container)) container.push(value);
    else if (container) addEntry(container, this.#name, value, this.#duplicateNames);
    return value;
  }
}
