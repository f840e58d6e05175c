import { IdleJsonHandler, JsonLimitError, parse } from '@x/json-handler';
import { afterEach, expect, it, vi } from 'vitest';
import { ByteBuffer } from '../../src/decoding/byte-buffer.js';
import { errorOf } from '../support/outcomes.js';

afterEach(() => vi.restoreAllMocks());

it.each([
  ['a name', ['{"a":{"b":1,"lo', 'ng":2}}'], { path: '$.a', offset: 12 }],
  ['a name with escapes', ['[{"\\nlo', 'ng":2}]'], { path: '$[0]', offset: 2 }],
  ['a string', ['{"a":[1,"lo', 'ng"]}'], { path: '$.a[1]', offset: 8 }],
])('%s that the runtime cannot hold is refused after one try', (_, chunks, location) => {
  // This stands in for half a gigabyte of text.
  const tries = vi.spyOn(ByteBuffer.prototype, 'bytes', 'get').mockImplementation(() => {
    throw new RangeError('Invalid string length');
  });
  const handler = Object.assign(new IdleJsonHandler(), { onString() {} });
  const error = errorOf(() => parse(chunks, handler));
  expect(error).toBeInstanceOf(JsonLimitError);
  expect(error).toMatchObject(location);
  expect(tries).toHaveBeenCalledTimes(1);
});
