import { guard, guardLightly, isLive, watchPromise } from '../sources/guard.js';
import { MemberSearch } from '../sources/members.js';
import { closeTogether, type Closer, type Closing } from '../waiting/closing.js';
import { ignore } from '../waiting/step.js';
import { discard } from './source-channel.js';

interface Seat {
  /** Takes the guard off, once there is one. */
  release?: () => void;
  /** What the value, a promise, has come to, if that has a seat too. */
  outcome?: object;
  /** The sources and promises inside the value, if it is an array or a record. */
  readonly members: readonly object[] | undefined;
}

/**
 * Looks after the sources and promises among the values that wait in an operator's buffer: their rows
 * are kept, their errors wait, and a stop closes them. Those inside an array or a record are looked after
 * too, but stay its own, so a stop leaves them open. It stores no other value.
 *
 * Nothing runs while the operator does, so a value is guarded only if it is still here at `hold()`. The
 * fields are plain for speed, as in a channel.
 */
export class WaitingRoom {
  private seats: Map<unknown, Seat> | undefined = undefined;
  /** The values that have come since the last `hold()`. */
  private arrivals: object[] | undefined = undefined;
  /** A value that comes again after it was handed over is the reader's. */
  private handedOver: WeakSet<object> | undefined = undefined;
  /** It is made for the first array or record. */
  private search: MemberSearch | undefined = undefined;
  /** Where the members of the waiting arrays and records sit, since several may share one. */
  private annex: WaitingRoom | undefined = undefined;
  private holdsAtOnce = false;
  private isClosed = false;
  private staysAlert = false;

  /**
   * Keeps an eye on the rows' own members after the search has stopped. That is for an operator that reads
   * ahead, since a row then waits where the reader has no say, and its other work hides the cost.
   */
  stayAlert(): this {
    this.staysAlert = true;
    return this;
  }

  /** Takes in a value that is going to wait, and gives it back. */
  add<T>(value: T): T {
    if (this.mayNeedSeat(value) && this.seat(value) !== undefined) {
      (this.arrivals ??= []).push(value);
      if (this.holdsAtOnce) this.hold();
    }
    return value;
  }

  /** Takes in a value that waits for a callback, which has it too and may read it. */
  lend(value: unknown): void {
    if (this.mayNeedSeat(value)) this.seatAndWatch(value, guardLightly);
  }

  /** Guards a value for good that goes to one reader now and to others later. A stop does not close it. */
  share(value: unknown): void {
    if (this.mayNeedSeat(value)) (this.membersOf(value) ?? [value]).forEach(guardForGood);
  }

  /** Guards the values that have come. Call it before anything else gets to run. */
  hold(): void {
    if (this.arrivals !== undefined) this.guardArrivals(this.arrivals);
  }

  /** Is `hold()` for an owner that cannot tell when it is about to wait. */
  holdFromNowOn(): void {
    this.holdsAtOnce = true;
    this.hold();
  }

  /** Lets a value go, open, and gives it back. */
  remove<T>(value: T): T {
    if (this.seats !== undefined) this.unseat(value);
    return value;
  }

  /** Is `remove()` for a value that goes to the reader. */
  handOver<T>(value: T): T {
    if (this.seats !== undefined && this.unseat(value)) {
      (this.handedOver ??= new WeakSet()).add(value as object);
    }
    return value;
  }

  handOverAll<T>(values: T[]): T[] {
    if (this.seats !== undefined) for (const value of values) this.handOver(value);
    return values;
  }

  /** Lets all values go, open. */
  clear(): void {
    if (this.seats !== undefined) for (const value of this.seats.keys()) this.unseat(value);
  }

  /** Closes the sources that are here, and from now on those that come. */
  close(hasFailed: boolean): Closing {
    this.isClosed = true;
    if (this.seats === undefined) return undefined;
    const closers: Closer[] = [() => this.clear()];
    for (const [value, { outcome, members }] of this.seats) {
      if (members !== undefined) closers.push(() => members.forEach(guardForGood));
      else if (outcome === undefined) closers.push(() => discard(value, hasFailed));
    }
    return closeTogether(closers);
  }

  private mayNeedSeat(value: unknown): value is object {
    if (typeof value !== 'object' || value === null) return false;
    const { search } = this;
    return (
      search?.hasStopped !== true || isLive(value) || (this.staysAlert && search.glance(value))
    );
  }

  /** A value that is live itself is not looked into. */
  private membersOf(value: object): readonly object[] | undefined {
    return isLive(value) ? undefined : (this.search ??= new MemberSearch()).liveMembersOf(value);
  }

  private seat(value: object): Seat | undefined {
    if (this.seats?.has(value) || this.handedOver?.has(value)) return undefined;
    if (this.isClosed) return void discard(value);
    const seat = { members: this.membersOf(value) };
    if (seat.members?.length === 0) return undefined;
    (this.seats ??= new Map()).set(value, seat);
    return seat;
  }

  private unseat(value: unknown): boolean {
    const seat = this.seats?.get(value);
    if (seat === undefined) return false;
    this.seats?.delete(value);
    if (this.seats?.size === 0) this.seats = this.arrivals = undefined;
    seat.release?.();
    if (seat.outcome !== undefined) this.unseat(seat.outcome);
    return true;
  }

  private guardArrivals(arrivals: readonly object[]): void {
    this.arrivals = undefined;
    for (const value of arrivals) {
      const seat = this.seats?.get(value);
      if (seat !== undefined && seat.release === undefined) this.watch(value, seat, guard);
    }
  }

  private seatAndWatch(value: object, guardOf: typeof guard): boolean {
    const seat = this.seat(value);
    if (seat !== undefined) this.watch(value, seat, guardOf);
    return seat !== undefined;
  }

  /** What a promise gives while it waits is guarded in the same way. */
  private watch(value: object, seat: Seat, guardOf: typeof guard): void {
    const { members } = seat;
    if (members !== undefined) {
      const annex = (this.annex ??= new WaitingRoom());
      for (const member of members) annex.seatAndWatch(member, guardOf);
      seat.release = () => members.forEach((member) => annex.unseat(member));
      return;
    }
    const onValue = (outcome: unknown) => {
      if (this.seats?.get(value) !== seat || !this.mayNeedSeat(outcome)) return;
      if (this.seatAndWatch(outcome, guardOf)) seat.outcome = outcome;
    };
    try {
      seat.release = watchPromise(value, onValue) ? ignore : guardOf(value);
    } catch {
      // It only looks like a source. If it is read as one, that reader meets the error.
    }
  }
}

function guardForGood(value: object): void {
  if (!watchPromise(value, ignore)) guardLightly(value);
}
