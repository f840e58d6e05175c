import type { Follower, LiveFeed, ValueFeed } from '../changes/feed.js';
import { EditStream } from './rows/edit-stream.js';
import type { Stage } from './rows/stage.js';

const feeds = /* @__PURE__ */ new WeakMap<Stage<unknown>, LiveFeed<unknown>>();

/** Gives the one feed of a stage, so that all views of it share their stores and their mirror. */
export function liveFeedOf<T>(stage: Stage<T>): LiveFeed<T> {
  const known = feeds.get(stage);
  if (known) return known as LiveFeed<T>;
  const edits = new EditStream(stage);
  const feed = Object.freeze<LiveFeed<T>>({
    kind: 'live',
    read: () => stage.values(),
    revision: () => (stage.refresh(), stage.log.revision),
    follow: followerOf(stage),
    onEdits: (listener) => edits.listen(listener),
  });
  feeds.set(stage, feed);
  return feed;
}

export function valueFeedOf(stage: Stage<unknown>, read: () => number): ValueFeed<number> {
  return Object.freeze({ kind: 'value', read, follow: followerOf(stage) });
}

function followerOf({ origin }: Stage<unknown>) {
  return ({ onStep }: Follower<unknown>) => origin.watch(() => onStep?.());
}
