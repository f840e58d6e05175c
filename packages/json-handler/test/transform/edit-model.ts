// What rules make of a tree, with json-p3 to say what their paths match.
import { KEEP, REMOVE, rename, setTo } from '@x/json-handler';
import { jsonpath } from 'json-p3';

/** An edit is a path, in the two parts `start` and `names`, and a `type` with its `argument`. */
export const pathOf = ({ start, names }) => start + names.map((name) => `.${name}`).join('');

export function rulesOf(edits) {
  const makers = {
    remove: () => REMOVE,
    keep: () => KEEP,
    rename,
    set: setTo,
    call: (outcome) => () => outcome,
  };
  return Object.fromEntries(edits.map((edit) => [pathOf(edit), makers[edit.type](edit.argument)]));
}

class Refusal extends Error {}

const isObject = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);

/** Gives the `value`, the keys of what is `removed` and `replaced`, and the `unmatched` edits, or nothing. */
export function editTree(root, edits) {
  const keysAt = (path) =>
    new Set(jsonpath.query(path, root).nodes.map(({ location }) => JSON.stringify(location)));
  const matches = new Map(edits.map((edit) => [edit, keysAt(pathOf(edit))]));
  const wishes = edits
    .filter(({ type }) => type === 'set')
    .flatMap((edit) =>
      edit.names.map((_, step) => ({
        edit,
        names: edit.names.slice(step),
        parents: keysAt(pathOf({ start: edit.start, names: edit.names.slice(0, step) })),
      })),
    );
  const result = { removed: [], replaced: [], unmatched: new Set(edits) };

  function made(wanted) {
    const ending = wanted.filter(({ names }) => names.length === 0);
    ending.forEach(({ edit }) => result.unmatched.delete(edit));
    return ending.length > 0 ? ending[0].edit.argument : Object.fromEntries(missing(wanted, {}));
  }

  function missing(wanted, object) {
    const lacking = new Set(
      wanted.map(({ names }) => names[0]).filter((name) => !(name in object)),
    );
    return [...lacking].map((name) => {
      const inside = wanted.filter(({ names }) => names[0] === name);
      return [name, made(inside.map(({ edit, names }) => ({ edit, names: names.slice(1) })))];
    });
  }

  /** Gives no entry or one. */
  function entriesOf(value, keys) {
    const key = JSON.stringify(keys);
    const matching = edits.filter((edit) => matches.get(edit).has(key));
    matching.forEach((edit) => result.unmatched.delete(edit));
    const { type = 'keep', argument } = matching.find((edit) => edit.type !== 'rename') ?? {};
    const isRenamed = matching[0]?.type === 'rename';
    const name = isRenamed ? matching[0].argument : keys.at(-1);
    if (type === 'remove' || argument === REMOVE) return (result.removed.push(keys), []);
    if (isRenamed && typeof keys.at(-1) !== 'string') throw new Refusal();
    if (type === 'set' || (type === 'call' && argument !== KEEP)) {
      return (result.replaced.push(keys), [[name, argument]]);
    }
    const wanted = wishes.filter(({ parents }) => parents.has(key));
    if (wanted.length > 0 && !isObject(value)) throw new Refusal();
    return [[name, inside(value, keys, wanted)]];
  }

  function inside(value, keys, wanted) {
    if (Array.isArray(value)) {
      return value.flatMap((item, at) => entriesOf(item, [...keys, at])).map(([, item]) => item);
    }
    if (!isObject(value)) return value;
    const entries = Object.keys(value).flatMap((name) => entriesOf(value[name], [...keys, name]));
    entries.push(...missing(wanted, value));
    if (new Set(entries.map(([name]) => name)).size < entries.length) throw new Refusal();
    return Object.fromEntries(entries);
  }

  try {
    return { value: entriesOf(root, [])[0]?.[1], ...result };
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
