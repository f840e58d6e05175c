export { NoSuchElementError, type ProtectedIterator } from '@x/iterators';
export { AbstractIndexedSource } from './bases/abstract-indexed-source.js';
export { AbstractSink } from './bases/abstract-sink.js';
export { AbstractSource } from './bases/abstract-source.js';
export { transaction } from './changes/transaction.js';
export {
  ConcurrentModificationError,
  DuplicateKeyError,
  IndexOutOfBoundsError,
} from './failures/errors.js';
export type { UndoState } from './history/recording.js';
export { UndoHistory, type UndoOptions } from './history/undo-history.js';
export type {
  Guard,
  OwnerOptions,
  OwnerOptionsWithSchemas,
  Predicate,
  SourceOptions,
} from './interfaces/callbacks.js';
export type {
  Edit,
  KeyedEdit,
  SourceChange,
  SourceStore,
  StoreOptions,
  ValueStore,
} from './interfaces/changes.js';
export type { KeyedOptions, KeyedSource } from './interfaces/keyed.js';
export type { LiveGroups, LiveOrder, LiveSource, LiveValue } from './interfaces/live.js';
export type { Sequence } from './interfaces/sequence.js';
export type { Sink } from './interfaces/sink.js';
export type { IndexedSource, Source } from './interfaces/source.js';
export type { Stack } from './interfaces/stack.js';
export { KeyedCollection } from './keyed/keyed-collection.js';
export { live } from './live/live.js';
export { AbstractSequence } from './owners/abstract-sequence.js';
export { AbstractStack } from './owners/abstract-stack.js';
export { ArrayStack } from './owners/array-stack.js';
export { LinkedStack } from './owners/linked-stack.js';
export { ListSequence } from './owners/list-sequence.js';
export { ArraySource } from './views/array-source.js';
export { CollectionSink } from './views/collection-sink.js';
export { CollectionSource, type SizedIterable } from './views/collection-source.js';
export { HandlerSink } from './views/handler-sink.js';
export { ListSource } from './views/list-source.js';
export { MapSource } from './views/map-source.js';
export { MapKeySource, MapValueSource } from './views/map-part-sources.js';
export { SequenceSink, StackSink } from './views/owner-sinks.js';
export { EmptySource, ObjectSource, OptionalSource } from './views/small-sources.js';
export { onChange } from './watching/on-change.js';
export { onEdits } from './watching/on-edits.js';
export { toStore } from './watching/to-store.js';
