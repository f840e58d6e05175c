import type { JsonSyntaxErrorCode } from '../errors/errors.js';
import type { Remedy } from '../errors/remedies.js';

/** What some UTF-8 was made from, which tells what an offset counts. */
export const enum Origin {
  /** The input's own bytes. They alone still have to be checked. */
  Utf8,
  /** A string: one for each code unit. */
  Text,
  /** One for each code unit too. */
  CodePage,
  /** Two for each code unit. */
  Utf16,
}

/** Takes the input, as UTF-8. */
export interface Utf8Sink {
  /** Whether it has found an error, and reads on only to name the cause. `end` would throw it. */
  readonly isDoomed?: boolean;
  /** Takes one window at most. The bytes stay as they are only until a callback of the user runs. */
  read(bytes: Uint8Array, origin: Origin): void;
  /** Takes a short text without its bytes being made, if it can, and says whether it did. */
  readDirectly?(text: string): boolean;
  /** What comes next cannot be decoded. It takes up one unit of the offset. */
  refuse(code: JsonSyntaxErrorCode, problem: string, remedy?: Remedy): void;
  end(): void;
}
