/** About how many bytes of heap all shapes may take. Objects that are keyed by ids would have no end. */
const BUDGET = 2 ** 21;
const STEP_WEIGHT = 300;

/** A list of names, in the tree of all that were seen. */
class Step {
  shape = -1;
  next: Map<string, Step> | undefined = undefined;
  /** The way that was taken last, which is nearly always the next one too. */
  lastName: string | undefined = undefined;
  lastStep: Step = this;
}

/** Numbers the lists of names that objects have, so that a name is not written for each. */
export class Shapes {
  readonly names: (readonly string[])[] = [];
  readonly #root = new Step();
  #room = BUDGET;

  /** The number of a shape, or -1 if there is no room for another. */
  numberOf(names: readonly string[]): number {
    let step = this.#root;
    for (const name of names) {
      if (step.lastName !== name && !this.#turn(step, name)) return -1;
      step = step.lastStep;
    }
    if (step.shape < 0 && this.#spend(8 * names.length)) step.shape = this.names.push(names) - 1;
    return step.shape;
  }

  #turn(step: Step, name: string): boolean {
    let next = step.next?.get(name);
    if (next === undefined) {
      if (!this.#spend(STEP_WEIGHT + 2 * name.length)) return false;
      (step.next ??= new Map()).set(name, (next = new Step()));
    }
    step.lastName = name;
    step.lastStep = next;
    return true;
  }

  #spend(weight: number): boolean {
    if (weight > this.#room) return false;
    this.#room -= weight;
    return true;
  }
}
