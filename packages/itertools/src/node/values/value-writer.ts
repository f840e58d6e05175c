import { isDeepStrictEqual } from 'node:util';
import { isTypedArray } from 'node:util/types';
import { show, tagOf } from '#internal/arguments';
import { isRawJson, isRawNumber } from '#internal/numbers';
import type { ByteWriter } from '../records/index.js';
import { BINARY_KINDS, Tag } from './format.js';
import type { Shapes } from './shapes.js';

/** Up to this length, a loop copies a string faster than a call of the runtime. */
const SHORT_STRING = 48;
const BEYOND_LATIN1 = /[\u0100-\uffff]/;

// Roughly what things take on the heap.
const MEMBER_WEIGHT = 24;
const OBJECT_WEIGHT = 64;
const BUILT_IN_WEIGHT = 160;

/** Its message names the part of a value that would not come back equal. */
export class UnstorableError extends Error {}

interface Container {
  readonly owner: object;
  readonly members: readonly unknown[];
  index: number;
}

/** Writes values as bytes from which a `ValueReader` with the same shapes makes equal ones. */
export class ValueWriter {
  readonly #out: ByteWriter;
  readonly #shapes: Shapes;
  #weight = 0;

  constructor(out: ByteWriter, shapes: Shapes) {
    this.#out = out;
    this.#shapes = shapes;
  }

  /** Tells about how many bytes of heap the value will take when it is read. */
  write(value: unknown): number {
    const start = this.#out.length;
    this.#weight = MEMBER_WEIGHT;
    if (typeof value === 'object' && value !== null) this.#writeTree(value);
    else this.#writePrimitive(value);
    return this.#weight + this.#out.length - start;
  }

  #writeTree(root: object): void {
    const path: Container[] = [];
    let top = this.#open(root);
    while (top !== undefined) {
      if (top.index === top.members.length) {
        top = path.pop();
        continue;
      }
      const member = top.members[top.index++];
      if (typeof member !== 'object' || member === null) {
        this.#writePrimitive(member);
        continue;
      }
      const inner = this.#open(member);
      if (inner === undefined) continue;
      path.push(top);
      // An endless descent repeats, so that it is bound to meet what lies at half its depth.
      if (path[path.length >> 1]?.owner === member)
        throw new UnstorableError('a circular reference');
      top = inner;
    }
  }

  /** Writes the start of a container, or all of any other object. */
  #open(owner: object): Container | undefined {
    const members = this.#writeHead(owner);
    this.#weight += OBJECT_WEIGHT + MEMBER_WEIGHT * (members?.length ?? 0);
    return members && { owner, members, index: 0 };
  }

  #writeHead(object: object): readonly unknown[] | undefined {
    checkNoSymbols(object);
    const prototype = Object.getPrototypeOf(object) as object | null;
    if (prototype === Object.prototype) return this.#writeNames(object, Tag.Object);
    if (prototype === Array.prototype && Array.isArray(object)) return this.#writeLength(object);
    if (prototype === null && !isRawJson(object)) return this.#writeNames(object, Tag.BareObject);
    this.#weight += BUILT_IN_WEIGHT;
    if (isRawNumber(object)) {
      this.#writeParts(Tag.RawNumber, object.text);
      return undefined;
    }

    // Going by names accepts the classes of another realm, and no subclass.
    const name = classNameOf(prototype);
    const kind = name === tagOf(object) || prototype === Buffer.prototype ? name : undefined;
    if (kind === 'Object') return this.#writeNames(object, Tag.Object);
    if (kind === 'Array') return this.#writeLength(object as unknown[]);
    const binary = BINARY_KINDS.findIndex(([binaryKind]) => binaryKind === kind);
    if (binary < 0 && kind !== 'Date' && kind !== 'RegExp' && kind !== 'Set' && kind !== 'Map') {
      throw new UnstorableError(name ? `an instance of ${name}` : 'an object of an unknown class');
    }
    if (hasNamedProperties(object)) {
      throw new UnstorableError(`an instance of ${name} with properties of its own`);
    }
    if (kind === 'Set') return this.#writeCount(Tag.Set, [...(object as Set<unknown>)]);
    if (kind === 'Map')
      return this.#writeCount(Tag.Map, [...(object as Map<unknown, unknown>)].flat());
    if (binary >= 0) this.#writeBinary(binary, object as ArrayBuffer | ArrayBufferView);
    else if (kind === 'Date') this.#writeParts(Tag.Date, (object as Date).getTime());
    else {
      const { source, flags, lastIndex } = object as RegExp;
      this.#writeParts(Tag.RegExp, source, flags, lastIndex);
    }
    return undefined;
  }

  #writeNames(object: object, tag: Tag.Object | Tag.BareObject): readonly unknown[] {
    const names = Object.keys(object);
    const shape = tag === Tag.Object ? this.#shapes.numberOf(names) : -1;
    if (shape < 0) return this.#writeCount(tag, Object.entries(object).flat());
    this.#writeTag(Tag.ShapedObject, shape);
    return Object.values(object);
  }

  #writeLength(array: readonly unknown[]): readonly unknown[] {
    // Holes and named properties can make up for each other, but a hole reads as `undefined`.
    const isPlain =
      Object.values(array).length === array.length &&
      (!array.includes(undefined) || Object.keys(array).at(-1) === String(array.length - 1));
    if (!isPlain) throw new UnstorableError('an array with holes or named properties');
    return this.#writeCount(Tag.Array, array);
  }

  #writeCount(tag: Tag, members: readonly unknown[]): readonly unknown[] {
    this.#writeTag(tag, members.length);
    return members;
  }

  #writeBinary(kind: number, value: ArrayBuffer | ArrayBufferView): void {
    const bytes = ArrayBuffer.isView(value)
      ? new Uint8Array(value.buffer, value.byteOffset, value.byteLength)
      : new Uint8Array(value);
    this.#writeTag(Tag.Binary, bytes.length);
    this.#out.writeByte(kind);
    this.#out.writeBytes(bytes);
  }

  #writeParts(tag: Tag, ...parts: (string | number)[]): void {
    this.#out.writeByte(tag);
    for (const part of parts) this.#writePrimitive(part);
  }

  #writePrimitive(value: unknown): void {
    if (typeof value === 'string') this.#writeString(value);
    else if (typeof value === 'number') this.#writeNumber(value);
    else if (typeof value === 'boolean') this.#out.writeByte(value ? Tag.True : Tag.False);
    else if (value === null) this.#out.writeByte(Tag.Null);
    else if (value === undefined) this.#out.writeByte(Tag.Undefined);
    else if (typeof value === 'bigint') this.#writeParts(Tag.BigInt, value.toString());
    else throw new UnstorableError(show(value));
  }

  #writeNumber(number: number): void {
    const out = this.#out;
    const at = out.reserve(9);
    if (Object.is(number | 0, number)) {
      out.bytes[at] = Tag.Int32;
      out.view.setInt32(at + 1, number, true);
      out.length = at + 5;
    } else {
      out.bytes[at] = Tag.Double;
      out.view.setFloat64(at + 1, number, true);
      out.length = at + 9;
    }
  }

  /** Neither encoding changes half a surrogate pair, as UTF-8 would. */
  #writeString(text: string): void {
    const out = this.#out;
    const { length } = text;
    if (length <= SHORT_STRING) {
      const at = out.reserve(length + 2);
      const { bytes } = out;
      let allBits = 0;
      for (let index = 0; index < length; index++) {
        allBits |= bytes[at + 2 + index] = text.charCodeAt(index);
      }
      if (allBits <= 0xff) {
        bytes[at] = Tag.Latin1;
        bytes[at + 1] = length;
        out.length = at + 2 + length;
        return;
      }
    }
    const isWide = BEYOND_LATIN1.test(text);
    const size = isWide ? 2 * length : length;
    this.#writeTag(isWide ? Tag.Utf16 : Tag.Latin1, length);
    const at = out.reserve(size);
    out.length = at + out.bytes.write(text, at, size, isWide ? 'utf16le' : 'latin1');
  }

  /** A count takes seven bits a byte, the lowest first. */
  #writeTag(tag: Tag, count: number): void {
    const out = this.#out;
    let at = out.reserve(6);
    const { bytes } = out;
    bytes[at++] = tag;
    for (; count >= 0x80; count >>>= 7) bytes[at++] = count | 0x80;
    bytes[at++] = count;
    out.length = at;
  }
}

function checkNoSymbols(object: object): void {
  for (const symbol of Object.getOwnPropertySymbols(object)) {
    if (Object.prototype.propertyIsEnumerable.call(object, symbol)) {
      throw new UnstorableError(`a property named ${show(symbol)}`);
    }
  }
}

function hasNamedProperties(object: object): boolean {
  // The keys of a typed array would be a string for each member.
  if (isTypedArray(object)) return !isDeepStrictEqual(object, object.subarray());
  return Object.keys(object).length > 0;
}

function classNameOf(prototype: object | null): string | undefined {
  if (prototype === null || !Object.hasOwn(prototype, 'constructor')) return undefined;
  return (prototype.constructor as { name?: string } | undefined)?.name;
}
