// The bytes of a value: a tag, and what its kind needs. They never leave the process, so they can change.

export const enum Tag {
  Undefined,
  Null,
  False,
  True,
  Int32,
  Double,
  /** A count, and a byte for each code unit. */
  Latin1,
  /** A count, and two bytes for each code unit. */
  Utf16,
  // These are followed by the strings or numbers that make them.
  BigInt,
  RawNumber,
  Date,
  RegExp,
  /** A count, the number of its kind in `BINARY_KINDS`, and the bytes. */
  Binary,
  // These are followed by a count, and that many members.
  Array,
  Set,
  /** Keys and values alternate, here and in the next two. */
  Map,
  Object,
  BareObject,
  /** The count is the number of a shape, which has the names. */
  ShapedObject,
}

const viewOf = (View: new (buffer: ArrayBuffer) => unknown) =>
  [View.name, (buffer: ArrayBuffer) => new View(buffer)] as const;

/** The name of each class of bytes, and how to make one. */
export const BINARY_KINDS: readonly (readonly [string, (buffer: ArrayBuffer) => unknown])[] = [
  ['Buffer', (buffer) => Buffer.from(buffer)],
  ['ArrayBuffer', (buffer) => buffer],
  ...[Uint8Array, Uint8ClampedArray, Uint16Array, Uint32Array, BigUint64Array].map(viewOf),
  ...[Int8Array, Int16Array, Int32Array, BigInt64Array].map(viewOf),
  ...[Float32Array, Float64Array, DataView].map(viewOf),
];
