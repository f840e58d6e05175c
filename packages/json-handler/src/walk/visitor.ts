import type { PathState } from '../paths/automaton/automaton.js';
import type { Tape } from '../tape/tape.js';

/**
 * Goes along with a walker, which shows it the input in stretches. A stretch is a part of one tape,
 * be that of a window or of held text, and a token means something only until its stretch ends.
 */
export interface TapeFollower {
  /** It begins with `token`, and with the byte at `start`. */
  beginStretch(tape: Tape, token: number, start: number): void;
  /** It ends before `token`, and before the byte at `stop`. This comes before an error too. */
  endStretch(token: number, stop: number): void;
}

/** Takes the tokens of a value, or the next of them, from `first` to before `end`. */
export type ShowTokens = (tape: Tape, first: number, end: number) => void;

/** Is told of the values that some paths lead to, in the order of the text. */
export interface TapeVisitor extends TapeFollower {
  /** Whether it asks the walker for paths, so that names must be kept. */
  readonly needsPaths: boolean;
  /**
   * Whether it writes out all that it does not visit. Its stretches then leave no byte out, and it
   * is shown nothing that is still undecided at an error.
   */
  readonly copiesAll: boolean;
  /** Stands in for `maxMatchSize` as the limit of a value that is built, though not of one that is held. */
  readonly maxBuiltSize?: number | undefined;
  /** Returns the state of the document's root. */
  beginDocument(): PathState;
  /** Whether a value must be held until it is whole, for the walker's `showValue`. */
  needsWhole(state: PathState): boolean;
  /** A value of interest begins. Returns whether the paths go on inside it. */
  visit(state: PathState, token: number): boolean;
  /**
   * May take a value of interest in place of `visit` and `leave`, and the values after it up to `end`,
   * which have the same state. Returns the token after those that it took.
   */
  takeRun?(state: PathState, token: number, end: number): number;
  /** That value ends before `token`, perhaps in a later stretch. */
  leave(state: PathState, token: number): void;
  /** The stretch ends in a string that is not held. Its visit comes with its last part. */
  visitCutString?(state: PathState): void;
  /** An error cuts short a value that `needsWhole`. Its start may have an earlier one. */
  visitUnfinished?(showStart: (show: ShowTokens) => void): void;
}
