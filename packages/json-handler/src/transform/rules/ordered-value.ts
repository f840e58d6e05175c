import type { JsonHandler } from '../../events/json-handler.js';

/** Describes the value of a member, as any that a rule gives. */
export type DescribeMember = (name: string, value: unknown) => void;

/** A new value that describes itself, since a JavaScript object puts names such as `"2"` first. */
export abstract class OrderedValue {
  abstract readonly isScalar: boolean;
  abstract describeTo(target: JsonHandler<unknown>, describeMember: DescribeMember): void;
}

/** An object that is made because a path leads through it. Its members keep the order of the rules. */
export class AddedObject extends OrderedValue {
  readonly isScalar = false;
  readonly #members: readonly (readonly [string, unknown])[];

  constructor(members: readonly (readonly [string, unknown])[]) {
    super();
    this.#members = members;
  }

  describeTo(target: JsonHandler<unknown>, describeMember: DescribeMember): void {
    target.onObjectBegin();
    this.#members.forEach(([name, value], index) => {
      if (index > 0) target.onNext();
      target.onName(name);
      describeMember(name, value);
    });
    target.onObjectEnd();
  }
}
