import { hasMethod } from '#internal/arguments';
import { ignore } from '#internal/async';
import type { QueueInsides, RedisClient } from './bullmq.js';

const RECONNECTING = ['close', 'reconnecting', 'connecting', 'connect'];

/**
 * Holds our commands back while a queue's client reconnects. The client would keep them in its offline
 * queue, and `queue.close()` would wait behind them for minutes.
 */
export class QueueConnection {
  #client: RedisClient | undefined = undefined;
  #reconnected: Promise<void> | undefined = undefined;

  constructor(queue: QueueInsides) {
    // Until the client is there, BullMQ holds commands back itself.
    const client = queue.getBackend?.().client ?? queue.client;
    Promise.resolve(client).then((ready) => (this.#client = ready), ignore);
  }

  /** Sends at once if it can, so that the command comes before a `close()` that follows. */
  async send<T>(command: () => T): Promise<Awaited<T>> {
    while (this.#client && wouldQueueOffline(this.#client)) {
      await (this.#reconnected ??= this.#nextChange(this.#client));
    }
    return await command();
  }

  /**
   * Takes a job's commands out of the offline queue. They get there if they are sent just as the socket
   * breaks, before the client has noticed.
   */
  recall(jobId: string): void {
    const offlineQueue = this.#client?.offlineQueue;
    const namesJob = (part: unknown) =>
      hasMethod(part, 'includes') && (part as string).includes(jobId);
    const entries = [...(offlineQueue?.toArray?.() ?? []).entries()];
    for (const [index, { command, stream }] of entries.reverse()) {
      if (stream || !command.args.some(namesJob)) continue;
      offlineQueue?.removeOne(index);
      command.reject(new Error(`queueExecutor: job ${jobId} was withdrawn`));
    }
  }

  #nextChange(client: RedisClient): Promise<void> {
    return new Promise((resolve) => {
      const proceed = () => {
        client.off('ready', proceed);
        client.off('end', proceed);
        this.#reconnected = undefined;
        resolve();
      };
      client.on('ready', proceed);
      client.on('end', proceed);
    });
  }
}

function wouldQueueOffline({ status, options }: RedisClient): boolean {
  return RECONNECTING.includes(status) && options?.enableOfflineQueue !== false;
}
