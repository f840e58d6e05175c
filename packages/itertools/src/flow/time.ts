import { checkNumber } from '#internal/arguments';

/** Timers take a longer delay for none at all. */
export const LONGEST_DELAY = 2 ** 31 - 1;

/** Accepts milliseconds that a timer can wait, or `Infinity` for no timer. */
export function checkDelay(caller: string, name: string, value: unknown): void {
  const isDelay = (ms: number) => ms >= 0 && (ms <= LONGEST_DELAY || ms === Infinity);
  checkNumber(caller, name, value, `a number from 0 to ${LONGEST_DELAY}, or Infinity`, isDelay);
}

/** Tells the time in milliseconds, by a clock that nobody sets if the runtime has one. */
export function now(): number {
  return typeof performance === 'undefined' ? Date.now() : performance.now();
}

/** A timer that can be set again and again, and runs at most once at a time. */
export class Alarm {
  readonly #ring: () => void;
  #timer: ReturnType<typeof setTimeout> | undefined = undefined;

  constructor(ring: () => void) {
    this.#ring = ring;
  }

  /** Sets it, unless it is set already. */
  start(ms: number): void {
    if (this.#timer !== undefined || ms === Infinity) return;
    const ring = () => {
      this.#timer = undefined;
      this.#ring();
    };
    this.#timer = setTimeout(ring, Math.min(Math.max(Math.ceil(ms), 0), LONGEST_DELAY));
  }

  cancel(): void {
    if (this.#timer !== undefined) clearTimeout(this.#timer);
    this.#timer = undefined;
  }
}
