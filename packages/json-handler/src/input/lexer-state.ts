import {
  Bytes,
  Documents,
  Expect,
  Fault,
  Limit,
  Mode,
  Register,
  Token,
  Words,
} from '../lexer/core/layout.js';
import type { OpenPath } from '../tape/open-path.js';
import type { Settings } from '../options.js';

/** One parser's registers, which it takes along from workspace to workspace. */
export class LexerState {
  expect: number = Expect.Document;
  hasEndedDocument = false;
  #mode: number = Mode.Structure;
  #head = 0;
  #numberState = 0;
  #length = 0;

  isBeforeDocument(): boolean {
    return this.expect === Expect.Document && this.#mode === Mode.Structure;
  }

  isAfterDocument(): boolean {
    return this.expect === Expect.Nothing && this.#mode === Mode.Structure;
  }

  /** Counts code units of a string that the lexer will not see, unless they pass the limit. */
  growString(length: number, maxLength: number): boolean {
    const fits = this.#length + length <= Math.min(maxLength, Limit.Unlimited);
    if (fits) this.#length += length;
    return fits;
  }

  save(words: Int32Array): void {
    this.expect = words[Register.Expect] as number;
    this.hasEndedDocument = words[Register.HasEndedDocument] !== 0;
    this.#mode = words[Register.Mode] as number;
    this.#head = words[Register.Head] as number;
    this.#numberState = words[Register.NumberState] as number;
    this.#length = words[Register.Length] as number;
  }

  /** Readies the lexer for a window that has room for `size` bytes. */
  load(words: Int32Array, settings: Settings, path: OpenPath, size: number): void {
    words[Register.Expect] = this.expect;
    words[Register.HasEndedDocument] = this.hasEndedDocument ? 1 : 0;
    words[Register.Mode] = this.#mode;
    words[Register.Head] = this.#head | Token.Continued;
    words[Register.NumberState] = this.#numberState;
    words[Register.Length] = this.#length;
    words[Register.TokenStart] = words[Register.Cursor] = Bytes.Window;
    words[Register.TapeEnd] = words[Register.LatestDocument] = Words.Tape;
    words[Register.WideKinds] = 0;
    words[Register.Fault] = Fault.None;
    loadSettings(words, settings);
    loadStack(words, path, settings.maxDepth, size);
  }
}

function loadSettings(words: Int32Array, settings: Settings): void {
  const { documents } = settings;
  words[Register.Documents] =
    documents === 'one' ? Documents.One : documents === 'many' ? Documents.Many : Documents.Lines;
  words[Register.IsJsonc] = settings.syntax === 'jsonc' ? 1 : 0;
  words[Register.AllowsNonFinite] = settings.allowNonFinite ? 1 : 0;
  words[Register.MaxStringLength] = Math.min(settings.maxStringLength, Limit.Unlimited);
  words[Register.MaxNumberLength] = Math.min(settings.maxNumberLength, Limit.Unlimited);
  words[Register.MaxPlainNumberLength] = Math.min(settings.maxNumberLength, Limit.NarrowLength);
}

/** A window opens or closes one container per byte at most, so a fixed stack serves any depth. */
function loadStack(words: Int32Array, path: OpenPath, maxDepth: number, size: number): void {
  const { depth } = path;
  let top = Words.Stack - 1;
  for (let level = Math.max(0, depth - size); level <= depth; level++) {
    words[++top] = (Words.EarlierToken << 2) | path.containerAt(level);
  }
  words[Register.StackTop] = top;
  words[Register.StackLimit] = top + Math.min(maxDepth - depth, size);
}
