import { ignore } from '#internal/async';
import type { QueueInsides } from './bullmq.js';
import { dropOfflineCommands, wouldQueueOffline, type RedisClient } from './ioredis.js';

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

  /** Takes back those of a job's commands that the client holds all the same. */
  recall(jobId: string): void {
    if (this.#client) dropOfflineCommands(this.#client, jobId);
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
