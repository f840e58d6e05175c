import type { PathState } from '../../paths/automaton/automaton.js';
import type { ParsedPath } from '../../paths/syntax/parse-path.js';
import type { Snippet } from '../../walk/copying/snippet.js';
import { AddedObject } from './ordered-value.js';
import type { Action } from './rules.js';

export interface Rule {
  /** Its place among the rules. */
  readonly order: number;
  readonly path: ParsedPath;
  readonly action: Action;
  /** For each segment at the path's end that is added where it is missing, its names. */
  readonly addedNames: readonly (readonly RuledName[])[];
  /** The name that it gives to a member. */
  readonly newName: RuledName | undefined;
}

/** A name that some rule gives or adds. There is one for each text, and they are numbered. */
export interface RuledName {
  readonly id: number;
  readonly text: string;
  readonly quoted: Snippet;
}

/** A rule wants a value to have the members `rule.addedNames[step]`. */
export interface Wish {
  readonly rule: Rule;
  readonly step: number;
}

/** What the point of a path says of its values. */
export type Note =
  { readonly match: Rule } | { readonly wish: Wish } | { readonly name: RuledName };

/** A member for an object that lacks it, and the rules that it fulfils. */
export interface Addition {
  readonly name: RuledName;
  readonly value: unknown;
  readonly rules: readonly Rule[];
  /** Whoever writes the value may keep its text here. */
  written?: object;
}

/** All that the rules mean for the values in one state. */
export class Plan {
  readonly matches: readonly Rule[];
  /** That of the first match which is no `rename`, so that a new name cannot turn off a redaction. */
  readonly action: Action;
  /** Whether the value goes, whatever it is. */
  readonly dropsValue: boolean;
  /** The member's own name if it may clash with a new one, and the name that it gets. */
  readonly name: RuledName | undefined;
  readonly newName: RuledName | undefined;
  readonly additions: readonly Addition[];
  /** Whoever writes the value of `setTo` may keep its text here. */
  written: object | undefined = undefined;

  constructor(notes: readonly Note[]) {
    const matches = notes.flatMap((note) => ('match' in note ? note.match : []));
    const wishes = notes.flatMap((note) => ('wish' in note ? note.wish : []));
    const [first] = (this.matches = matches.sort((a, b) => a.order - b.order));
    this.action = matches.find((rule) => rule.newName === undefined)?.action ?? { type: 'keep' };
    this.dropsValue = this.action.type === 'remove' || this.action.type === 'set';
    this.name = notes.find((note) => 'name' in note)?.name;
    this.newName = first?.newName;
    this.additions = additionsFor(wishes.sort((a, b) => a.rule.order - b.rule.order));
  }
}

export function planAt(state: PathState): Plan {
  return (state.plan ??= new Plan(state.notes as Note[])) as Plan;
}

/** Rules that lead through one missing member share it, unless one of them sets that member itself. */
function additionsFor(wishes: readonly Wish[]): Addition[] {
  const byName = new Map<RuledName, Wish[]>();
  for (const { rule, step } of wishes) {
    for (const name of rule.addedNames[step] ?? []) {
      if (!byName.has(name)) byName.set(name, []);
      byName.get(name)?.push({ rule, step: step + 1 });
    }
  }
  return Array.from(byName, ([name, inside]) => {
    const rules = inside.flatMap(({ rule, step }) => (step === rule.addedNames.length ? rule : []));
    const action = rules[0]?.action;
    if (action?.type === 'set') return { name, value: action.value, rules };
    const members = additionsFor(inside);
    const value = new AddedObject(members.map((member) => [member.name.text, member.value]));
    return { name, value, rules: members.flatMap((member) => member.rules) };
  });
}
