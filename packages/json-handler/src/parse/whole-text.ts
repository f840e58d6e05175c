import { inputTo } from '../events/emitters/open-input.js';
import { Bytes } from '../lexer/core/layout.js';
import type { Settings } from '../options.js';
import type { Tape, TapeConsumer } from '../tape/tape.js';
import { noteWork } from '../work.js';

/** Takes the tapes only to learn what the lexer has seen. */
class Survey implements TapeConsumer {
  hasWideNumber = false;

  consume(tape: Tape): void {
    this.hasWideNumber ||= tape.hasWideNumber;
  }

  needsCutValue(): boolean {
    return false;
  }
}

/**
 * Has the lexer check a string, and then gives all of it to `JSON.parse`, which is faster than
 * building it window by window. Returns `undefined` wherever the parser might say something else,
 * errors included.
 */
export function parseWholeText(input: unknown, settings: Settings): unknown {
  if (typeof input !== 'string' || !buildsLikeJsonParse(settings)) return undefined;
  // A code unit takes three bytes at most.
  if (input.length * 3 > settings.maxMatchSize || input.startsWith('\ufeff')) return undefined;
  const survey = new Survey();
  const decoder = inputTo(survey, settings);
  try {
    for (let at = 0; at < input.length; at += Bytes.WindowSize) {
      decoder.write(input.slice(at, at + Bytes.WindowSize));
      if (survey.hasWideNumber) return undefined;
    }
    decoder.end();
    if (survey.hasWideNumber) return undefined;
    const value: unknown = JSON.parse(input);
    noteWork('parse a whole text');
    return value;
  } catch {
    return undefined;
  }
}

function buildsLikeJsonParse(settings: Settings): boolean {
  const { documents, syntax, allowNonFinite, fenced, duplicateNames, numbers } = settings;
  const isStrict = documents === 'one' && syntax === 'json' && !allowNonFinite && !fenced;
  return isStrict && duplicateNames === 'last' && typeof numbers !== 'function';
}
