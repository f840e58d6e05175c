import { constants, crc32, gunzipSync, gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { crc32ByTable } from '../../src/node/crc32.js';
import { unpacked } from '../../src/node/gzip.js';
import { xJson } from '../support/command.js';

const LINES = Array.from({ length: 3000 }, (_, n) => `{"n":${n}}\n`).join('');
const MEMBER = gzipSync(LINES);

/** Fills one buffer again and again, as the reader of a file does. */
async function* reusing(bytes, size) {
  const buffer = Buffer.alloc(size);
  for (let at = 0; at < bytes.length; at += size) {
    yield buffer.subarray(0, bytes.copy(buffer, 0, at, at + size));
  }
}

async function outcomeOf(bytes, size) {
  const outcome = { text: '', code: undefined };
  try {
    for await (const chunk of unpacked(reusing(bytes, size))) outcome.text += Buffer.from(chunk);
  } catch (error) {
    outcome.code = error.code;
  }
  return outcome;
}

function flipped(bytes, index, bits = 1) {
  const copy = Buffer.from(bytes);
  copy[index < 0 ? copy.length + index : index] ^= bits;
  return copy;
}

/** A member whose header has an extra field, a name, a comment and a checksum. */
function withFullHeader(text) {
  const plain = gzipSync(text);
  const header = Buffer.concat([
    flipped(plain, 3, 30).subarray(0, 10),
    Buffer.from('\x02\0\0xname\0note\0'),
  ]);
  const check = Buffer.alloc(2);
  check.writeUInt16LE(crc32(header) & 0xffff);
  return Buffer.concat([header, check, plain.subarray(10)]);
}

it.each([
  ['junk', Buffer.concat([MEMBER, Buffer.from('junk')])],
  ['a line feed', Buffer.concat([MEMBER, Buffer.from('\n')])],
  ['junk after padding', Buffer.concat([MEMBER, Buffer.from('\0\0[2]')])],
  ['a wrong checksum', flipped(MEMBER, -5)],
  ['a wrong length', flipped(MEMBER, -1)],
  ['a member of an unknown method', Buffer.concat([MEMBER, flipped(MEMBER, 2)])],
  ['a member with unknown flags', Buffer.concat([MEMBER, flipped(MEMBER, 3, 0x80)])],
  ['a member with a damaged header', Buffer.concat([MEMBER, flipped(withFullHeader('1'), 15)])],
  ['a member of invalid data', Buffer.concat([MEMBER, MEMBER.subarray(0, 10), Buffer.of(7)])],
])('x-json prints every match before it reports %s', async (_, bytes) => {
  for (const size of [500, MEMBER.length - 8, MEMBER.length, 0x10000]) {
    expect(await xJson(['select', '$'], reusing(bytes, size))).toEqual({
      status: 1,
      out: LINES,
      err: expect.stringContaining('The gzip data is damaged'),
    });
  }
});

it('unpacks what zlib does, wherever the file and its chunks are cut', async () => {
  const members = [withFullHeader('[1, 1, 1, 1]'), gzipSync(''), gzipSync('[2]', { level: 0 })];
  const file = Buffer.concat(members);
  for (let length = 2; length <= file.length; length++) {
    const cut = file.subarray(0, length);
    const text = gunzipSync(cut, { finishFlush: constants.Z_SYNC_FLUSH }).toString();
    const ends = [members[0].length, file.length - members[2].length, file.length];
    const code = ends.includes(length) ? undefined : expect.stringMatching(/^Z_/);
    for (const size of [1, 7, 1000]) expect(await outcomeOf(cut, size)).toEqual({ text, code });
  }
});

it('has the checksum of zlib where Node lacks it', () => {
  fc.assert(
    fc.property(fc.uint8Array({ minLength: 1 }), fc.nat(2 ** 32 - 1), (bytes, before) => {
      expect(crc32ByTable(bytes, before)).toBe(crc32(bytes, before));
    }),
  );
});
