/** A number that keeps its text, as made by `rawNumber`. */
export interface RawNumber {
  /** The number as written. */
  readonly text: string;
  /** Returns the nearest double. */
  valueOf(): number;
  /** Returns the text. */
  toString(): string;
  /** Lets `JSON.stringify` write the text where there is `JSON.rawJSON`, and else the double. */
  toJSON(): unknown;
}

/** The key is shared, so that all packages and builds know each other's numbers. */
const IS_RAW_NUMBER = /* @__PURE__ */ Symbol.for('@x/json-handler/RawNumber');

function brand({ prototype }: { prototype: object }): object {
  return Object.defineProperty(prototype, IS_RAW_NUMBER, { value: true });
}

class NumberText implements RawNumber {
  static readonly branded = /* @__PURE__ */ brand(this);
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  valueOf(): number {
    return Number(this.text);
  }

  toString(): string {
    return this.text;
  }

  toJSON(): unknown {
    return (JSON as { rawJSON?(text: string): unknown }).rawJSON?.(this.text) ?? this.valueOf();
  }
}

/** Like `rawNumber`, for text that the lexer has checked. */
export function lexedNumber(text: string): RawNumber {
  return new NumberText(text);
}

export function isRawNumber(value: unknown): value is RawNumber {
  return typeof value === 'object' && value !== null && IS_RAW_NUMBER in value;
}

/** Makes a raw number again, in place, of the structured clone of one. */
export function restoreRawNumber(copy: object): void {
  if (!isRawNumber(copy)) Object.setPrototypeOf(copy, NumberText.prototype);
}

/** Made by `JSON.rawJSON`, in runtimes that have it. */
export function isRawJson(value: unknown): value is { rawJSON: string } {
  return (JSON as { isRawJSON?(value: unknown): boolean }).isRawJSON?.(value) === true;
}
