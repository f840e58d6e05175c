import { AGAIN, WAIT, type AsyncSource, type Awaitable } from '#internal/async';
import { IllegalStateError } from '#internal/errors';
import { runDetector } from '#internal/order';
import { DONE } from '#internal/sync';
import { calling, keyCallback } from '../runtime/callbacks.js';
import { isNoValue } from '../runtime/host.js';
import type { Host, Operator, SharedFeed, Stepper } from '../runtime/host.js';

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
  return calling(host, host.open(source), keyCallback(host, keyOf), (value, key) => ({
    value,
    key,
    startsRun: startsRun(key),
  }));
}

/** What has become of a group. */
interface GroupProgress {
  /** While it is `'left'`, the outer iterator has moved on, and has yet to see whether that costs a value. */
  state: 'reading' | 'left' | 'passed over' | 'ended';
  readonly host: Host;
}

export function groupByStep<T, K, Group>(
  host: Host,
  members: SharedFeed<Member<T, K>>,
  runGroup: (caller: string, operator: Operator<T>) => Group,
): Stepper<[K, Group]> {
  /** This member has been pulled, and not yet given out. */
  let ahead: Member<T, K> | undefined;
  let current: GroupProgress | undefined;

  /** The first member of a run waits until its group is read. */
  const keepIfFirst = (member: Member<T, K>) => {
    ahead = member.startsRun ? member : undefined;
    if (member.startsRun) host.room.add(member.value);
    else host.room.handOver(member.value);
    host.room.hold();
  };
  const readGroup: Operator<T> = (groupHost) => {
    const group: GroupProgress = (current = { state: 'reading', host: groupHost });
    return () => {
      if (group.state !== 'reading') return afterItsTurn(group);
      const member = ahead ?? members.pull(groupHost);
      if (isNoValue(member)) return member;
      keepIfFirst(member);
      return member.startsRun ? DONE : member.value;
    };
  };
  const endGroup = (state: 'passed over' | 'ended') => {
    const group = current;
    current = undefined;
    if (group === undefined) return;
    group.state = state;
    group.host.wake();
  };

  host.onClose(() => {
    ahead = undefined;
    endGroup('ended');
    return members.close();
  });
  return () => {
    if (current !== undefined) current.state = 'left';
    const member = ahead ?? members.pull(host);
    if (isNoValue(member)) return member;
    keepIfFirst(member);
    endGroup(member.startsRun ? 'ended' : 'passed over');
    if (!member.startsRun) return AGAIN;
    // From now on it is an ordinary member, which its group may take.
    member.startsRun = false;
    return [member.key, runGroup(host.caller, readGroup)];
  };
}

/**
 * A sync group just ends, as in Python. An async one is often read late by accident, and would then be
 * whole or cut short depending on the timing of its source.
 */
function afterItsTurn({ state, host }: GroupProgress): typeof DONE | typeof WAIT {
  if (state === 'ended' || !host.canWait) return DONE;
  if (state === 'left') return WAIT;
  throw new IllegalStateError(
    `${host.caller}: this group's values were passed over when the next group was asked for; ` +
      'read each group before that, or use chunkBy, whose groups are arrays',
  );
}
