// Values that are at hand, and promises, never give the event loop a turn. So a signal that depends on
// a timer, such as `AbortSignal.timeout()`, fires only if the work pauses now and then.

const PAUSE_AFTER = 50;
const MOST_UNCHECKED_STEPS = 16;

/** The timers as they were at the start, so that a test's fake ones neither hold a pause nor see it. */
export const realTimers = /* @__PURE__ */ (() => {
  const { setTimeout, clearTimeout } = globalThis;
  const { now } = Date;
  return {
    now,
    /** Tells whether a test has replaced both the clock and the timers. */
    areReplaced: (): boolean => globalThis.setTimeout !== setTimeout && Date.now !== now,
    start: (callback: () => void, ms: number): unknown => setTimeout(callback, ms),
    clear: (timer: unknown) => clearTimeout(timer as number),
  };
})();

/** Pacing is on while an iterator that has a signal takes a step. Whatever it then reads is paced too. */
export const pacing = { isOn: false };

let stride = 1;
let stepsToCheck = 0;
let lastCheck = 0;
/** When a timer was started that has not fired yet. It tells whether the event loop turns by itself. */
let probeStart: number | undefined;

function forgetProbe(): void {
  probeStart = undefined;
}

/** Tells whether timers have been held up for too long. Call it at every step: it is cheap. */
export function areTimersOverdue(): boolean {
  if (--stepsToCheck > 0) return false;
  const now = realTimers.now();
  stride = now === lastCheck ? Math.min(2 * stride, MOST_UNCHECKED_STEPS) : 1;
  lastCheck = now;
  if (probeStart === undefined) {
    probeStart = now;
    (realTimers.start(forgetProbe, PAUSE_AFTER / 2) as { unref?(): void }).unref?.();
  }
  if (Math.abs(now - probeStart) >= PAUSE_AFTER) return true;
  stepsToCheck = stride;
  return false;
}

/** Calls back once the timers that are due have run. */
export function afterTimers(callback: () => void): void {
  realTimers.start(() => {
    forgetProbe();
    callback();
  }, 0);
}
