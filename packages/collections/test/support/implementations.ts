// Every implementation, by interface. Each row makes one that walks the given values in order.
import * as x from '@x/collections';
import { OwnIndexedSource, OwnSequence, OwnSink, OwnSource, OwnStack } from './subclasses.js';

const stackOf = (Stack) => (values, options?) => new Stack([...values].reverse(), options);
const viewsOf = (owners) =>
  Object.fromEntries(
    Object.entries(owners).map(([name, create]) => [
      `${name}.asSource()`,
      (values, options?) => create(values, options).asSource(),
    ]),
  );

const librarySequences = {
  ListSequence: (values, options?) => new x.ListSequence(values, options),
  'ListSequence that wraps around': (values, options?) =>
    new x.ListSequence(values.slice(2), options).prependAll(values.slice(0, 2)),
};
export const libraryStacks = {
  ArrayStack: stackOf(x.ArrayStack),
  LinkedStack: stackOf(x.LinkedStack),
};
export const libraryOwners = { ...librarySequences, ...libraryStacks };

export const sequences = {
  ...librarySequences,
  'AbstractSequence subclass': (values, options?) => new OwnSequence(values, options),
};
export const stacks = { ...libraryStacks, 'AbstractStack subclass': stackOf(OwnStack) };
export const owners = { ...sequences, ...stacks };

const liveViews = {
  'live view': (values, options?) => x.live(new x.ListSequence(values, options)),
  'live view of a stack, filtered': (values, options?) =>
    x.live(stackOf(x.ArrayStack)(values, options).asSource()).filter(() => true),
  'live window, sorted': (values, options?) =>
    x
      .live(new x.ListSequence([0, ...values], options))
      .sorted({ key: () => 0 })
      .slice(1),
  'live group': (values, options?) =>
    x
      .live(new x.ListSequence(values, options))
      .groupBy(() => 'all')
      .get('all'),
};

/** It gives `undefined` and `null` a key too, and agrees with an `equals` that ignores case. */
const key = (value) => [value?.toLowerCase?.() ?? value];
const keyedOwner = (values, options = {}) =>
  new x.KeyedCollection(values, options?.constructor === Object ? { key, ...options } : options);

const indexedViews = {
  ...liveViews,
  ...viewsOf(sequences),
  ArraySource: (values, options?) => new x.ArraySource(values, options),
  'ArraySource of an array-like': (values, options?) =>
    new x.ArraySource({ ...values, length: values.length }, options),
  ListSource: (values, options?) => new x.ListSource(values, options),
  'ListSource of a source': (values, options?) =>
    new x.ListSource(new OwnIndexedSource(values), options),
  ObjectSource: (values, options?) => new x.ObjectSource(values[0], options),
  OptionalSource: (values, options?) => new x.OptionalSource(values[0], options),
  EmptySource: () => new x.EmptySource(),
};

export const views = {
  ...indexedViews,
  ...viewsOf(stacks),
  ...viewsOf({ KeyedCollection: keyedOwner }),
  CollectionSource: (values, options?) => new x.CollectionSource(values, options),
  'CollectionSource of a Set': (values, options?) =>
    new x.CollectionSource(new Set(values), options),
  MapKeySource: (values, options?) =>
    new x.MapKeySource(new Map(values.map((value) => [value, 0])), options),
  MapValueSource: (values, options?) => new x.MapValueSource(new Map(values.entries()), options),
  snapshot: (values, options?) => new x.ListSequence(values, options).clear(),
};

export const indexedSources = {
  ...sequences,
  ...indexedViews,
  'AbstractIndexedSource subclass': (values, options?) => new OwnIndexedSource(values, options),
};

export const sources = {
  ...indexedSources,
  ...stacks,
  KeyedCollection: keyedOwner,
  ...views,
  'AbstractSource subclass': (values, options?) => new OwnSource(values, options),
};

const sinkOver = (backing, toSink, read = () => [...backing]) => ({
  backing,
  sink: toSink(backing),
  read,
});
const sinkOverStack = (stack, toSink) => sinkOver(stack, toSink, () => stack.toArray().reverse());

/** Each row makes an empty sink, and `read` gives what arrived, in order. */
export const sinkViews = {
  CollectionSink: () => sinkOver([], (array) => new x.CollectionSink(array)),
  'CollectionSink of a Set': () => sinkOver(new Set(), (set) => new x.CollectionSink(set)),
  HandlerSink: () => sinkOver([], (array) => new x.HandlerSink((value) => array.push(value))),
  SequenceSink: () => sinkOver(new x.ListSequence(), (owner) => new x.SequenceSink(owner)),
  StackSink: () => sinkOverStack(new x.LinkedStack(), (owner) => new x.StackSink(owner)),
  'Sequence.asSink()': () => sinkOver(new OwnSequence(), (owner) => owner.asSink()),
  'KeyedCollection.asSink()': () => sinkOver(keyedOwner([]), (owner) => owner.asSink()),
  'Stack.asSink()': () => sinkOverStack(new x.ArrayStack(), (owner) => owner.asSink()),
};

export const sinks = {
  ...sinkViews,
  'AbstractSink subclass': () => {
    const sink = new OwnSink();
    return { sink, read: () => sink.items };
  },
};

const POSSIBLE_SIZES = { ObjectSource: [1], OptionalSource: [0, 1], EmptySource: [0] };

/** The rows of a table at sizes 0, 1 and several, as far as each can have them. */
export function atEachSize(table) {
  return Object.entries(table).flatMap(([name, create]) =>
    [[], ['a'], ['a', 'b', undefined, NaN, null, 0, 'c']]
      .filter((values) => POSSIBLE_SIZES[name]?.includes(values.length) ?? true)
      .map((values) => ({ name, size: values.length, create, values: Object.freeze(values) })),
  );
}

/** The rows that can hold any number of values. */
export function ofAnySize(table) {
  return Object.entries(table).filter(([name]) => !(name in POSSIBLE_SIZES));
}

export function* failingAfter(values) {
  yield* values;
  throw new Error('halfway');
}

/** The methods that call a predicate or `equals` for one value after another. */
export const SEARCHES =
  `getFirstMatch getLastMatch getAll getAllMatches contains containsMatch firstIndexOf
  firstIndexOfMatch lastIndexOf lastIndexOfMatch removeFirstOf removeFirstMatch removeLastOf
  removeLastMatch removeAll removeAllMatches retainAll retainAllMatches replaceAll replaceAllMatches
  popAllMatches`.split(/\s+/);
