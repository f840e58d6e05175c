import type { IteratorSource } from '@x/iterators';
import { closeAll, Input, isSource, STAGE, type PullStage } from '#internal/pull';
import { unreachedIterators } from '../runtime/arguments.js';
import { passing } from '../runtime/host.js';
import { isOneShot, run } from '../runtime/sync-host.js';

const needsClosing = (member: unknown) => isSource(member) && isOneShot(member);

/** Makes an `iter(array)` of sources also close the iterators in it that it has not reached. */
export function owningMembers<S extends IteratorSource<unknown>>(
  sources: IteratorSource<S>,
): IteratorSource<S> {
  const step = (sources as { [STAGE]?: PullStage<S> })[STAGE]?.step;
  if (!step?.input.array || step.predicate || step.converter) return sources;
  const walk = step.input as Input<S>;
  return run('iter', (host) => {
    // This comes first, because closing the walk lets go of its array.
    host.onClose(() => {
      const left = unreachedIterators(walk.array ?? [], walk.index, needsClosing);
      closeAll(left.map((member) => new Input(member)));
    });
    return passing(host.open(sources));
  });
}
