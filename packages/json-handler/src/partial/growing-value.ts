import { OpenArray, type OpenContainer, OpenObject } from './open-container.js';
import { type Key, type PathRest, restsAt } from './simple-paths.js';

/**
 * A value that can be looked at while it grows. A snapshot has copies of the containers that are open,
 * and shares all that is finished.
 */
export class GrowingValue {
  /** The innermost open container. The outermost is an array that holds the root. */
  top: OpenContainer;
  /** Whether the next snapshot differs from the last. */
  hasChanged = false;
  readonly #holder = new OpenArray([]);
  readonly #open: OpenContainer[];
  readonly #whole: readonly PathRest[];
  readonly #keepsFirst: boolean;
  #isInString = false;
  /** How many containers lie around the outermost open value that does not show, or 0. */
  #hiddenAt = 0;

  constructor(whole: readonly PathRest[], keepsFirst: boolean) {
    this.#open = [(this.top = this.#holder)];
    this.#whole = whole;
    this.#keepsFirst = keepsFirst;
  }

  /** How many containers of the document are open. */
  get depth(): number {
    return this.#open.length - 1;
  }

  snapshot(): unknown {
    if (this.hasChanged) {
      const open = this.#open;
      for (let depth = (this.#hiddenAt || open.length) - 1; depth > 0; depth--) {
        (open[depth - 1] as OpenContainer).set((open[depth] as OpenContainer).copy());
      }
      this.hasChanged = false;
    }
    return this.#holder.members[0];
  }

  /** Adds a value that is complete. */
  add(value: unknown): void {
    this.top.stepOn();
    this.#set(value);
  }

  openContainer(isArray: boolean): void {
    const container = isArray ? new OpenArray(this.#begin()) : new OpenObject(this.#begin());
    this.show(container.members);
    this.#open.push((this.top = container));
  }

  closeContainer(): void {
    const { members } = this.#open.pop() as OpenContainer;
    this.top = this.#open[this.#open.length - 1] as OpenContainer;
    if (this.#open.length === this.#hiddenAt) this.#reveal(members);
    // If nothing has changed, the copy in the last snapshot stays.
    else if (this.hasChanged && this.#hiddenAt === 0) this.top.set(members);
  }

  openString(): void {
    this.#begin();
    this.#isInString = true;
  }

  closeString(text: string, hasGrown: boolean): void {
    this.#isInString = false;
    if (this.#open.length === this.#hiddenAt) this.#reveal(text);
    else if (hasGrown) this.#set(text);
  }

  /** Puts in what has come of the latest value, unless that must wait. */
  show(value: unknown): void {
    if (this.#open.length !== this.#hiddenAt) this.#set(value);
  }

  /** Whether the snapshot has a value at these keys, and that has ended. */
  isComplete(keys: readonly Key[]): boolean {
    const open = this.#open;
    let value: unknown = this.#holder.members;
    let isOpen = true;
    for (const [depth, step] of [0, ...keys].entries()) {
      const isIndex = typeof step === 'number';
      if (typeof value !== 'object' || value === null || Array.isArray(value) !== isIndex)
        return false;
      const isFromEnd = isIndex && step < 0;
      const key = isFromEnd ? (value as unknown[]).length + step : step;
      if ((isFromEnd && isOpen) || !Object.hasOwn(value, key)) return false;
      const hasOpenMember = depth + 1 < open.length || this.#isInString;
      const container = open[depth];
      isOpen &&= container?.key === key && hasOpenMember && !this.#drops(container);
      // What shows there is about to give way to the value of a repeated name.
      if (isOpen && depth + 1 === this.#hiddenAt) return false;
      value = (isOpen && open[depth + 1]?.members) || (value as Record<Key, unknown>)[key];
    }
    return !isOpen;
  }

  /** Whether the latest value in a container has a repeated name, and the first one stays. */
  #drops(container: OpenContainer): boolean {
    return container.isRepeated && this.#keepsFirst;
  }

  /** Begins a value that may take a while, and returns what is left there of the paths in `whole`. */
  #begin(): readonly PathRest[] {
    const { top } = this;
    const depth = this.#open.length;
    top.stepOn();
    const whole = depth === 1 ? this.#whole : restsAt(top.whole, top.key);
    if (this.#hiddenAt === 0 && (this.#drops(top) || whole.includes(null))) this.#hiddenAt = depth;
    return whole;
  }

  #reveal(value: unknown): void {
    this.#hiddenAt = 0;
    this.#set(value);
  }

  #set(value: unknown): void {
    const { top } = this;
    if (top.isRepeated) {
      const earlier = (top.members as Record<Key, unknown>)[top.key];
      if (this.#keepsFirst || Object.is(earlier, value)) return;
    }
    top.set(value);
    if (this.#hiddenAt === 0) this.hasChanged = true;
  }
}
