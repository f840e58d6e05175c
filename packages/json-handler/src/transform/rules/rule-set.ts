import { mustBe } from '#internal/arguments';
import { quote } from '../../events/text-out.js';
import { entriesFrom } from '../../options.js';
import { type PathState, rootStateOf } from '../../paths/automaton/automaton.js';
import { PathTree } from '../../paths/automaton/path-tree.js';
import { PathPoint } from '../../paths/automaton/point.js';
import { parsePaths } from '../../paths/syntax/parse-path.js';
import type { Segment } from '../../paths/syntax/syntax.js';
import { Snippet } from '../../walk/copying/snippet.js';
import type { Note, Rule, RuledName } from './plan.js';
import { type Action, actionOf } from './rules.js';

/** Checked rules, with their paths compiled. */
export class RuleSet {
  readonly rules: readonly Rule[];
  readonly root: PathState;
  readonly #names = new Map<string, RuledName>();

  constructor(caller: string, rules: unknown) {
    const entries = entriesFrom(caller, 'rules', rules, 'with paths as its keys');
    const actions = entries.map(([path, rule]) => {
      const action = actionOf(rule);
      if (action) return action;
      const expected = 'a function, REMOVE or KEEP';
      throw new TypeError(mustBe(caller, `the rule for ${path}`, expected, rule));
    });
    const paths = entries.map(([path]) => path);
    this.rules = parsePaths(caller, paths).map((path, order) => {
      const action = actions[order] as Action;
      const addedNames = action.type === 'set' ? this.#namesAtEnd(path.segments) : [];
      const newName = action.type === 'rename' ? this.#name(action.name) : undefined;
      return { order, path, action, addedNames, newName };
    });
    this.root = rootStateOf(this.newTree().root);
  }

  has(...types: Action['type'][]): boolean {
    return this.rules.some(({ action }) => types.includes(action.type));
  }

  /** The paths, with a note wherever a value matters to a rule. */
  newTree(): PathTree {
    const tree = new PathTree();
    for (const rule of this.rules) {
      const { segments } = rule.path;
      const firstAdded = segments.length - rule.addedNames.length;
      let point = tree.root;
      segments.forEach((segment, index) => {
        const parent = tree.parentFor(point, segment);
        const watch = (name: RuledName) => (tree.memberOf(parent, name.text).note = { name });
        if (index >= firstAdded) {
          addNote(parent, { wish: { rule, step: index - firstAdded } });
          rule.addedNames[index - firstAdded]?.forEach(watch);
        }
        if (rule.newName && index === segments.length - 1) watch(rule.newName);
        point = tree.pointAfter(point, segment);
      });
      addNote(point, { match: rule });
    }
    return tree;
  }

  #namesAtEnd(segments: readonly Segment[]): RuledName[][] {
    const steps: RuledName[][] = [];
    for (const { descends, selectors } of segments.slice().reverse()) {
      if (descends || !selectors.every((selector) => selector.type === 'name')) break;
      steps.push(selectors.map(({ name }) => this.#name(name)));
    }
    return steps.reverse();
  }

  #name(text: string): RuledName {
    const name = this.#names.get(text) ?? {
      id: this.#names.size,
      text,
      quoted: new Snippet(quote(text)),
    };
    this.#names.set(text, name);
    return name;
  }
}

function addNote(point: PathPoint, note: Note): void {
  point.companions.push(Object.assign(new PathPoint(), { note }));
}
