// Holds revive to a model that works on a tree, with the paths of json-p3 and the places of jsonc-parser.
import {
  parse,
  parseValue,
  SelectJsonHandler,
  selectSync,
  ValueJsonHandler,
} from '@x/json-handler';
import fc from 'fast-check';
import { parseTree } from 'jsonc-parser';
import { expect, it } from 'vitest';
import { chunkSizes, cut } from '../../fuzz/inputs.js';
import { denseValue, queryPath } from '../../fuzz/queries.js';
import { reference } from '../paths/reference.js';

const plainPath = fc.constantFrom('$', '$.*', '$..*', '$..a', '$.*.b', '$[0]', '$..[1:]', '$.a..é');
const anyPath = fc.oneof(plainPath, plainPath, queryPath);
const rulePaths = fc.uniqueArray(anyPath, { minLength: 1, maxLength: 3 });
const poison = fc.constantFrom(undefined, 1, 'a', null);
const textsOf = (...spellings) =>
  fc
    .tuple(denseValue, fc.constantFrom(0, 1), fc.constantFrom(...spellings))
    .map(([value, indent, ab]) => JSON.stringify(value, null, indent).replaceAll('"ab":', ab));

/** Each wraps its value with its number and the keys, so a result shows all calls that made it. */
const rulesOf = (paths, bad, onCall = () => {}) =>
  Object.fromEntries(
    paths.map((path, rule) => [
      path,
      (value, keys) => {
        onCall(keys);
        if (value === bad) throw keys;
        return { rule, value, keys };
      },
    ]),
  );

const placesOf = (path, data) =>
  new Set(reference.query(path, data).nodes.map(({ location }) => JSON.stringify(location)));

/** The members of a node that count, in the order of the built value. */
function membersOf(node, duplicateNames) {
  if (node.type === 'array') return node.children.map((child, index) => [index, child]);
  const members = {};
  for (const [name, child] of node.children.map(({ children }) => children)) {
    if (duplicateNames === 'last' || !(name.value in members)) members[name.value] = child;
  }
  return Object.entries(members);
}

function modelOf(text, revive, duplicateNames = 'last') {
  const build = (node, keys, finish) => {
    if (node.children === undefined) return finish(node.value, keys, node);
    const value = node.type === 'array' ? [] : {};
    for (const [key, child] of membersOf(node, duplicateNames)) {
      value[key] = build(child, [...keys, key], finish);
    }
    return finish(value, keys, node);
  };
  const root = parseTree(text);
  const data = build(root, [], (value) => value);
  const rules = Object.entries(revive).map(([path, rule]) => [placesOf(path, data), rule]);
  const apply = (value, keys, { offset }) => {
    const [, rule] = rules.find(([places]) => places.has(JSON.stringify(keys))) ?? [];
    try {
      return rule ? rule(value, keys) : value;
    } catch (cause) {
      throw { cause, offset, line: text.slice(0, offset).split('\n').length };
    }
  };
  const nodes = [];
  build(root, [], (_value, keys, node) => nodes.push({ keys, node }));
  return (path) => {
    const places = placesOf(path, data);
    return nodes
      .filter(({ keys }) => places.has(JSON.stringify(keys)))
      .sort((a, b) => a.node.offset - b.node.offset)
      .map(({ keys, node }) => outcomeOf(() => build(node, keys, apply)));
  };
}

const failureOf = ({ cause, offset, line }) => ({ cause, offset, line });

function outcomeOf(run) {
  try {
    return { value: run() };
  } catch (error) {
    if (error.cause === undefined) throw error;
    return failureOf(error);
  }
}

it('revives a document as the model does, call by call, whatever names repeat', () => {
  const texts = textsOf('"ab":', '"a":', '"\\u0061":');
  const repeats = fc.constantFrom('last', 'first');
  fc.assert(
    fc.property(texts, rulePaths, poison, repeats, chunkSizes, (...inputs) => {
      const [text, paths, bad, duplicateNames, sizes] = inputs;
      const traceOf = (load) => {
        const calls = [];
        return [load(rulesOf(paths, bad, (keys) => calls.push(keys))), calls];
      };
      const expected = traceOf((revive) => modelOf(text, revive, duplicateNames)('$')[0]);
      for (const load of [
        (options) => parseValue(text, options),
        (options) => parseValue(cut(text, sizes), options),
        (options) => parseValue(text, { ...options, numbers: Number, syntax: 'jsonc' }),
        (options) => parse(cut(text, sizes), new ValueJsonHandler(options)),
      ]) {
        const found = traceOf((revive) => outcomeOf(() => load({ revive, duplicateNames })));
        expect(found).toEqual(expected);
      }
    }),
    { numRuns: 200 },
  );
});

it('revives matches as the model does, and each value once', () => {
  fc.assert(
    fc.property(textsOf('"ab":'), anyPath, rulePaths, poison, chunkSizes, (...inputs) => {
      const [text, path, paths, bad, sizes] = inputs;
      const expected = modelOf(text, rulesOf(paths, bad))(path);
      const EventHandler = class extends SelectJsonHandler {};
      for (const run of [
        (options, keep) => {
          for (const value of selectSync(cut(text, sizes), path, options)) keep({ value });
        },
        (options, keep) =>
          parse(text, new EventHandler(path, ({ value }) => keep({ value }), options)),
      ]) {
        const [found, calls] = [[], []];
        const revive = rulesOf(paths, bad, (keys) => calls.push(JSON.stringify(keys)));
        const onInvalidMatch = (error) => found.push(failureOf(error));
        run({ revive, onInvalidMatch }, (outcome) => found.push(outcome));
        expect(found).toEqual(expected);
        expect(new Set(calls).size).toBe(calls.length);
      }
    }),
    { numRuns: 200 },
  );
});
