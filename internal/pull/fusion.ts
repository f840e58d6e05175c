// Pulling costs several calls a stage. The commonest pipeline, an array under a filter, a
// conversion or both, can run in one loop instead, which compiles much like a hand-written one.
import { closeAndThrow } from './closing.js';
import type { Input, Step } from './input.js';
import { DONE, State } from './protocol.js';

type Callback = (value: unknown, index: number) => unknown;

interface StepStage {
  state: State;
  step: Step;
}

export interface Pipeline {
  top: Input<unknown>;
  root: Input<unknown>;
  filter: StepStage;
  conversion: StepStage;
  /** The index that the reducer gets next. */
  index: number;
}

// A function that returns often is compiled better than one that is replaced in mid-loop.
const BLOCK_SIZE = 1024;

const keepAll = () => true;
const unchanged = (value: unknown) => value;

/** Recognises such a pipeline. A step that changes nothing stands in for a missing one. */
export function fuse(top: Input<unknown>, index = 0): Pipeline | undefined {
  let root = top;
  const descend = (holds: (step: Step) => unknown) => {
    const { stage } = root;
    if (!stage?.step || !holds(stage.step)) return undefined;
    root = stage.step.input;
    return stage as StepStage;
  };
  const conversion = descend((step) => step.converter);
  const filter = descend((step) => step.predicate);
  descend((step) => !step.converter && !step.predicate);
  if (root.array === undefined) return undefined;
  const standIn = (step: Step) => ({ state: State.HasValue, step });
  return {
    top,
    root,
    filter: filter ?? standIn({ input: root, predicate: keepAll, index: 0 }),
    conversion: conversion ?? standIn({ input: root, converter: unchanged, index: 0 }),
    index,
  };
}

/**
 * Folds `first` and then a block of the array's elements. It keeps each stage's state current, so
 * that a callback that uses a stage sees no difference, and stops early if one has moved them.
 */
export function foldBlock<T, A>(
  pipeline: Pipeline,
  first: T,
  reducer: (accumulator: A, value: T, index: number) => A,
  initial: A,
): A {
  const { root, filter, conversion } = pipeline;
  const { array } = root;
  if (array === undefined) return reducer(initial, first, pipeline.index++);
  const filterStep = filter.step;
  const conversionStep = conversion.step;
  const predicate = filterStep.predicate as Callback;
  const converter = conversionStep.converter as Callback;
  let { index } = pipeline;
  let at = root.index;
  const end = at + BLOCK_SIZE;
  // A call before the loop shows the compiler the accumulator's type, so numbers stay unboxed.
  let accumulator = reducer(initial, first, index++);
  try {
    while (at < end && at < array.length && at === root.index) {
      const element = array[at];
      root.index = ++at;
      filter.state = conversion.state = State.Running;
      const isKept = predicate(element, filterStep.index++);
      filter.state = State.HasValue;
      if (!isKept) continue;
      const value = converter(element, conversionStep.index++) as T;
      conversion.state = State.HasValue;
      accumulator = reducer(accumulator, value, index++);
    }
  } finally {
    leave(pipeline);
  }
  pipeline.index = index;
  return accumulator;
}

/** The next value, or `DONE` where a plain pull must take over: at the end, and to refuse re-entry. */
export function pullFused(pipeline: Pipeline): unknown {
  const { root, filter, conversion } = pipeline;
  if (filter.state !== State.HasValue || conversion.state !== State.HasValue) return DONE;
  const predicate = filter.step.predicate as Callback;
  const converter = conversion.step.converter as Callback;
  try {
    while (root.array !== undefined && root.index < root.array.length) {
      const element = root.array[root.index++];
      filter.state = conversion.state = State.Running;
      const isKept = predicate(element, filter.step.index++);
      filter.state = State.HasValue;
      const value = isKept ? converter(element, conversion.step.index++) : DONE;
      conversion.state = State.HasValue;
      if (isKept) return value;
    }
  } catch (error) {
    leave(pipeline);
    closeAndThrow(pipeline.top, error);
  }
  return DONE;
}

function leave({ filter, conversion }: Pipeline): void {
  if (filter.state === State.Running) filter.state = State.HasValue;
  if (conversion.state === State.Running) conversion.state = State.HasValue;
}
