// Compares with jsonc-parser, which edits the settings of VS Code, on files of installed packages.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { REMOVE, setTo, transform } from '@x/json-handler';
import { applyEdits, modify, parse } from 'jsonc-parser';
import { expect, it } from 'vitest';
import { textOf } from '../support/outcomes.js';

const STORE = new URL('../../../../node_modules/.pnpm/node_modules/', import.meta.url);

const textsOf = (file) =>
  readdirSync(STORE)
    .map((name) => new URL(`${name}/${file}`, STORE))
    .filter(existsSync)
    .map((url) => readFileSync(url, 'utf8'));
const everyTenth = (_, index) => index % 10 === 0;
const texts = [...textsOf('package.json').filter(everyTenth), ...textsOf('tsconfig.json')];

const layouts = {
  'as they are': (text) => text,
  'with tabs and CRLF': (text) => {
    const [, unit = ' '] = /\n( +)"/.exec(text) ?? [];
    return text
      .replace(/^ +/gm, (indent) => indent.replaceAll(unit, '\t'))
      .replace(/\r?\n/g, '\r\n');
  },
  'with one-line arrays and an empty object': (text) =>
    text
      .replace(/\[\n[^[\]{}/]*\]/g, (array) => array.replace(/\s+/g, ' '))
      .replace(/^\{(\r?\n[ \t]+)/, '{$1"empty": {},$1'),
};

/** Each has keys and a value, or none to remove the member. */
function editsOf(root) {
  const names = Object.keys(root);
  const objects = names.filter((name) => root[name]?.constructor === Object);
  return [
    [[names[0]]],
    [[names[names.length >> 1]]],
    [[names.at(-1)]],
    [[names[0]], 'new'],
    [['added', 'inner'], { list: [1, 2], none: {} }],
    ...objects.slice(0, 2).map((name) => [[name, 'added'], true]),
  ];
}

const linesOf = (text) => text.split('\n').map((line) => line.replace(/,(?=\s*($|\/))/, ''));

function linesLost(before, after) {
  const left = new Set(linesOf(after));
  return linesOf(before).filter((line) => !left.has(line)).length;
}

it.each(Object.entries(layouts))('edits files %s as modify does', async (_, layOut) => {
  let identical = 0;
  for (const text of texts.map(layOut)) {
    const [, eol = '\n', indent = '  '] = /(\r?\n)([ \t]+)"/.exec(text) ?? [];
    const insertSpaces = indent[0] === ' ';
    const formattingOptions = { eol, insertSpaces, tabSize: insertSpaces ? indent.length : 4 };
    const isRegular =
      JSON.stringify(parse(text), null, indent).replaceAll('\n', eol) === text.trim();
    for (const [keys, value] of editsOf(parse(text))) {
      const path = `$${keys.map((key) => `[${JSON.stringify(key)}]`).join('')}`;
      const rules = { [path]: value === undefined ? REMOVE : setTo(value) };
      const ours = await textOf(transform(text, rules, { syntax: 'jsonc', keepLayout: true }));
      const theirs = applyEdits(text, modify(text, keys, value, { formattingOptions }));
      const errors = [];
      expect(parse(ours, errors, { allowTrailingComma: true })).toEqual(parse(theirs));
      expect(errors).toEqual([]);
      // It also lays out the lines around an edit anew, and drops comments there.
      if (isRegular) expect(ours).toBe(theirs);
      else expect(linesLost(text, ours), ours).toBeLessThanOrEqual(linesLost(text, theirs));
      if (ours === theirs) identical++;
    }
  }
  expect(identical).toBeGreaterThan(100);
});
