import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync, truncateSync, writeFileSync } from 'node:fs';
import { writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { constants, deflateRawSync, gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { afterAll, describe, expect, it } from 'vitest';
import { z } from 'zod';
import { IdleJsonHandler, parseStream, select, transform } from '../../src/index.js';
import { lineRanges, openFile } from '../../src/node/index.js';

const folder = mkdtempSync(join(tmpdir(), 'files-'));
afterAll(() => rmSync(folder, { recursive: true }));

let files = 0;
function saved(content) {
  const file = join(folder, `${files++}.jsonl`);
  writeFileSync(file, content);
  return file;
}

function piped(content) {
  const pipe = join(folder, `${files++}.pipe`);
  execFileSync('mkfifo', [pipe]);
  // A reader that stops early breaks the pipe.
  writeFile(pipe, content).catch(() => {});
  return pipe;
}

async function outcomeOf(source) {
  const values = [];
  try {
    for await (const value of source) values.push(value);
    return { values };
  } catch (error) {
    return { values, error };
  }
}

const lines = { documents: 'lines' };
const numbers = (count) => Array.from({ length: count }, (_, n) => n);
const linesOf = (count) =>
  numbers(count)
    .map((n) => `{"n":${n}}\n`)
    .join('');
const read = (part) => outcomeOf(select(openFile(part), '$.n', lines));

describe('openFile', () => {
  const text = linesOf(60_000);

  it.each([
    ['plain', text],
    ['with a mark', `\ufeff${text}`],
    ['CRLF', text.replaceAll('\n', '\r\n')],
    ['without a last line feed', text.trimEnd()],
    ['UTF-16', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['gzip', gzipSync(text)],
    ['gzip in two members', Buffer.concat([gzipSync(text.slice(0, 99)), gzipSync(text.slice(99))])],
  ])('reads a file that is %s, whole and in ranges', async (kind, content) => {
    const file = saved(content);
    expect((await read(pathToFileURL(file))).values.join()).toBe(numbers(60_000).join());
    const ranges = await lineRanges(file, { size: 300_000 });
    expect(ranges.length).toBe(/gzip|UTF-16/.test(kind) ? 1 : 3);
    const parts = await Promise.all(JSON.parse(JSON.stringify(ranges)).map(read));
    expect(parts.flatMap(({ values }) => values).join()).toBe(numbers(60_000).join());
  });

  it('opens at the first read, anew for each reader, and gives chunks that can be kept', async () => {
    const file = join(folder, 'late.jsonl');
    const source = openFile(file);
    expect((await outcomeOf(source)).error).toMatchObject({ code: 'ENOENT', file });
    writeFileSync(file, text);
    expect(Buffer.concat((await outcomeOf(source)).values).toString()).toBe(text);
  });

  it('gives every whole line of a cut gzip file, and then names the file', async () => {
    const cut = gzipSync(text).subarray(0, 70_000);
    const whole = gunzipSync(cut, { finishFlush: constants.Z_SYNC_FLUSH }).toString().split('}');
    const file = saved(cut);
    const { values, error } = await read(file);
    expect(values.length).toBe(whole.length - 1);
    expect(error.message).toBe(`${file}: The gzip data is cut short`);
  });

  describe.each([
    ['a file', saved],
    ['a pipe', piped],
  ])('from %s', (kind, pathWith) => {
    it.skipIf(kind === 'a pipe' && process.platform === 'win32').each([3, 300, 9000, 150_000])(
      'gives all %i lines before invalid compressed data',
      async (count) => {
        const header = gzipSync('').subarray(0, 10);
        const sound = deflateRawSync(linesOf(count), { finishFlush: constants.Z_SYNC_FLUSH });
        // A writer was killed, and the next one has appended to its file.
        const members = [gzipSync(linesOf(2)), header, sound, gzipSync(linesOf(5))];
        const file = pathWith(Buffer.concat(members));
        const { values, error } = await read(file);
        expect(values.join()).toBe([...numbers(2), ...numbers(count)].join());
        expect(error.message).toBe(`${file}: The gzip data is damaged: invalid block type`);
      },
    );
  });

  it('names the file once in the errors of each reader', async () => {
    const file = saved('[1, ?]');
    const errors = [
      (await outcomeOf(select(openFile(file), '$[*]'))).error,
      (await outcomeOf(transform(openFile(file), {}))).error,
      await parseStream(openFile(file), new IdleJsonHandler()).catch((error) => error),
    ];
    for (const error of errors) {
      expect(error).toMatchObject({ name: 'JsonSyntaxError', file, column: 5 });
      expect(error.message.split(file)).toEqual(['', expect.any(String)]);
      expect(error.stack).toContain(error.message);
    }
    expect((await read(folder)).error.message).toContain(folder);
  });

  it('refuses a range that the file no longer holds', async () => {
    const file = saved(linesOf(10));
    const [, range] = await lineRanges(file, { size: 40 });
    truncateSync(file, 56);
    const { values, error } = await read(range);
    expect(values).toEqual([5, 6]);
    expect(error.message).toBe(`${file}: The file ends before offset 80, where the range does`);
  });

  it.runIf(process.platform === 'linux')('closes the file at a break and an error', async () => {
    const before = readdirSync('/proc/self/fd').length;
    for (const content of [text, gzipSync(text), `?${text}`]) {
      const values = select(openFile(saved(content)), '$.n', lines);
      await values.next().catch(() => {});
      await values.return();
    }
    expect(readdirSync('/proc/self/fd').length).toBe(before);
  });

  it('checks its argument at the call', () => {
    expect(() => openFile(3)).toThrow('openFile: file must be a path or a file URL, got 3');
    expect(() => openFile({ file: 'a', start: 5, end: 4 })).toThrow(RangeError);
    expect(() => openFile({ file: 'a' })).toThrow('start must be');
  });
});

describe('lineRanges', () => {
  async function findingsIn(parts) {
    const findings = [];
    const note = ({ message, line, column, offset }) =>
      findings.push([message, line, column, offset]);
    for (const part of parts) {
      const options = { ...lines, onInvalidLine: note, schema: z.number(), onInvalidMatch: note };
      findings.push(...(await outcomeOf(select(openFile(part), '$.n', options))).values);
    }
    return findings.map(String).sort();
  }

  it('gives the values and errors of the whole file, wherever it cuts', async () => {
    const line = fc.constantFrom(
      '{"n":1}',
      '{"n":"é"}',
      '{"n":',
      '',
      '{"n":2}\r',
      '\ufeff{"n":3}',
      '1\0',
      '\0\0{}',
    );
    await fc.assert(
      fc.asyncProperty(fc.array(line), fc.integer({ min: 1, max: 30 }), async (rest, size) => {
        const file = saved(['{"n":0}', ...rest].join('\n'));
        expect(await findingsIn(await lineRanges(file, { size }))).toEqual(
          await findingsIn([file]),
        );
      }),
    );
  });

  it('places an error far into the file, also after the file was rewritten', async () => {
    const file = saved('');
    for (const count of [250_000, 240_000]) {
      writeFileSync(file, `${linesOf(count)}{"n":?}\n`);
      const { error } = await read((await lineRanges(file, { size: 100_000 })).at(-1));
      expect(error.line).toBe(count + 1);
      expect(error.message).toBe((await read(file)).error.message);
    }
  });

  it('keeps a long line whole, and has no range for an empty file', async () => {
    const ranges = await lineRanges(saved(`"${'x'.repeat(50_000)}"\n1\n`), { size: 10 });
    expect(ranges.map(({ end }) => end)).toEqual([50_003, 50_005]);
    expect(await lineRanges(saved(''))).toEqual([]);
  });

  it('refuses what it cannot cut', async () => {
    expect(() => lineRanges('a', { size: 0 })).toThrow(RangeError);
    await expect(lineRanges(folder)).rejects.toThrow(`${folder}: Only a regular file`);
    await expect(lineRanges(join(folder, 'none'))).rejects.toMatchObject({ code: 'ENOENT' });
  });
});
