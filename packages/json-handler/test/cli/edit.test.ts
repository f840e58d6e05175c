import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { gunzipSync, gzipSync } from 'node:zlib';
import { afterEach, beforeEach, describe, expect, it } from 'vitest';
import { success, xJson } from '../support/command.js';

describe('x-json edit', () => {
  it.each([
    [['--remove', '$.b', '--rename', '$.a=c=d'], '{ "c=d": [{"k": "]="}] } // c\n'],
    [['--set', '$.a[?@.k == "]="].n=1.10'], '{ "a": [{"k": "]=", "n": 1.10}], "b": 1.0 } // c\n'],
    [
      ['--set', '$.a={ "b":1E+400 ,"2":"\\u00e9\\/\\", :","1":[ ],"b":-0.0}'],
      '{ "a": {"b": 1E+400, "2": "\\u00e9\\/\\", :", "1": [], "b": -0.0}, "b": 1.0 } // c\n',
    ],
    [
      ['--indent', '1', '--remove', '$.a', '--set', '$.c.d={"2":[1],"1":{}}'],
      '{\n "b": 1.0,\n "c": {\n  "d": {\n   "2": [\n    1\n   ],\n   "1": {}\n  }\n }\n}\n',
    ],
    [['--rename', '$.a=c', '--remove', '$..a'], '{ "b": 1.0 } // c\n'],
    [['--indent', '0'], '{"a":[{"k":"]="}],"b":1.0}\n'],
    [['--indent', '1', '--remove', '$.a'], '{\n "b": 1.0\n}\n'],
  ])('%j', async (flags, expected) => {
    const input = '{ "a": [{"k": "]="}], "b": 1.0 } // c\n';
    expect(await xJson(['edit', '--jsonc', ...flags], input)).toEqual(success(expected));
  });

  it.each([
    [['--set', '$.a=Ada'], '{}', 2, /A string needs quotes/],
    [['--rename', '$.a'], '{}', 2, /PATH=NAME/],
    [['--remove', '$.a', '--set', '$.a=1'], '{}', 2, /two rules/],
    [['--remove', 'a'], '{}', 2, /The path/],
    [['--remove', '$'], '{}', 2, /a path inside a document/],
    [['--in-place'], '{}', 2, /needs a file/],
    [['--remove', '$.pasword'], '{"password":1}', 1, /has no "pasword"; it has "password"/],
    [['--indent', '2'], '', 1, /no document/],
  ])('refuses %j on %j', async (flags, input, status, message) => {
    const err = expect.stringMatching(message);
    expect(await xJson(['edit', ...flags], input)).toMatchObject({ status, err });
  });
});

describe('x-json edit --in-place', () => {
  let folder;
  let file;
  beforeEach(() => {
    folder = fs.mkdtempSync(join(tmpdir(), 'edit-'));
    file = join(folder, 'a.json');
  });
  afterEach(() => fs.rmSync(folder, { recursive: true }));

  async function edited(bytes, ...flags) {
    fs.writeFileSync(file, bytes);
    expect(await xJson(['edit', file, '--in-place', ...flags])).toEqual(success(''));
    return fs.readFileSync(file);
  }

  it.each([
    ['UTF-8', (text) => Buffer.from(text)],
    ['UTF-8 with a mark', (text) => Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE with a mark', (text) => Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16BE', (text) => Buffer.from(text, 'utf16le').swap16()],
  ])('keeps %s, also inside gzip and with a new layout', async (_, encode) => {
    const before = encode('{ "é": 1 }\r\n');
    expect(await edited(before, '--set', '$.é="😀"')).toEqual(encode('{ "é": "😀" }\r\n'));
    expect(gunzipSync(await edited(gzipSync(before), '--indent', '0'))).toEqual(
      encode('{"é":1}\n'),
    );
  });

  it.each([
    ['windows-1252', '\x80\xe9', '€', '\x80'],
    ['shift_jis', '\x83\x5c', '日é', '\x93\xfa\\u00e9'],
    ['euc-jp', '\x8f\xb0\xa1', '日', '\xc6\xfc'],
  ])('keeps %s, and escapes what that lacks', async (label, old, added, spelled) => {
    const before = Buffer.from(`{"a":"${old}"}`, 'latin1');
    const after = await edited(before, '--encoding', label, '--set', `$.b="${added}"`);
    expect(after.toString('latin1')).toBe(`{"a":"${old}","b":"${spelled}"}`);
  });

  it('keeps the mode and a link', async () => {
    const link = join(folder, 'link');
    fs.writeFileSync(file, '{}');
    fs.chmodSync(file, 0o664);
    fs.symlinkSync('a.json', link);
    expect(await xJson(['edit', link, '--in-place', '--set', '$.a=1'])).toEqual(success(''));
    expect(fs.readFileSync(file, 'utf8')).toBe('{"a":1}');
    expect([fs.readlinkSync(link), fs.statSync(file).mode & 0o777]).toEqual(['a.json', 0o664]);
  });

  it.each([
    ['{"a":1, "b":', /cut short|ends/],
    ['{"b":1}', /has no "a"/],
    [gzipSync('{"b":1}'), /has no "a"/],
    [gzipSync('{"a":1}').subarray(0, -3), /gzip data is cut short/],
  ])('leaves all as it was after a failure, %#', async (content, message) => {
    fs.writeFileSync(file, content);
    const result = await xJson(['edit', file, '--in-place', '--remove', '$.a']);
    expect(result).toMatchObject({ status: 1, err: expect.stringMatching(message) });
    expect([fs.readdirSync(folder), fs.readFileSync(file)]).toEqual([
      ['a.json'],
      Buffer.from(content),
    ]);
  });
});
