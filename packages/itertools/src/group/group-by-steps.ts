import { AGAIN, type AsyncSource, type Awaitable } from '#internal/async';
import { DONE } from '#internal/pull';
import { calling, keyCallback } from '../runtime/callbacks.js';
import { isNoValue } from '../runtime/host.js';
import type { Host, Operator, SharedFeed, Stepper } from '../runtime/host.js';
import { runDetector } from '../runtime/keys.js';

interface Member<T, K> {
  value: T;
  key: K;
  startsRun: boolean;
}

/** Tells of each value whether a new group starts with it. */
export function markingRuns<T, K>(
  host: Host,
  source: AsyncSource<T>,
  keyOf: ((value: T) => Awaitable<K>) | undefined,
): Stepper<Member<T, K>> {
  const startsRun = runDetector(host.caller);
  return calling(host.open(source), keyCallback(host, keyOf), (value, key) => ({
    value,
    key,
    startsRun: startsRun(key),
  }));
}

export function groupByStep<T, K, Group>(
  host: Host,
  members: SharedFeed<Member<T, K>>,
  runGroup: (caller: string, operator: Operator<T>) => Group,
): Stepper<[K, Group]> {
  /** Pulled, and not yet given out. */
  let ahead: Member<T, K> | undefined;
  /** The one group that may read. */
  let current: Host | undefined;

  const readGroup: Operator<T> = (group) => {
    current = group;
    return () => {
      if (current !== group) return DONE;
      const member = ahead ?? members.pull(group);
      if (isNoValue(member)) return member;
      ahead = member.startsRun ? member : undefined;
      return member.startsRun ? DONE : member.value;
    };
  };
  const endGroup = () => {
    const group = current;
    current = undefined;
    group?.wake();
  };

  host.onClose(() => {
    ahead = undefined;
    endGroup();
    return members.close();
  });
  return () => {
    endGroup();
    const member = ahead ?? members.pull(host);
    if (isNoValue(member)) return member;
    ahead = member.startsRun ? member : undefined;
    if (!member.startsRun) return AGAIN;
    // From now on it is an ordinary member, which its group may take.
    member.startsRun = false;
    return [member.key, runGroup(host.caller, readGroup)];
  };
}
