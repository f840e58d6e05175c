import { deleteMember, removalCases } from './removals.js';

/** How long the text must be, by the same change to a built value. */
function lengthAfter({ bytes, edit, write, indent, documents }, change, keepLayout) {
  const texts = documents ? String(bytes).trimEnd().split('\n') : [String(bytes)];
  const roots = texts.map((text) => JSON.parse(text));
  for (const root of roots) edit(root, change);
  if (keepLayout) return write(documents ? roots : roots[0]).length;
  const lineEnds = documents ? roots.length : 0;
  return roots.reduce((sum, root) => sum + JSON.stringify(root, null, indent).length, lineEnds);
}

/** A contestant that applies one rule, and fails unless the text is as long as `change` makes it. */
function editing({ rule, change, keepLayout }) {
  return async (input) => {
    const { chunks, path, indent, documents, times } = input;
    const library = await import('@x/json-handler');
    const expected = lengthAfter(input, change, keepLayout) * times;
    return async () => {
      let length = 0;
      for (let round = 0; round < times; round++) {
        const rules = { [path]: rule(library) };
        const pieces = library.transform(chunks, rules, { indent, documents, keepLayout });
        for await (const piece of pieces) length += piece.length;
      }
      if (length !== expected) throw new Error(`Wrote ${length} characters, not ${expected}`);
      return times;
    };
  };
}

export const REMOVAL = { rule: ({ REMOVE }) => REMOVE, change: deleteMember };

/** A suite that holds some edit to a plain removal of the same members. */
export function editSuite(title, edit, cases = removalCases) {
  return {
    title,
    against: '`REMOVE`',
    unit: 'byte',
    target: { atLeast: 0.8, aim: 1 },
    together: true,
    roundMilliseconds: 50,
    cases,
    ours: editing(edit),
    peers: { '`REMOVE`': editing(REMOVAL) },
  };
}
