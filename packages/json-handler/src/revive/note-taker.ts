import { UNKNOWN_LOCATION } from '../errors/location.js';
import type { Settings } from '../options.js';
import type { PathState } from '../paths/automaton/automaton.js';
import { PathTree } from '../paths/automaton/path-tree.js';
import { type PathPoint, type ValuePlace, visitedPoint } from '../paths/automaton/point.js';
import { parsePaths } from '../paths/syntax/parse-path.js';
import type { Trail } from '../paths/trail.js';
import { findLogged, LoggedValue } from './member-log.js';
import { type MemberFinder, Note } from './note.js';

/**
 * Takes a note of each value that a selection is told of. Its points, if it has any, add the members
 * of those values, which then get notes of their own.
 */
export class NoteTaker {
  duplicateNames: Settings['duplicateNames'] = 'last';
  /** The note of the value that began last. */
  current!: Note;
  /** Finds the members of a document that can be read again, so that no text need be kept. */
  documentText: MemberFinder | undefined = undefined;
  /** Whether a `TextKeeper` gives each built value its position or a finder. */
  keepsText = false;
  /** The points that each document is at. */
  readonly atDocuments: PathPoint[] = [];
  /** The latest note at each depth. */
  readonly #open: Note[] = [];
  /** The latest built value that lies in no other. */
  #outermost: Note | undefined = undefined;
  #ruleOrder = Infinity;
  #logged: LoggedValue | undefined = undefined;

  get hasPoints(): boolean {
    return this.atDocuments.length > 0;
  }

  /** Has the reader decide which rule each value gets. */
  followRules(paths: string[]): void {
    const tree = new PathTree();
    const member = visitedPoint({ visit: () => this.#noteMember() });
    parsePaths('revive', paths).forEach(({ text, segments }, order) => {
      let point = tree.root;
      for (const segment of segments) {
        // A member that fails a filter still counts as a repeated name.
        tree.parentFor(point, segment).anyChild.push(member);
        point = tree.pointAfter(point, segment);
      }
      point.companions.push(visitedPoint({ visit: () => this.#noteRule(text, order) }));
    });
    this.atDocuments.push(tree.root, member);
  }

  beginDocument(): void {
    this.#outermost = undefined;
  }

  /** A value of interest begins. Its visitors come after this. */
  begin(state: PathState, place: ValuePlace): void {
    const note = new Note(place.trail(), place.depth, this.hasPoints);
    if (!state.isBuilt || !this.keepsText) note.position = place.position() ?? UNKNOWN_LOCATION;
    this.current = this.#open[place.depth] = note;
    this.#ruleOrder = Infinity;
    if (!state.isBuilt) return;
    note.isBuilt = true;
    note.finder = this.documentText;
    const outer = this.#outermost;
    if (outer && liesIn(note, outer)) note.whole = outer.whole = outer;
    else this.#outermost = note;
  }

  /** For a reader of events: the current value is built, and may lie in another that is. */
  logBuilt(place: ValuePlace, isInner: boolean): void {
    if (!isInner) this.#logged = undefined;
    const value = this.logMember(place);
    this.current.finder = {
      find: (keys) => findLogged(value, keys, this.duplicateNames === 'first'),
    };
  }

  /** For such a reader: any other value begins inside one that is built. */
  logMember(place: ValuePlace): LoggedValue {
    const position = place.position() ?? UNKNOWN_LOCATION;
    return (this.#logged = new LoggedValue(
      this.#logged,
      place.depth,
      place.trail()?.key,
      position,
    ));
  }

  /** The current value is a field of the match at `depth`. */
  noteField(depth: number, name: string): void {
    const note = this.current;
    ((this.#open[depth] as Note).fields ??= new Map()).set(name, note);
    if (note.isField) note.whole ??= note;
    note.isField = true;
  }

  #noteMember(): void {
    const note = this.current;
    const parent = this.#open[note.depth - 1];
    if (note.trail === undefined || !parent?.isBuilt) return;
    note.isBuilt = true;
    const members = (parent.members ??= new Map());
    const { key } = note.trail;
    if (this.duplicateNames !== 'first' || !members.has(key)) members.set(key, note);
  }

  #noteRule(path: string, order: number): void {
    if (order > this.#ruleOrder) return;
    this.#ruleOrder = order;
    this.current.selector = path;
  }
}

function liesIn(note: Note, outer: Note): boolean {
  if (note.depth <= outer.depth) return false;
  let trail: Trail = note.trail;
  for (let depth = note.depth; depth > outer.depth; depth--) trail = trail?.outer;
  for (let other = outer.trail; trail !== other; other = other?.outer, trail = trail?.outer) {
    if (trail?.key !== other?.key) return false;
  }
  return true;
}
