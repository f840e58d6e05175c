import { checkNonNegativeInteger, mustBe } from '#internal/arguments';
import { AGAIN, ignore, type AsyncSource, type Failure } from '#internal/async';
import { callback, calling, type IndexedPredicate } from '../runtime/callbacks.js';
import { isNoValue, passing } from '../runtime/host.js';
import type { Host, Operator, Room, Share, SharedFeed, Stepper } from '../runtime/host.js';

const MOST_BRANCHES = 1_048_576;

/** The branches of `tee`: a tuple if their number is a small literal, and otherwise an array. */
export type Branches<
  Branch,
  Count extends number,
  Made extends Branch[] = [],
> = number extends Count
  ? Branch[]
  : Count extends Made['length']
    ? Made
    : Made['length'] extends 16
      ? Branch[]
      : Branches<Branch, Count, [...Made, Branch]>;

/** A place in a linked list. It has its value once there is a place after it. */
interface LaneSlot<T> {
  value: T | undefined;
  next: LaneSlot<T> | undefined;
}

/** Knows only the end of its list, so a value lives just as long as a branch has yet to pass it. */
class Lane<T> {
  end: LaneSlot<T> = { value: undefined, next: undefined };
  /** The room of the branch that reads it, or of one of them. */
  room: Room | undefined;

  push(value: T): void {
    const slot = this.end;
    slot.value = value;
    this.end = slot.next = { value: undefined, next: undefined };
  }
}

/** One source whose values `deliver` puts into lanes, which branches read. */
class Fork<In> {
  readonly #source: SharedFeed<In>;
  readonly #deliver: (value: In, reader: Host) => void;
  #openBranches = 0;
  /** Kept for every branch, so that none takes a failed source for a short one. */
  #failure: Failure | undefined;

  constructor(source: SharedFeed<In>, deliver: (value: In, reader: Host) => void) {
    this.#source = source;
    this.#deliver = deliver;
  }

  branch<T>(lane: Lane<T>): Operator<T> {
    return (host) => {
      this.#openBranches++;
      lane.room = host.room;
      host.onClose(() => --this.#openBranches === 0 && this.#source.close());
      return this.#reading(lane.end, host);
    };
  }

  #reading<T>(slot: LaneSlot<T>, host: Host): Stepper<T> {
    return () => {
      const { value, next } = slot;
      if (next === undefined) return this.#advance(host);
      slot = next;
      return host.room.handOver(value as T);
    };
  }

  #advance(host: Host) {
    if (this.#failure) throw this.#failure.error;
    try {
      const value = this.#source.pull(host);
      if (isNoValue(value)) return value;
      this.#deliver(value, host);
      return AGAIN;
    } catch (error) {
      this.#failure = { error };
      throw error;
    }
  }
}

export function teeSteps<T>(share: Share, source: AsyncSource<T>, count: number): Operator<T>[] {
  const shared = share('tee', (host) => {
    const input = host.open(source);
    checkNonNegativeInteger('tee', 'count', count);
    if (count > MOST_BRANCHES) {
      throw new RangeError(mustBe('tee', 'count', `at most ${MOST_BRANCHES}`, count));
    }
    return passing(input);
  });
  // No branch will ever close it. An async failure to close has nobody to tell.
  if (count === 0) Promise.resolve(shared.close()).catch(ignore);
  return branchesOf(shared, count);
}

function branchesOf<T>(shared: SharedFeed<T>, count: number): Operator<T>[] {
  const lane = new Lane<T>();
  const fork = new Fork(shared, (value, reader) => {
    if (count > 1) reader.room.share(value);
    lane.push(value);
  });
  return Array.from({ length: count }, () => fork.branch(lane));
}

export function partitionSteps<T>(
  share: Share,
  source: AsyncSource<T>,
  predicate: IndexedPredicate<T>,
): Operator<T>[] {
  const judged = share('partition', (host) => judging(host, source, predicate));
  return sidesOf(judged);
}

function judging<T>(host: Host, source: AsyncSource<T>, predicate: IndexedPredicate<T>) {
  const input = host.open(source);
  const test = callback(host, 'predicate', predicate);
  return calling(host, input, test, (value, passes) => ({ value, passes }));
}

function sidesOf<T>(judged: SharedFeed<{ value: T; passes: unknown }>): Operator<T>[] {
  const matching = new Lane<T>();
  const others = new Lane<T>();
  const fork = new Fork(judged, ({ value, passes }, reader) => {
    const lane = passes ? matching : others;
    lane.push(value);
    if (lane.room === reader.room) return;
    lane.room?.add(value);
    lane.room?.hold();
  });
  return [fork.branch(matching), fork.branch(others)];
}
