// The one seam through which a test sees which way was taken. No bundle has a watcher.

/** Work that a fast path does, or is there to avoid. */
export type Work =
  | 'read a window'
  | 'emit events'
  | 'pass text on'
  | 'decode a token'
  | 'parse a batched value'
  | 'parse a whole text'
  | 'find a position'
  | 'stand in for a number'
  | 'look at a name'
  | 'step to an element'
  | 'hold text'
  | 'pick a record'
  | 'copy a token'
  | 'compile a path'
  | 'make a text for a filter'
  | 'compare a number'
  | 'spell a number'
  | 'describe a container'
  | 'list children'
  | 'pass over a range';

type Watcher = (work: Work, count: number) => void;

let watcher: Watcher | undefined;

export function noteWork(work: Work, count = 1): void {
  watcher?.(work, count);
}

export function watchWork(next: Watcher | undefined): void {
  watcher = next;
}
