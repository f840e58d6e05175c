// All that we know of ioredis, the client under a queue.
import { hasMethod } from '#internal/arguments';

/** The public members that we use. */
export interface RedisClient {
  readonly status: string;
  readonly options?: { readonly enableOfflineQueue?: boolean };
  readonly stream?: { readonly writable: boolean };
  on(event: 'ready' | 'end', listener: () => void): unknown;
  off(event: 'ready' | 'end', listener: () => void): unknown;
}

/** Its private list of the commands that wait for a connection. One of a pipeline has a `stream`. */
interface OfflineQueue {
  toArray?(): {
    readonly command: { readonly args: readonly unknown[]; reject(error: Error): void };
    readonly stream?: unknown;
  }[];
  removeOne(index: number): unknown;
}

const RECONNECTING = ['close', 'reconnecting', 'connecting', 'connect'];

/** Whether the client would keep a command until it has reconnected. */
export function wouldQueueOffline({ status, options, stream }: RedisClient): boolean {
  // The socket breaks a moment before the status changes.
  const isDown = status === 'ready' ? stream?.writable === false : RECONNECTING.includes(status);
  return isDown && options?.enableOfflineQueue !== false;
}

/**
 * Takes a job's commands out of the offline queue, behind which `quit()` would wait for minutes.
 *
 * They get there if the socket breaks after BullMQ is called and before it sends. ioredis has no public way
 * to cancel a command, or to fail those that wait without ending a client that is not ours. So this edits
 * the private list, and does nothing where there is none.
 */
export function dropOfflineCommands(client: RedisClient, jobId: string): void {
  const { offlineQueue } = client as { offlineQueue?: OfflineQueue };
  const namesJob = (part: unknown) =>
    hasMethod(part, 'includes') && (part as string).includes(jobId);
  const entries = [...(offlineQueue?.toArray?.() ?? []).entries()];
  for (const [index, { command, stream }] of entries.reverse()) {
    if (stream || !command.args.some(namesJob)) continue;
    offlineQueue?.removeOne(index);
    command.reject(new Error(`queueExecutor: job ${jobId} was withdrawn`));
  }
}
