// Advice is right or absent, and following it works.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { deflateSync, gzipSync } from 'node:zlib';
import {
  IdleJsonHandler,
  JsonParser,
  parseStream,
  parseValue,
  select,
  selectSync,
} from '@x/json-handler';
import { describe, expect, it, onTestFinished } from 'vitest';
import { reworded, wordsFor } from '../../src/errors/remedies.js';
import { openFile } from '../../src/node/index.js';
import { chunked, collect, errorOf, utf8, valuesOf } from '../support/outcomes.js';

const latin1 = (text) => Buffer.from(text, 'latin1');

/** The message, which must be the same in any chunks. */
function messageFor(input, options, path = '$') {
  const { message } = valuesOf(input, path, options).error;
  for (const size of [1, 3]) {
    expect(valuesOf(chunked(input, size), path, options).error.message).toBe(message);
  }
  return message;
}

describe('what stands in place of JSON is named', () => {
  it.each([
    ['data: {"a":1}\n\n', 'server-sent events'],
    ['event: message\ndata: {}', 'server-sent events'],
    [': ping\n', 'server-sent events'],
    ['window.x = [1];', 'script; take off its prefix'],
    ['window.YTD.tweets.part0 = [ {', 'script; take off its prefix'],
    ['var data = {}', 'script; take off its prefix'],
    ['module.exports = {}', 'script; take off its prefix'],
    ['export default {}', 'script; take off its prefix'],
    ['features={}', 'script; take off its prefix'],
    ['jQuery123_456({"a":1});', 'JSONP'],
    ['/**/ cb([1])', 'JSONP'],
    [")]}'\n[1]", 'running as a script'],
    ['for (;;);{}', 'running as a script'],
    ['while(1);[]', 'running as a script'],
    ['HTTP/1.1 200 OK\r\n', 'HTTP headers'],
    ['version https://git-lfs.github.com/spec/v1\n', 'Git LFS'],
    ['---\na: 1', 'YAML'],
    ['<?xml version="1.0"?>', 'XML'],
    ['None', "Python's None"],
    ['PK\x03\x04\x14\0', 'zip archive'],
    ['7z\xbc\xaf\x27\x1c', '7z archive'],
    ['Rar!\x1a\x07', 'RAR archive'],
    [`data.json${'\0'.repeat(91)}`, 'tar archive'],
    ['\x28\xb5\x2f\xfd\x04', 'zstd'],
    ['BZh91AY&SY', 'bzip2'],
    ['\xfd7zXZ\0', 'xz'],
    ['\x04\x22\x4d\x18', 'lz4'],
    [deflateSync('{}').toString('latin1'), 'zlib'],
    ['PAR1\x15\x04', 'Parquet'],
    ['SQLite format 3\0', 'SQLite'],
  ])('%j: %s', (start, name) => {
    const message = messageFor(latin1(start));
    expect(message).toContain(name);
    expect(message).not.toMatch(/file name|windows-1252/);
  });

  it.each([
    'Internal Server Error',
    'Not Found',
    'Too Many Requests',
    'forbidden',
    'id,name\n1,a',
    'See example.org\nfor more',
    '\x89PNG\r\n',
  ])('%j gets no advice', (text) => {
    for (const input of [text, latin1(text)]) expect(messageFor(input)).toMatch(/path \$\)$/);
  });

  it.each(['data.json', 'n.json', '2024-01-01.json', './my data', 'C:\\a', 'https://a.example/b'])(
    '%s is taken for a file name as a string, and never as bytes',
    (name) => {
      expect(messageFor(name)).toContain('never as a file name');
      expect(messageFor(utf8(name))).not.toContain('file name');
      expect(messageFor(utf8(name), { encoding: 'latin1' })).not.toContain('file name');
    },
  );

  it('on each line that is skipped', () => {
    const messages = [];
    const onInvalidLine = ({ message }) => messages.push(message);
    valuesOf(chunked('data: 1\n\ndata: 2', 2), '$', { documents: 'lines', onInvalidLine });
    expect(messages).toEqual(Array(2).fill(expect.stringContaining('server-sent events')));
  });

  it('from a stream, which is not waited for long', async () => {
    async function* thenSilence(...chunks) {
      yield* chunks;
      await new Promise(() => {});
    }
    const read = (source) => parseStream(source, new IdleJsonHandler());
    await expect(read(thenSilence('da', 'ta', ': '))).rejects.toThrow('server-sent events');
    await expect(read(thenSilence('oops'))).rejects.toMatchObject({ code: 'malformed', offset: 0 });
  });

  it('but write() throws at once', () => {
    expect(() => new JsonParser(new IdleJsonHandler()).write('d')).toThrow("Unexpected 'd'");
  });
});

describe('following the advice works', () => {
  const lines = { documents: 'lines' };
  const jsonc = { syntax: 'jsonc' };
  const many = { documents: 'many' };
  const skipping = { ...lines, onInvalidLine() {} };

  it.each([
    ['allowComments', '// see a.json\n[1]', {}, jsonc, '$[*]', [1]],
    ['allowComments', '[1 /* one */]', {}, jsonc, '$[*]', [1]],
    ['allowTrailingCommas', '[1,]', {}, jsonc, '$[*]', [1]],
    ['allowNonFinite', '[NaN]', {}, { allowNonFinite: true }, '$[*]', [NaN]],
    ['allowNonFinite', '[-Infinity]', {}, { allowNonFinite: true }, '$[*]', [-Infinity]],
    ['allowNonFinite', 'Infinity', {}, { allowNonFinite: true }, '$', [Infinity]],
    ['allowOverflow', '1e999', {}, { numbers: 'number' }, '$', [Infinity]],
    ['allowEmpty', ' ', {}, many, '$', []],
    ['readSeveral', '1\n2', {}, lines, '$', [1, 2]],
    ['readSeveralInLine', '1 2', lines, many, '$', [1, 2]],
    ['readAcrossLines', '{\n"a":1}\n{"a":2}', lines, many, '$.a', [1, 2]],
    ['readSequence', '\x1e1\n', {}, many, '$', [1]],
    ['readOneArray', '[\n{"a":1},\n{"a":2}\n]', lines, {}, '$[*]', [{ a: 1 }, { a: 2 }]],
    ['readOneArray', '\n[{"a":1},\n{"a":2}]', lines, {}, '$[*]', [{ a: 1 }, { a: 2 }]],
    ['nameCodePage', '"caf\xe9"', {}, { encoding: 'windows-1252' }, '$', ['café']],
    ['checkEncoding', '"\xff"', { encoding: 'shift_jis' }, { encoding: 'latin1' }, '$', ['ÿ']],
    ['raiseLimit', '[[1]]', { maxDepth: 1 }, { maxDepth: 2 }, '$[0]', [[1]]],
    ['selectParts', '[1,2]', { maxMatchSize: 3 }, { maxMatchSize: 3 }, '$[*]', [1, 2]],
    ...[1, 2, 3, 4, 70_000].map((count) => {
      return [
        'skipBadLines',
        `${'\0'.repeat(count)}{"a":1}\n{"a":2}\n`,
        lines,
        skipping,
        '$.a',
        [2],
      ];
    }),
  ])('%s (%#)', (remedy, text, options, advised, path, kept) => {
    const bytes = latin1(text);
    const error = errorOf(() => [...selectSync(bytes, '$', options)]);
    if (text.length < 100) expect(messageFor(bytes, options)).toBe(error.message);
    expect(reworded(error, { [remedy]: 'Other words' })).toMatch(/[^.]\. Other words$/);
    expect(error.message.includes("'many'")).toBe(wordsFor(remedy).includes("'many'"));
    expect(valuesOf(bytes, path, advised)).toEqual({ kept });
  });

  it('for gzip, where a missing file is reported', async () => {
    const folder = mkdtempSync(join(tmpdir(), 'gzip-'));
    onTestFinished(() => rmSync(folder, { recursive: true }));
    writeFileSync(join(folder, 'here.gz'), gzipSync('[7]'));
    expect(errorOf(() => parseValue(gzipSync('[7]'))).message).toContain('openFile(path)');
    const numbersIn = (name) => collect(select(openFile(join(folder, name)), '$[*]'));
    expect(await numbersIn('here.gz')).toEqual([7]);
    await expect(numbersIn('missing.gz')).rejects.toMatchObject({ code: 'ENOENT' });
  });
});

it('a stray byte after good UTF-8 is called damaged, also on a later line', () => {
  const bytes = Buffer.concat([utf8('"café"\n?\n"a'), latin1('\x80"')]);
  const messages = [];
  const onInvalidLine = ({ message }) => messages.push(message);
  valuesOf(bytes, '$', { documents: 'lines', onInvalidLine });
  const alone = messageFor(Buffer.concat([utf8('["é", "'), latin1('\xe9"]')]));
  for (const message of [messages[1], alone]) {
    expect(message).toContain('damaged');
    expect(message).not.toContain('windows-1252');
  }
});

it('zeros in step still tell UTF-16 and UTF-32', () => {
  expect(parseValue(latin1('\0"\x57\x30\0"'))).toBe('地');
  expect(messageFor(latin1('\0\0\0[\0\0\0]'))).toContain('UTF-32');
});
