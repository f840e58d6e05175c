import { defineMember } from '#internal/arguments';
import { lexedNumber } from '#internal/numbers';
import type { Block } from '../records/index.js';
import { BINARY_KINDS, Tag } from './format.js';
import type { Shapes } from './shapes.js';

/**
 * So many bytes are made text at once, and strings are cut from that. Each may keep all of it alive,
 * so it is short, and never reaches beyond the value.
 */
const TEXT_WINDOW = 256;

/** A container whose members are still being read. */
interface Container {
  readonly tag: Tag;
  /** A shaped object is filled as it goes. The others are made from a list of their members. */
  readonly target: Record<string, unknown> | unknown[];
  readonly names: readonly string[] | undefined;
  readonly count: number;
  index: number;
}

/** Reads what a `ValueWriter` with the same shapes wrote. */
export class ValueReader {
  readonly #shapes: Shapes;
  #block!: Block;
  #at = 0;
  #end = 0;
  #text = '';
  #textStart = 0;

  constructor(shapes: Shapes) {
    this.#shapes = shapes;
  }

  read(block: Block, start: number, end: number): unknown {
    this.#block = block;
    this.#at = this.#textStart = start;
    this.#end = end;
    this.#text = '';
    const path: Container[] = [];
    let top: Container | undefined;
    for (;;) {
      let value;
      if (top !== undefined && top.index === top.count) {
        value =
          top.names === undefined ? containerOf(top.tag, top.target as unknown[]) : top.target;
        top = path.pop();
      } else {
        const tag = this.#readTag();
        if (tag >= Tag.Array) {
          if (top !== undefined) path.push(top);
          top = this.#open(tag);
          continue;
        }
        value = this.#readLeaf(tag);
      }
      if (top === undefined) return value;
      const index = top.index++;
      if (top.names === undefined) (top.target as unknown[]).push(value);
      else setMember(top.target as Record<string, unknown>, top.names[index] as string, value);
    }
  }

  #open(tag: Tag): Container {
    const count = this.#readCount();
    if (tag !== Tag.ShapedObject) return { tag, target: [], names: undefined, count, index: 0 };
    const names = this.#shapes.names[count] as readonly string[];
    return { tag, target: {}, names, count: names.length, index: 0 };
  }

  #readLeaf(tag: Tag): unknown {
    switch (tag) {
      case Tag.Latin1:
        return this.#readLatin1(this.#readCount());
      case Tag.Int32:
        return this.#block.view.getInt32(this.#skip(4), true);
      case Tag.Double:
        return this.#block.view.getFloat64(this.#skip(8), true);
      case Tag.False:
        return false;
      case Tag.True:
        return true;
      case Tag.Null:
        return null;
      case Tag.Undefined:
        return undefined;
      default:
        return this.#readRareLeaf(tag);
    }
  }

  #readRareLeaf(tag: Tag): unknown {
    const { bytes } = this.#block;
    if (tag === Tag.Utf16)
      return bytes.toString('utf16le', this.#skip(2 * this.#readCount()), this.#at);
    if (tag === Tag.Binary) {
      const size = this.#readCount();
      const [, make] = BINARY_KINDS[bytes[this.#at++] as number] as (typeof BINARY_KINDS)[number];
      return make(new Uint8Array(bytes.subarray(this.#skip(size), this.#at)).buffer);
    }
    const part = this.#readPart();
    if (tag === Tag.Date) return new Date(part as number);
    if (tag === Tag.BigInt) return BigInt(part as string);
    if (tag === Tag.RawNumber) return lexedNumber(part as string);
    const pattern = new RegExp(part as string, this.#readPart() as string);
    return Object.assign(pattern, { lastIndex: this.#readPart() });
  }

  #readPart(): unknown {
    return this.#readLeaf(this.#readTag());
  }

  #readTag(): Tag {
    // eslint-disable-next-line @typescript-eslint/no-unsafe-enum-assignment -- The writer put one here.
    return this.#block.bytes[this.#at++] as Tag;
  }

  #readLatin1(length: number): string {
    const start = this.#skip(length);
    if (this.#at > this.#textStart + this.#text.length) {
      const end = Math.max(this.#at, Math.min(start + TEXT_WINDOW, this.#end));
      this.#text = this.#block.bytes.toString('latin1', start, end);
      this.#textStart = start;
    }
    return this.#text.slice(start - this.#textStart, this.#at - this.#textStart);
  }

  #readCount(): number {
    const { bytes } = this.#block;
    for (let count = 0, shift = 0; ; shift += 7) {
      const byte = bytes[this.#at++] as number;
      count |= (byte & 0x7f) << shift;
      if (byte < 0x80) return count >>> 0;
    }
  }

  /** Moves past some bytes, and tells where they begin. */
  #skip(size: number): number {
    const start = this.#at;
    this.#at = start + size;
    return start;
  }
}

function containerOf(tag: Tag, members: unknown[]): unknown {
  if (tag === Tag.Array) return members;
  if (tag === Tag.Set) return new Set(members);
  if (tag === Tag.Map) {
    const map = new Map();
    for (let at = 0; at < members.length; at += 2) map.set(members[at], members[at + 1]);
    return map;
  }
  const object = (tag === Tag.Object ? {} : Object.create(null)) as Record<string, unknown>;
  for (let at = 0; at < members.length; at += 2)
    setMember(object, members[at] as string, members[at + 1]);
  return object;
}

function setMember(object: Record<string, unknown>, name: string, value: unknown): void {
  if (name === '__proto__') defineMember(object, name, value);
  else object[name] = value;
}
