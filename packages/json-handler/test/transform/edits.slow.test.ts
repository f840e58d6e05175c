import { KEEP, parse, REMOVE, ReplaceJsonHandler, TextJsonHandler } from '@x/json-handler';
import fc from 'fast-check';
import { findNodeAtLocation, parse as parseJsonc, parseTree } from 'jsonc-parser';
import { expect, it } from 'vitest';
import { editTree, pathOf, rulesOf } from './edit-model.js';
import { byTransform } from './outcome.js';

const RUNS = { numRuns: Number(process.env.RUNS ?? 600) };
const name = fc.constantFrom('a', 'b', 'c', 'é');
const BLANKS = ['', '', '', ' ', '  ', '\t', '\n', '\n  ', '\r\n\t', '\r', '\n\n'];
const COMMENTS = ['/*#*/', ' /** #, "*/ ', '/* #\n * // é\r\n*/', ' // #, /*\n', '//#😀\r\n  '];
const SCALARS = ['1', '-1.50e3', 'true', 'null', '""', '"\\u00e9\\/ // 😀"', '": ,]"'];

/** Text with gaps made of some pieces. Each `#` in a comment becomes a number of its own. */
function documents(pieces, hasTrailingCommas) {
  const gap = fc.array(fc.constantFrom(...pieces), { maxLength: 2 }).map((all) => all.join(''));
  const padded = (text) => fc.tuple(gap, text, gap).map((parts) => parts.join(''));
  const trailing = fc.constantFrom('', hasTrailingCommas ? ',' : '');
  const within = (open, members, close) =>
    fc
      .tuple(members, trailing, gap)
      .map(([all, comma, end]) => open + all.join() + (all.length > 0 ? comma : '') + end + close);
  const object = (value) => {
    const member = fc.tuple(name, gap, gap, value);
    const members = fc.uniqueArray(member, { selector: ([key]) => key });
    const spell = ([key, before, after, text]) =>
      `${before}"${key.replace('c', '\\u0063')}"${after}:${text}`;
    return within(
      '{',
      members.map((all) => all.map(spell)),
      '}',
    );
  };
  const containers = (value) =>
    fc.oneof(object(value), object(value), within('[', fc.array(value, { maxLength: 4 }), ']'));
  const scalar = fc.constantFrom(...SCALARS);
  const values = (depth) =>
    padded(depth === 0 ? scalar : fc.oneof(scalar, containers(values(depth - 1))));
  return padded(containers(values(2))).map((text) => {
    let count = 0;
    return text.replaceAll('#', () => `<${count++}>`);
  });
}

const jsonc = documents([...BLANKS, ...COMMENTS], true);
const plain = documents(BLANKS, false);
const newValue = fc.constantFrom(7, 'x\n', {}, [1, { k: [] }], { k: { l: null }, m: '": ' });
const edit = fc
  .tuple(
    fc.constantFrom(
      ...['$', '$', '$', '$.*', '$.*.*', '$[0]', '$[-1]', '$..[-2:]', '$..a', '$..b', '$..[1]'],
      ...['$[?@.a]', '$..[?@ == 1]', '$..[?@.b]', '$..*'],
    ),
    fc.array(name, { maxLength: 2 }),
    fc.oneof(
      { weight: 3, arbitrary: fc.constant(['remove']) },
      { weight: 3, arbitrary: fc.tuple(fc.constant('set'), newValue) },
      { weight: 2, arbitrary: fc.tuple(fc.constant('rename'), name) },
      fc.tuple(fc.constant('call'), fc.oneof(fc.constantFrom(KEEP, REMOVE), newValue)),
      fc.constant(['keep']),
    ),
  )
  .map(([start, names, [type, argument]]) => ({ start, names, type, argument }));
const edits = fc.uniqueArray(edit, { selector: pathOf, minLength: 1, maxLength: 3 });
const cuts = fc.array(fc.integer({ min: 1, max: 30 }), { minLength: 1, maxLength: 5 });

function cut(text, sizes) {
  const bytes = Buffer.from(text);
  const chunks = [];
  for (let at = 0; at < bytes.length; at += chunks.at(-1).length) {
    chunks.push(bytes.subarray(at, at + sizes[chunks.length % sizes.length]));
  }
  return chunks;
}

function read(text) {
  const errors = [];
  const value = parseJsonc(text, errors, { allowTrailingComma: true, allowEmptyContent: true });
  expect(errors, text).toEqual([]);
  return value;
}

const REFUSED = { code: expect.stringMatching(/^(schema|duplicate-name)$/) };
const keeping = { syntax: 'jsonc', documents: 'many', keepLayout: true };

it('gives the input back, byte for byte, where no rule matches', async () => {
  const idle = fc.constantFrom({}, { '$..z': REMOVE }, { '$..[?@.z]': () => 1, '$..[-1]': KEEP });
  const texts = fc.tuple(fc.constantFrom('', '\ufeff'), jsonc, fc.oneof(jsonc, fc.constant('')));
  const property = fc.asyncProperty(texts, idle, cuts, async (parts, rules, sizes) => {
    const text = parts.join('');
    expect(await byTransform(cut(text, sizes), rules, keeping)).toEqual({ text });
  });
  await fc.assert(property, { numRuns: RUNS.numRuns / 3 });
});

it('makes of the text what the rules make of a tree, in transform and in the handler', async () => {
  const indents = fc.constantFrom(undefined, 2);
  const property = fc.asyncProperty(
    jsonc,
    edits,
    cuts,
    indents,
    async (text, all, sizes, indent) => {
      const model = editTree(read(text), all);
      const options = { syntax: 'jsonc', indent, required: true };
      const streamed = await byTransform(cut(text, sizes), rulesOf(all), options);
      const handler = new ReplaceJsonHandler(new TextJsonHandler({ indent }), rulesOf(all));
      const handled = () => parse(text, handler, { syntax: 'jsonc' });
      if (model === undefined) {
        expect(streamed.error).toMatchObject(REFUSED);
        return void expect(handled).toThrow(expect.objectContaining({ code: streamed.error.code }));
      }
      expect(streamed.text).toBe(handled());
      expect(JSON.stringify(read(streamed.text))).toBe(JSON.stringify(model.value));
      const isUnmatched = model.unmatched.size > 0 && model.value !== undefined;
      expect(streamed.error?.code).toBe(isUnmatched ? 'not-found' : undefined);
    },
  );
  await fc.assert(property, RUNS);
});

it('keeps plain JSON plain', async () => {
  const property = fc.asyncProperty(plain, edits, cuts, async (text, all, sizes) => {
    const model = editTree(JSON.parse(text), all);
    fc.pre(model?.value !== undefined);
    const edited = await byTransform(cut(text, sizes), rulesOf(all), { keepLayout: true });
    expect(JSON.stringify(JSON.parse(edited.text))).toBe(JSON.stringify(model.value));
  });
  await fc.assert(property, RUNS);
});

it('loses no comment but in a value that goes, or on its line, however the text is cut', async () => {
  const property = fc.asyncProperty(jsonc, edits, cuts, async (text, all, sizes) => {
    const model = editTree(read(text), all);
    const edited = await byTransform(cut(text, sizes), rulesOf(all), keeping);
    if (model === undefined) return void expect(edited.error).toMatchObject(REFUSED);
    expect(edited).toEqual(await byTransform(text, rulesOf(all), keeping));
    expect(JSON.stringify(read(edited.text))).toBe(JSON.stringify(model.value));

    const tree = parseTree(text, [], { allowTrailingComma: true });
    const spanOf = ({ offset, length }) => [offset, offset + length];
    const linesOf = (node) => {
      const [start, end] = spanOf(node.parent?.type === 'property' ? node.parent : node);
      return [text.slice(0, start).search(/[^\r\n]*$/), end + text.slice(end).search(/[\r\n]|$/)];
    };
    const spans = [
      ...model.replaced.map((keys) => spanOf(findNodeAtLocation(tree, keys))),
      ...model.removed.map((keys) => linesOf(findNodeAtLocation(tree, keys))),
    ];
    for (const { 0: comment, index } of text.matchAll(/<\d+>/g)) {
      const mayGo = spans.some(([start, end]) => index >= start && index < end);
      if (!mayGo) expect(edited.text).toContain(comment);
    }
  });
  await fc.assert(property, RUNS);
});
