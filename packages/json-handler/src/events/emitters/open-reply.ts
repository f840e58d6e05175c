import type { InputDecoder } from '../../decoding/decoder.js';
import { decoderFor } from '../../input/reply/answer-finder.js';
import type { Settings } from '../../options.js';
import type { TapeConsumer } from '../../tape/tape.js';
import { readerFor } from './open-input.js';

/** Like `inputTo`, for those who take `fenced`. The others' bundles need not find an answer. */
export function inputOrReplyTo(consumer: TapeConsumer, settings: Settings): InputDecoder {
  return decoderFor(settings, (start) => readerFor(consumer, settings, start));
}
