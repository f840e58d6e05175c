import { checkPositiveInteger } from '#internal/arguments';
import { AGAIN, isDone, type AsyncSource } from '#internal/async';
import { DONE } from '#internal/pull';
import { isNoValue, type Host, type Stepper } from '../runtime/host.js';

export function windowsStep<T>(
  host: Host,
  source: AsyncSource<T>,
  size: number,
  step: number,
): Stepper<T[]> {
  const input = host.open(source);
  checkPositiveInteger(host.caller, 'size', size);
  checkPositiveInteger(host.caller, 'step', step);
  let window: T[] = [];
  let gap = 0;
  return () => {
    while (window.length < size) {
      const value = input.pull();
      if (isNoValue(value)) return value;
      if (gap > 0) gap--;
      else window.push(value);
    }
    const full = window;
    window = full.slice(step);
    gap = step - size;
    return full;
  };
}

export function pairwiseStep<T>(host: Host, source: AsyncSource<T>): Stepper<[T, T]> {
  const input = host.open(source);
  let latest: T | typeof DONE = DONE;
  return () => {
    const value = input.pull();
    if (isNoValue(value)) return value;
    const previous = latest;
    latest = value;
    return isDone(previous) ? AGAIN : [previous, value];
  };
}
