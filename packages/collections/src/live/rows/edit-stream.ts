import { tell } from '../../changes/feed.js';
import type { Edit } from '../../interfaces/changes.js';
import { Mirror, NO_EDITS } from './mirror.js';
import type { Stage } from './stage.js';

interface Subscription<T> {
  readonly listener: (edits: readonly Edit<T>[]) => void;
  unheard: readonly Edit<T>[];
}

/** The `onEdits` listeners of a stage, who share one mirror for as long as there are any. */
export class EditStream<T> {
  private readonly stage: Stage<T>;
  private readonly subscriptions = new Set<Subscription<T>>();
  private watch: { mirror: Mirror<T>; stop: () => void } | undefined = undefined;

  constructor(stage: Stage<T>) {
    this.stage = stage;
  }

  listen(listener: Subscription<T>['listener']): () => void {
    const { stage, subscriptions } = this;
    stage.ordered();
    this.collect();
    this.watch ??= {
      mirror: new Mirror(stage),
      stop: stage.origin.watch(() => this.publish()),
    };
    const subscription = { listener, unheard: NO_EDITS };
    subscriptions.add(subscription);
    return () => {
      if (!subscriptions.delete(subscription) || subscriptions.size > 0) return;
      this.watch?.stop();
      this.watch = undefined;
    };
  }

  /** A view at fault has no content to tell of. Its listeners catch up when it has one again. */
  private collect(): void {
    let present;
    try {
      present = this.stage.ordered();
    } catch {
      return;
    }
    const edits = this.watch?.mirror.catchUp(present) ?? NO_EDITS;
    if (edits.length === 0) return;
    for (const subscription of this.subscriptions) {
      const { unheard } = subscription;
      // Each gets edits of its own, which is cheaper than freezing them.
      const own = this.subscriptions.size === 1 ? edits : edits.map((edit) => ({ ...edit }));
      subscription.unheard = unheard.length === 0 ? own : unheard.concat(own);
    }
  }

  private publish(): void {
    this.collect();
    for (const subscription of this.subscriptions) {
      const { listener, unheard } = subscription;
      subscription.unheard = NO_EDITS;
      if (unheard.length > 0) tell(listener, unheard);
    }
  }
}
