import type { Follower } from '../../changes/feed.js';

type Follow = (follower: Follower<unknown>) => () => void;

/** What the stages of one owner share. It leads to none of them, but for those that are watched. */
export class Origin {
  /** Counts the owner's changes. */
  revision = 0;
  /** How many stages are running their callbacks, during which the owner must not change. */
  busyCount = 0;
  readonly follow: Follow;
  private readonly watchers = new Set<{ readonly onStep: () => void }>();
  private stopFollowing: (() => void) | undefined = undefined;

  constructor(follow: Follow) {
    this.follow = follow;
  }

  /**
   * Calls `onStep`, which must not throw, after each call or transaction, and returns how to stop. It
   * gets no records, which may show values that its view leaves out.
   */
  watch(onStep: () => void): () => void {
    const { watchers } = this;
    const watcher = { onStep };
    watchers.add(watcher);
    this.stopFollowing ??= this.follow({
      onStep() {
        for (const { onStep } of watchers) onStep();
      },
    });
    return () => {
      if (!watchers.delete(watcher) || watchers.size > 0) return;
      this.stopFollowing?.();
      this.stopFollowing = undefined;
    };
  }
}
