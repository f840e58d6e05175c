import { checkMethods, checkOptionalFunction } from '#internal/arguments';

/** Receives JSON as events, in the order of the text, and makes a result of them. */
export interface JsonHandler<R> {
  /** A document begins. One value follows. */
  onDocumentBegin(): void;
  /** The document's value is complete. */
  onDocumentEnd(): void;
  /** An array begins. */
  onArrayBegin(): void;
  /** The innermost array ends. */
  onArrayEnd(): void;
  /** An object begins. */
  onObjectBegin(): void;
  /** The innermost object ends. */
  onObjectEnd(): void;
  /** The name of an entry. Its value follows. */
  onName(name: string): void;
  /** Comes between two elements or entries, never after the last. */
  onNext(): void;
  /** A `null`. */
  onNull(): void;
  /** A `true` or a `false`. */
  onBoolean(value: boolean): void;
  /** A string that is a value. */
  onString(value: string): void;
  /**
   * If present, this package's text parsers call it in place of `onString`, once or more for each
   * string, which they then do not hold. No piece ends inside a character, and any may be empty.
   */
  onStringPiece?(text: string, isLast: boolean): void;
  /** A number written without `.` or `e`. It is a bigint only if it is not safe; `-0` stays `-0`. */
  onLong(value: number | bigint): void;
  /** Any other number, rounded as `Number()` does. `NaN` and the infinities always come here. */
  onDouble(value: number): void;
  /** If present, text parsers call this, with the number as written, in place of those two. */
  onNumber?(text: string): void;
  /** What the events came to. */
  getResult(): R;
}

const METHODS = [
  'onDocumentBegin',
  'onDocumentEnd',
  'onArrayBegin',
  'onArrayEnd',
  'onObjectBegin',
  'onObjectEnd',
  'onName',
  'onNext',
  'onNull',
  'onBoolean',
  'onString',
  'onLong',
  'onDouble',
  'getResult',
];

export function checkHandler(
  caller: string,
  handler: JsonHandler<unknown>,
  name = 'handler',
): void {
  checkMethods(caller, name, handler, METHODS);
  checkOptionalFunction(caller, `${name}.onNumber`, Reflect.get(handler, 'onNumber'));
  checkOptionalFunction(caller, `${name}.onStringPiece`, Reflect.get(handler, 'onStringPiece'));
}
