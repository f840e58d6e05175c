export type {
  AsyncSource,
  Awaitable,
  ClosableAsyncIterator,
  ReadableStreamLike,
} from '#internal/async';
export type { ResultOrder } from '../flow/read-ahead.js';
export { batchWorker, type BatchWorker } from './batches/batch-worker.js';
export type { Executor } from './batches/executor.js';
export type { JobPayload } from './batches/payload.js';
export { poolExecutor } from './pools/pool-executor.js';
export type { PoolExecutorOptions, WorkerPool } from './pools/pool-executor.js';
export { queueExecutor, type QueueExecutorOptions } from './queues/queue-executor.js';
export type { JobEvents, JobQueue } from './queues/bullmq.js';
export { splitMapJoinIterator } from './keyed/split-map-join.js';
export type { SplitMapJoinOptions, WorkContext } from './keyed/split-map-join.js';
export { JoinUncertainIteratorsIterator } from './uncertain/join.js';
export { SplitMapUncertainIterator } from './uncertain/split-map.js';
export { HAS_NEXT, type HasNext, type UncertainIterator } from './uncertain/uncertain-iterator.js';
