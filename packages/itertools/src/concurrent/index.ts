export type {
  AsyncSource,
  Awaitable,
  ClosableAsyncIterator,
  ReadableStreamLike,
} from '#internal/async';
export type { ResultOrder } from '../flow/read-ahead.js';
export { batchWorker, type BatchWorker } from './executors/batch-worker.js';
export type { Executor } from './executors/executor.js';
export type { JobPayload } from './executors/payload.js';
export { poolExecutor } from './executors/pool-executor.js';
export type { PoolExecutorOptions, WorkerPool } from './executors/pool-executor.js';
export { queueExecutor, type QueueExecutorOptions } from './executors/queue-executor.js';
export type { JobEvents, JobQueue } from './executors/queued-job.js';
export { splitMapJoinIterator } from './keyed/split-map-join.js';
export type { SplitMapJoinOptions, WorkContext } from './keyed/split-map-join.js';
export { JoinUncertainIteratorsIterator } from './uncertain/join.js';
export { SplitMapUncertainIterator } from './uncertain/split-map.js';
export { HAS_NEXT, type HasNext, type UncertainIterator } from './uncertain/uncertain-iterator.js';
