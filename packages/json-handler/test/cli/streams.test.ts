import { setImmediate as nextTurn } from 'node:timers/promises';
import { constants, gunzipSync, gzipSync } from 'node:zlib';
import { afterEach, describe, expect, it, vi } from 'vitest';
import { outputStream, success, xJson } from '../support/command.js';
import { fileSaver } from '../support/folder.js';
import { chunked } from '../support/outcomes.js';

const save = fileSaver();
const saved = (content) => save('input', content);

const LINES = Array.from({ length: 3000 }, (_, n) => `"${n} ${'é'.repeat(200)}"\n`).join('');

/** Input without an end, which tells how far it was read. */
function endless() {
  const state = { chunks: 0, isClosed: false };
  async function* generate() {
    try {
      for (; ; state.chunks++) yield Buffer.from('1\n'.repeat(100));
    } finally {
      state.isClosed = true;
    }
  }
  return Object.assign(generate(), { state });
}

describe('files', () => {
  const text = '{"a":\r\n"é😀"}\r\n';

  it.each([
    ['UTF-8 with a mark', Buffer.from(`\ufeff${text}`)],
    ['UTF-16LE with a mark', Buffer.from(`\ufeff${text}`, 'utf16le')],
    ['UTF-16BE', Buffer.from(text, 'utf16le').swap16()],
    ['gzip of UTF-16', gzipSync(Buffer.from(`\ufeff${text}`, 'utf16le'))],
    ['gzip in two members', Buffer.concat([gzipSync(text.slice(0, 3)), gzipSync(text.slice(3))])],
    ['gzip padded with zeros', Buffer.concat([gzipSync(text), Buffer.alloc(9)])],
  ])('in %s are read by name, and a byte at a time', async (_kind, bytes) => {
    expect(await xJson(['select', '$.a', saved(bytes)])).toEqual(success('"é😀"\n'));
    expect(await xJson(['select', '$.a'], chunked(bytes, 1))).toEqual(success('"é😀"\n'));
  });

  it('are read whole when they fill the buffer more than once', async () => {
    for (const content of [LINES, gzipSync(LINES), gzipSync(LINES, { level: 0 })]) {
      expect(await xJson(['select', '$', saved(content)])).toEqual(success(LINES));
    }
  });

  it('of gzip give every line before data that is invalid', async () => {
    const sound = gzipSync(LINES, { finishFlush: constants.Z_SYNC_FLUSH });
    const file = saved(Buffer.concat([sound, Buffer.alloc(20, 0xff)]));
    const { status, out, err } = await xJson(['select', '$', file]);
    expect([status, out === LINES, err]).toEqual([1, true, expect.stringContaining('damaged')]);
  });

  it('of gzip give all that they have before they are cut short', async () => {
    const cut = gzipSync(LINES).subarray(0, 5000);
    const readable = gunzipSync(cut, { finishFlush: constants.Z_SYNC_FLUSH }).toString();
    expect(await xJson(['select', '$'], cut)).toEqual({
      status: 1,
      out: readable.slice(0, readable.lastIndexOf('\n') + 1),
      err: 'x-json: standard input: The gzip data is cut short\n',
    });
  });
});

describe('the output', () => {
  const failing = (code) =>
    outputStream({ onWrite: (done) => done(Object.assign(new Error('disk full'), { code })) });

  it('ends the reading quietly when its pipe closes', async () => {
    const input = endless();
    const { status, err } = await xJson(['select', '$'], input, { stdout: failing('EPIPE') });
    expect([status, err, input.state.isClosed]).toEqual([0, '', true]);
  });

  it('reports any other failure', async () => {
    expect(await xJson(['select', '$'], '1', { stdout: failing('ENOSPC') })).toMatchObject({
      status: 1,
      err: 'x-json: The output cannot be written: disk full\n',
    });
  });

  it('holds up the reading while it is not taken', async () => {
    const input = endless();
    let release;
    const stdout = outputStream({ onWrite: (done) => (release ? done() : (release = done)) });
    const running = xJson(['select', '$', '--limit', '1000'], input, { stdout });
    while (!release) await nextTurn();
    await nextTurn();
    expect(input.state.chunks).toBeLessThan(3);
    release();
    expect(await running).toEqual(success('1\n'.repeat(1000)));
  });

  it.each([
    ['plain', Buffer.from('1\n')],
    ['gzip', gzipSync('1\n', { finishFlush: constants.Z_SYNC_FLUSH })],
  ])('shows a match of %s input before more comes', async (_kind, chunk) => {
    const stdout = outputStream();
    async function* input() {
      yield chunk;
      while (stdout.text === '') await nextTurn();
    }
    expect((await xJson(['select', '$'], input(), { stdout })).out).toBe('1\n');
  });
});

describe('progress', () => {
  afterEach(() => vi.restoreAllMocks());

  function check(millisecondsPerLook, isTTY) {
    let now = 0;
    vi.spyOn(performance, 'now').mockImplementation(() => (now += millisecondsPerLook));
    return xJson(['check', saved(' '.repeat(2 ** 21 - 1) + 1)], '', {
      stderr: outputStream({ isTTY }),
    });
  }

  it('shows on a terminal, and is erased at the end', async () => {
    expect((await check(1000, true)).err.split('\r\x1b[K')).toEqual([
      '',
      'Read 1 MB of 2 MB (50%)',
      'Read 2 MB of 2 MB (100%)',
      '',
    ]);
  });

  it('does not show for a quick job, or in a log', async () => {
    expect((await check(1, true)).err).toBe('');
    expect((await check(1000, false)).err).toBe('');
  });
});
