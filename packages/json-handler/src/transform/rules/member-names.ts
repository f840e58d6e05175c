import { JsonHandlingError } from '../../errors/errors.js';
import { describeLocation, type JsonLocation } from '../../errors/location.js';
import { JsonShapeError } from '../../errors/shape-error.js';
import { NodeKind } from '../../paths/filter/nodes.js';
import { quoteVisibly } from '../../paths/format.js';
import { KIND_NAMES } from '../../select/presence.js';
import type { Addition, Plan, RuledName } from './plan.js';

/** The value that a rule is applied to. */
export interface MemberPlace {
  readonly depth: number;
  readonly kind: NodeKind;
  /** Tells the object around it from all others at its depth. It is 0 if the value is no member. */
  readonly object: number;
  locate(): JsonLocation;
}

/** What has become of a name in the latest object at some depth. */
interface NameUse {
  object: number;
  isInInput: boolean;
  isKept: boolean;
  isGiven: boolean;
}

const NONE: readonly Addition[] = [];

/**
 * Follows the names that rules give or add through the open objects, to find those that are missing
 * and those that would stand twice. No other name is held.
 */
export class MemberNames {
  /** By name, and then by depth. */
  readonly #uses: NameUse[][] = [];

  /** A value is left out. */
  remove({ name }: Plan, place: MemberPlace): void {
    if (name) this.#useAround(name, place).isInInput = true;
  }

  /** A value is kept or replaced, under its own name or a new one. */
  write({ name, newName }: Plan, place: MemberPlace): void {
    const keepsName = newName === undefined || newName === name;
    if (name) {
      const use = this.#useAround(name, place);
      if (keepsName && use.isGiven) throw clash(name, place);
      use.isInInput = true;
      use.isKept ||= keepsName;
    }
    if (keepsName) return;
    if (place.object === 0) {
      const what = place.depth === 0 ? 'a document' : 'an element of an array';
      throw misfit(`The value cannot be renamed to ${shown(newName)}: it is ${what}`, place);
    }
    const use = this.#useAround(newName, place);
    if (use.isKept || use.isGiven) throw clash(newName, place);
    use.isGiven = true;
  }

  /** A value that has `additions` begins, and is kept. */
  open({ additions }: Plan, place: MemberPlace): void {
    for (let index = 0; index < additions.length; index++) {
      const { name } = additions[index] as Addition;
      if (place.kind !== NodeKind.Object) {
        const kind = KIND_NAMES[place.kind] as string;
        throw misfit(`${shown(name)} cannot be set in ${kind}, only in an object`, place);
      }
      reset(this.#useAt(name, place.depth + 1), 0);
    }
  }

  /** That value ends. Returns the members that it lacks. */
  missing({ additions }: Plan, place: MemberPlace): readonly Addition[] {
    let missing: Addition[] | undefined;
    for (let index = 0; index < additions.length; index++) {
      const addition = additions[index] as Addition;
      const use = this.#useAt(addition.name, place.depth + 1);
      if (use.isInInput) continue;
      if (use.isGiven) throw clash(addition.name, place);
      (missing ??= []).push(addition);
    }
    return missing ?? NONE;
  }

  #useAround(name: RuledName, { depth, object }: MemberPlace): NameUse {
    const use = this.#useAt(name, depth);
    if (use.object !== object) reset(use, object);
    return use;
  }

  #useAt({ id }: RuledName, depth: number): NameUse {
    const uses = (this.#uses[id] ??= []);
    return (uses[depth] ??= { object: 0, isInInput: false, isKept: false, isGiven: false });
  }
}

function reset(use: NameUse, object: number): void {
  use.object = object;
  use.isInInput = use.isKept = use.isGiven = false;
}

function clash(name: RuledName, place: MemberPlace): JsonHandlingError {
  const problem = `A member cannot be renamed to ${shown(name)}: its object would have that name twice`;
  return new JsonHandlingError('duplicate-name', describeLocation(problem, place.locate()));
}

function misfit(problem: string, place: MemberPlace): JsonShapeError {
  const location = place.locate();
  return new JsonShapeError('schema', describeLocation(problem, location), location);
}

const shown = ({ text }: RuledName) => quoteVisibly(text.slice(0, 100));
