const SHORTEST_LOG = 64;

/**
 * Which slots of a stage were touched when. A reader keeps only a revision, so the stage need not know
 * its readers, and the log's size is bound by the number of slots however far they lag.
 */
export class SlotLog {
  /** Counts the touches. */
  revision = 0;
  /** For each slot, the revision that its last touch made. */
  private readonly touchedAt: number[] = [];
  /** The slots of the latest touches. */
  private latest: number[] = [];

  touch(slot: number): void {
    this.touchedAt[slot] = ++this.revision;
    const length = this.latest.push(slot);
    if (length > SHORTEST_LOG + (this.touchedAt.length >> 2)) {
      this.latest = this.latest.slice(length >> 1);
    }
  }

  /** Gives each slot once. A reader that is behind the log has missed enough to pay for a scan. */
  since(revision: number): number[] {
    const { latest, touchedAt } = this;
    const start = this.revision - latest.length;
    if (revision === this.revision - 1) return [latest[latest.length - 1] as number];
    const slots: number[] = [];
    if (revision < start) {
      for (let slot = 0; slot < touchedAt.length; slot++) {
        if ((touchedAt[slot] as number) > revision) slots.push(slot);
      }
      return slots;
    }
    for (let at = revision - start; at < latest.length; at++) {
      const slot = latest[at] as number;
      if (touchedAt[slot] === start + at + 1) slots.push(slot);
    }
    return slots;
  }
}
