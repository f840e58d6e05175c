import { Bytes } from '../layout.js';
import { byteAt, type Int, setUnit, widenAscii } from '../machine.js';

/** Copies checked UTF-8 to `Bytes.Utf16`, little-endian, and returns where the copy ends. */
export function convertToUtf16(start: Int, end: Int): Int {
  let out: Int = Bytes.Utf16;
  for (let at = start; at < end; out += 2) {
    const lead = byteAt(at);
    if (lead < 0x80) {
      const count = widenAscii(out, at, end);
      at += count;
      out += count * 2 - 2;
    } else if (lead < 0xe0) {
      setUnit(out, ((lead & 0x1f) << 6) | sixBitsAt(at + 1));
      at += 2;
    } else if (lead < 0xf0) {
      setUnit(out, ((lead & 0x0f) << 12) | (sixBitsAt(at + 1) << 6) | sixBitsAt(at + 2));
      at += 3;
    } else {
      const high = ((lead & 7) << 8) | (sixBitsAt(at + 1) << 2) | (sixBitsAt(at + 2) >> 4);
      setUnit(out, 0xd7c0 + high);
      setUnit((out += 2), 0xdc00 | ((sixBitsAt(at + 2) & 15) << 6) | sixBitsAt(at + 3));
      at += 4;
    }
  }
  return out;
}

function sixBitsAt(address: Int): Int {
  return byteAt(address) & 0x3f;
}
