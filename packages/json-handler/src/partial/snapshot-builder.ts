import { StringJoiner } from '../events/strings.js';
import { type ArrayOrObject, ValueBuilder } from '../events/value-builder.js';

type Members = Record<string | number, unknown>;

/**
 * Builds a value that can be looked at while it grows. Handing it out copies nothing; the next change
 * copies the containers that are open, and so leaves the snapshot and all finished parts as they are.
 */
export class SnapshotBuilder extends ValueBuilder<unknown> {
  #root: unknown;
  #isShared = true;
  /** Where each open container stands in the one around it, and then where the latest value does. */
  readonly #keys: (string | number)[] = [];
  /** The depth of a value that is dropped, because its name is repeated and the first one stays. */
  #droppedAt = Infinity;
  readonly #openString = new StringJoiner();

  constructor() {
    super(undefined);
  }

  /** Whether the next snapshot differs from the last. */
  get hasChanged(): boolean {
    return !this.#isShared;
  }

  /** A snapshot of what has come so far. */
  override getResult(): unknown {
    this.#isShared = true;
    return this.#root;
  }

  override prefersStringPieces(): boolean {
    return true;
  }

  override onStringPiece(piece: string, isLast: boolean): void {
    const isFirst = this.#openString.text === undefined;
    const text = this.#openString.add(piece, isLast, this.context) ?? this.#openString.text;
    if (isFirst) return this.onString(piece);
    const depth = this.outer.length;
    if (depth > 0) this.grow(piece.length);
    else this.checkSize((text as string).length + 2);
    if (piece === '' || depth >= this.#droppedAt) return;
    this.#unshare();
    if (depth === 0) this.#root = text;
    else (this.container as Members)[this.#keys[depth] as string | number] = text;
  }

  protected override onValue(value: unknown): void {
    const { container, name } = this;
    const depth = this.outer.length;
    if (depth > this.#droppedAt) return;
    this.#droppedAt = Infinity;
    if (container === undefined) this.#root = value;
    else if (Array.isArray(container)) this.#keys[depth] = container.length;
    else {
      this.#keys[depth] = name;
      if (Object.hasOwn(container, name)) {
        if (this.settings.duplicateNames === 'first') this.#droppedAt = depth;
        if (this.#droppedAt === depth || Object.is(container[name], value)) return;
      }
    }
    this.#unshare();
  }

  protected onBuilt(): void {
    // The root has been known since it began.
  }

  #unshare(): void {
    if (!this.#isShared) return;
    this.#isShared = false;
    const { outer } = this;
    for (let depth = 1; depth <= outer.length; depth++) {
      const shared = (outer[depth] ?? this.container) as ArrayOrObject;
      const copy = Array.isArray(shared) ? shared.slice() : { ...shared };
      if (depth === 1) this.#root = copy;
      else (outer[depth - 1] as Members)[this.#keys[depth - 1] as string | number] = copy;
      if (depth < outer.length) outer[depth] = copy;
      else this.container = copy;
    }
  }
}
