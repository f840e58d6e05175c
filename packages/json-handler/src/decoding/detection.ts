import type { Remedy } from '../errors/remedies.js';

/** What the first bytes of the input turn out to be. */
export type Detection = { encoding: string } | { problem: string; remedy?: Remedy };

const GZIP = 'The input is compressed with gzip';
const UTF_32 = 'The input seems to be UTF-32, which cannot be read\nSave it as UTF-8';

/** Stands for any byte but zero. */
const SOME = -1;

type Signature = readonly [bytes: readonly number[], meaning: Detection];

const MARKS: readonly Signature[] = [
  [[0x1f, 0x8b], { problem: GZIP, remedy: 'gunzip' }],
  [[0xff, 0xfe, 0, 0], { problem: UTF_32 }],
  [[0, 0, 0xfe, 0xff], { problem: UTF_32 }],
  [[0xef, 0xbb, 0xbf], { encoding: 'utf-8' }],
  [[0xff, 0xfe], { encoding: 'utf-16le' }],
  [[0xfe, 0xff], { encoding: 'utf-16be' }],
];

/**
 * JSON begins with ASCII, so zeros give its encoding away. Zeros before UTF-8, as log rotation leaves
 * them, do not go on in step, so each signature reaches into the second character.
 */
const ZEROS: readonly Signature[] = [
  [[0, 0, 0, SOME, 0], { problem: UTF_32 }],
  [[SOME, 0, 0, 0], { problem: UTF_32 }],
  [[0, 0x22], { encoding: 'utf-16be' }],
  [[0, SOME, 0], { encoding: 'utf-16be' }],
  [[SOME, 0], { encoding: 'utf-16le' }],
];

/**
 * Tells the encoding as soon as the first bytes, five at most, leave no doubt. A byte-order mark
 * outranks the `declared` encoding, as it does on the web.
 */
export function detect(
  start: ArrayLike<number>,
  isWhole: boolean,
  declared: string | undefined,
): Detection | undefined {
  for (const signatures of declared === undefined ? [MARKS, ZEROS] : [MARKS]) {
    for (const [bytes, meaning] of signatures) {
      if (!agrees(start, bytes)) continue;
      if (start.length >= bytes.length) return meaning;
      if (!isWhole) return undefined;
      // A document of one character has no second.
      if (start[0] === 0 && start.length === bytes.length - 1 && start.length > 1) return meaning;
    }
  }
  return { encoding: declared ?? 'utf-8' };
}

function agrees(start: ArrayLike<number>, bytes: Signature[0]): boolean {
  for (let at = 0; at < bytes.length && at < start.length; at++) {
    if (bytes[at] === SOME ? start[at] === 0 : bytes[at] !== start[at]) return false;
  }
  return true;
}
