import type { TapeFollower } from '../../walk/visitor.js';
import type { RuledName } from '../rules/plan.js';
import type { NewValue } from './new-value.js';

export interface NewMember {
  readonly name: RuledName;
  readonly value: NewValue;
}

/**
 * Writes out all of a walk, with the edits that it is told of in the order of the text. A `token`
 * begins a value, and a `depth` counts the containers around what is written.
 */
export interface EditedCopy extends TapeFollower {
  /** It is from `remove` or `replace` until `goOnAt`. */
  readonly isLeavingOut: boolean;
  /** Leaves out a value, with its name. */
  remove(token: number): void;
  replace(token: number, value: NewValue, depth: number): void;
  /** The value that is left out ends before `token`. */
  goOnAt(token: number): void;
  /** Does nothing if the value has no name, or that has been written. */
  rename(token: number, name: RuledName): void;
  /** Adds members to the object that ends with the token `close`. */
  add(close: number, members: readonly NewMember[], depth: number): void;
  /** The stretch ends in a string, which need not be held. */
  passCutString(isKept: boolean): void;
  /** The input has ended. */
  finish(): void;
}
