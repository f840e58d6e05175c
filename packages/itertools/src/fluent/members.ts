import type { IteratorSource } from '@x/iterators';
import { closeAll, Input, stageOf, unreachedMembers } from '#internal/sync';
import { passing } from '../runtime/host.js';
import { run } from '../runtime/sync-host.js';

/** Makes an `iter(array)` of sources also close the iterators in it that it has not reached. */
export function owningMembers<S extends IteratorSource<unknown>>(
  sources: IteratorSource<S>,
): IteratorSource<S> {
  const walk = stageOf(sources);
  return run('iter', (host) => {
    // This comes first, because closing the walk lets go of its array.
    host.onClose(() => closeAll(unreachedMembers(walk).map((member) => new Input(member))));
    return passing(host.open(sources));
  });
}
