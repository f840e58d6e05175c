import { isDate, isList } from '#internal/order';
import { type ByteWriter, writeNumberKey, writeStringKey } from '../records/index.js';

const DEEPEST = 32;
const MOST_PLACES = 10_000;

/** An array's end comes before any further member. */
const enum Mark {
  End,
  Member,
}

const enum Kind {
  Quantity,
  String,
  Boolean,
  Date,
  List,
}

/** A key, or the members at one index of the arrays at a place. Only these meet in a comparison. */
class Place {
  readonly members: Place[] = [];
  #kind: Kind | undefined;

  /** The first kind to come is the only one. */
  takes(kind: Kind): boolean {
    return (this.#kind ??= kind) === kind;
  }
}

/**
 * Writes keys as bytes that compare as `naturalOrder` does. That holds while the keys have the same
 * kinds in the same places, so that no comparison could fail.
 */
export class NaturalKeys {
  readonly #out: ByteWriter;
  readonly #root = new Place();
  #places = 1;

  constructor(out: ByteWriter) {
    this.#out = out;
  }

  /** Tells whether the key fits those before it. If not, what was written is of no use. */
  write(key: unknown): boolean {
    return this.#writePart(key, this.#root, 0);
  }

  #writePart(part: unknown, place: Place, depth: number): boolean {
    const out = this.#out;
    out.writeByte(Mark.Member);
    if (typeof part === 'number' || typeof part === 'bigint') {
      return place.takes(Kind.Quantity) && this.#writeQuantity(part);
    }
    if (typeof part === 'string') {
      writeStringKey(out, part);
      return place.takes(Kind.String);
    }
    if (typeof part === 'boolean') {
      out.writeByte(Number(part));
      return place.takes(Kind.Boolean);
    }
    if (!isList(part)) {
      return isDate(part) && place.takes(Kind.Date) && this.#writeQuantity(part.getTime());
    }
    if (depth === DEEPEST || !place.takes(Kind.List)) return false;
    const { members } = place;
    for (let index = 0; index < part.length; index++) {
      if (index === members.length) {
        if (++this.#places > MOST_PLACES) return false;
        members.push(new Place());
      }
      if (!this.#writePart(part[index], members[index] as Place, depth + 1)) return false;
    }
    out.writeByte(Mark.End);
    return true;
  }

  /** The nearest double, and then, where integers lie between doubles, the distance from it. */
  #writeQuantity(quantity: number | bigint): boolean {
    const nearest = Number(quantity);
    if (Number.isNaN(nearest)) return false;
    writeNumberKey(this.#out, nearest);
    if (Math.abs(nearest) <= Number.MAX_SAFE_INTEGER) return true;
    if (typeof quantity === 'bigint' && !Number.isFinite(nearest)) return false;
    const distance = typeof quantity === 'bigint' ? Number(quantity - BigInt(nearest)) : 0;
    writeNumberKey(this.#out, distance);
    return Number.isSafeInteger(distance);
  }
}
