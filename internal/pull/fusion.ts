// Pulling costs several calls a stage. The commonest pipeline, an array under a filter, a
// conversion or both, can run in one loop instead, which compiles much like a hand-written one.
import type { Input } from './input.js';
import { State, type Step } from './protocol.js';

type Callback = (value: unknown, index: number) => unknown;

interface StepStage {
  state: State;
  step: Step;
}

interface Pipeline {
  root: Input<unknown>;
  array: readonly unknown[];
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
export function fuse(top: Input<unknown>, index: number): Pipeline | undefined {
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
  const { array } = root;
  if (array === undefined) return undefined;
  const standIn = (step: Step) => ({ state: State.Ready, step });
  return {
    root,
    array,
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
  const { root, array, filter, conversion } = pipeline;
  if (root.array === undefined) return reducer(initial, first, pipeline.index++);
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
    if (filter.state === State.Running) filter.state = State.HasValue;
    if (conversion.state === State.Running) conversion.state = State.HasValue;
  }
  pipeline.index = index;
  return accumulator;
}
