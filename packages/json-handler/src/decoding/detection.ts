/** What the first bytes of the input turn out to be. */
export type Detection = { encoding: string } | { problem: string };

const GZIP =
  'The input is compressed with gzip\n' +
  "Pipe it through zlib.createGunzip() or new DecompressionStream('gzip') first";
const UTF_32 = 'The input seems to be UTF-32, which cannot be read\nSave it as UTF-8';

/** `undefined` stands for any byte. JSON begins with ASCII, so zeros give its encoding away. */
type Signature = readonly [bytes: readonly (number | undefined)[], meaning: Detection];

const MARKS: readonly Signature[] = [
  [[0x1f, 0x8b], { problem: GZIP }],
  [[0xff, 0xfe, 0, 0], { problem: UTF_32 }],
  [[0, 0, 0xfe, 0xff], { problem: UTF_32 }],
  [[0xef, 0xbb, 0xbf], { encoding: 'utf-8' }],
  [[0xff, 0xfe], { encoding: 'utf-16le' }],
  [[0xfe, 0xff], { encoding: 'utf-16be' }],
];

const ZEROS: readonly Signature[] = [
  [[0, 0, 0], { problem: UTF_32 }],
  [[undefined, 0, 0, 0], { problem: UTF_32 }],
  [[0, undefined], { encoding: 'utf-16be' }],
  [[undefined, 0], { encoding: 'utf-16le' }],
];

/**
 * Tells the encoding as soon as the first bytes, four at most, leave no doubt. A byte-order mark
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
    }
  }
  return { encoding: declared ?? 'utf-8' };
}

function agrees(start: ArrayLike<number>, bytes: Signature[0]): boolean {
  for (let at = 0; at < bytes.length && at < start.length; at++) {
    if (bytes[at] !== undefined && bytes[at] !== start[at]) return false;
  }
  return true;
}
