import type { JobPayload } from '../batches/payload.js';
import type { RedisClient } from './ioredis.js';

/** What `queueExecutor` needs of a BullMQ `Queue`. */
export interface JobQueue {
  /** The queue's name with its prefix. */
  readonly qualifiedName?: string;
  /** Adds a job. */
  add(
    name: string,
    data: JobPayload,
    options: { jobId: string; removeOnComplete: boolean; removeOnFail: boolean },
  ): Promise<unknown>;
  /** Gives a job's state, which is `'unknown'` if there is no such job. */
  getJobState(jobId: string): Promise<string>;
  /** Removes a job that no worker holds. */
  remove(jobId: string): Promise<unknown>;
}

/** What `queueExecutor` needs of a BullMQ `QueueEvents`. */
export interface JobEvents {
  /** The queue's name with its prefix. */
  readonly qualifiedName?: string;
  /** Resolves when the connection is up. */
  waitUntilReady(): Promise<unknown>;
  /** Adds a listener. */
  on(event: string, listener: unknown): unknown;
  /** Removes a listener. */
  off(event: string, listener: unknown): unknown;
}

/** What a BullMQ `Queue` offers beyond a {@link JobQueue}. Another queue may have none of it. */
export interface QueueInsides {
  readonly opts?: { readonly streams?: { readonly events?: { readonly maxLen?: number } } };
  /** BullMQ 5 has the client here. */
  readonly client?: Promise<RedisClient>;
  /** BullMQ 6 has the client here. */
  getBackend?(): { readonly client?: Promise<RedisClient> };
}

/** What BullMQ's `add` gives. */
export interface AddedJob {
  updateData?(data: JobPayload): Promise<unknown>;
}
