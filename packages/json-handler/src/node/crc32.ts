import * as zlib from 'node:zlib';

type Crc32 = (bytes: Uint8Array, crcBefore: number) => number;

const REMAINDERS = Int32Array.from({ length: 256 }, (_, remainder) => {
  for (let bit = 0; bit < 8; bit++)
    remainder = (remainder >>> 1) ^ (remainder & 1 ? 0xedb88320 : 0);
  return remainder;
});

export const crc32ByTable: Crc32 = (bytes, crcBefore) => {
  let crc = ~crcBefore;
  for (let at = 0; at < bytes.length; at++) {
    crc = (crc >>> 8) ^ (REMAINDERS[(crc ^ (bytes[at] as number)) & 0xff] as number);
  }
  return ~crc >>> 0;
};

/** The checksum of gzip. Node has it from 20.15 and 22.2 on. */
export const crc32: Crc32 = (zlib as { crc32?: Crc32 }).crc32 ?? crc32ByTable;
