// What must hold for any input. `library` is the package; `withOtherLexer(check)` runs a check on
// the package with its other lexer.
import { deepStrictEqual, ok, strictEqual } from 'node:assert';
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { chunkSizes, cut, damaged, jsonPath, jsonText, parseOptions } from './inputs.js';

/** What `run` has kept, and the error that ended it, which must be one of ours. */
export function outcomeOf({ JsonError }, run) {
  const kept = [];
  try {
    run((item) => kept.push(item));
    return { kept, error: undefined };
  } catch (error) {
    if (!(error instanceof JsonError)) throw error;
    return { kept, error: { ...error, name: error.name, message: error.message } };
  }
}

export const eventsOf = (library, input, options) =>
  outcomeOf(library, (keep) => {
    const handler = new library.RecordingJsonHandler();
    try {
      library.parse(input, handler, options);
    } finally {
      handler.getResult().forEach((event) => keep(event));
    }
  });

export function matchesOf(library, input, paths, options, Handler = library.SelectJsonHandler) {
  return outcomeOf(library, (keep) => library.parse(input, new Handler(paths, keep), options));
}

/** A subclass is driven by events, not from the tape. */
export const plainMatchesOf = (library, input, paths, options) =>
  matchesOf(library, input, paths, options, class extends library.SelectJsonHandler {});

function nativeValueOf(bytes) {
  try {
    return [JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes))];
  } catch {
    return [];
  }
}

/** The events that a handler with `onStringPiece` gets, with the pieces of each string joined. */
function joinedEventsOf(library, input, options) {
  class Joining extends library.RecordingJsonHandler {
    text = '';
    onStringPiece(piece, isLast) {
      const cutsPair = /[\ud800-\udbff]$/.test(this.text) && /^[\udc00-\udfff]/.test(piece);
      ok(!cutsPair, 'a piece ends inside a character');
      this.text += piece;
      if (!isLast) return;
      this.onString(this.text);
      this.text = '';
    }
  }
  return eventsOf({ ...library, RecordingJsonHandler: Joining }, input, options);
}

/** Checks that `later` takes nothing back that `earlier` shows, and shares all that was finished. */
function checkGrowth(earlier, later) {
  if (earlier === undefined || Object.is(earlier, later)) return;
  if (typeof earlier === 'string') return ok(later.startsWith(earlier));
  ok(typeof earlier === 'object' && earlier !== null);
  ok(!isDeepStrictEqual(earlier, later), 'an unchanged value is a new object');
  const changed = Object.keys(earlier).filter((key) => !Object.is(earlier[key], later[key]));
  ok(changed.length <= 1, 'a finished part is a new object');
  for (const key of changed) checkGrowth(earlier[key], later[key]);
}

const someDocuments = fc
  .array(jsonText, { minLength: 1, maxLength: 3 })
  .map((texts) => texts.join('\n'));

export const propertiesOf = (library, withOtherLexer) => ({
  'it accepts just what JSON.parse accepts, with the same value': fc.property(
    damaged(jsonText),
    chunkSizes,
    (bytes, sizes) => {
      // Zeros and the mark of UTF-16 would be taken for another encoding.
      fc.pre(!bytes.subarray(0, 2).includes(0) && !(bytes[0] >= 0xfe));
      const options = { numbers: 'number' };
      const expected = nativeValueOf(bytes);
      for (const read of [
        () => library.parseValue(cut(bytes, sizes), options),
        () => library.parse(bytes, new library.ValueJsonHandler(), options),
      ]) {
        deepStrictEqual(outcomeOf(library, (keep) => keep(read())).kept, expected);
      }
      const skipped = outcomeOf(library, () => [...library.selectSync(bytes, '$.z.z.z')]);
      strictEqual(skipped.error === undefined, expected.length === 1);
    },
  ),

  'each way to build a value gives the same': fc.property(damaged(jsonText), (bytes) => {
    const [first, ...others] = [
      () => library.parse(bytes, new library.ValueJsonHandler()),
      () => library.parseValue(bytes),
      () => library.parseValue([bytes]),
    ].map((read) => outcomeOf(library, (keep) => keep(read())));
    for (const other of others) deepStrictEqual(other, first);
  }),

  'events, errors and positions depend neither on the chunks nor on the lexer': fc.property(
    damaged(someDocuments),
    fc.boolean(),
    chunkSizes,
    parseOptions,
    (bytes, asText, sizes, options) => {
      const input = asText ? bytes.toString() : bytes;
      const expected = eventsOf(library, input, options);
      deepStrictEqual(eventsOf(library, cut(input, sizes), options), expected);
      withOtherLexer((other) =>
        deepStrictEqual(eventsOf(other, cut(input, sizes), options), expected),
      );
    },
  ),

  'the pieces of a string make the string, and change no error': fc.property(
    damaged(someDocuments),
    fc.boolean(),
    chunkSizes,
    parseOptions,
    (bytes, asText, sizes, options) => {
      const input = asText ? bytes.toString() : bytes;
      const joined = joinedEventsOf(library, cut(input, sizes), options);
      deepStrictEqual(joined, joinedEventsOf(library, input, options));
      const whole = eventsOf(library, input, options);
      // A string that fails has had its `onNext` only if it comes in pieces.
      if (joined.error && joined.kept.length > whole.kept.length) whole.kept.push({ type: 'next' });
      deepStrictEqual(joined, whole);
    },
  ),

  'snapshots only grow, never change, share what is finished, and end as the value': fc.property(
    fc.oneof(
      jsonText.map((text) => Buffer.from(text)),
      damaged(jsonText),
    ),
    fc.boolean(),
    chunkSizes,
    fc.constantFrom('first', 'last'),
    (bytes, asText, sizes, duplicateNames) => {
      const input = asText ? bytes.toString() : bytes;
      const options = { duplicateNames, allowNonFinite: true };
      const parser = new library.PartialJsonParser(options);
      const snapshots = [];
      const { kept, error } = outcomeOf(library, (keep) => {
        for (const chunk of cut(input, sizes)) {
          parser.write(chunk);
          snapshots.push([parser.value, structuredClone(parser.value)]);
        }
        keep(parser.end());
      });
      snapshots.push([parser.value, parser.value]);
      const expected = outcomeOf(library, (keep) => keep(library.parseValue(input, options)));
      deepStrictEqual(
        [kept, error?.code, error?.offset],
        [expected.kept, expected.error?.code, expected.error?.offset],
      );
      snapshots.forEach(([snapshot, copy], index) => {
        deepStrictEqual(snapshot, copy);
        // A repeated name takes a value back, unless the first stays.
        if (duplicateNames === 'first') checkGrowth(snapshots[index - 1]?.[0], snapshot);
      });
    },
  ),

  'selecting from the tape gives what selecting from events does': fc.property(
    damaged(someDocuments),
    fc.array(
      jsonPath.map(({ text }) => text),
      { minLength: 1, maxLength: 2 },
    ),
    chunkSizes,
    fc.oneof(fc.constant({}), parseOptions),
    (bytes, paths, sizes, options) => {
      const found = matchesOf(library, bytes, paths, options);
      deepStrictEqual(matchesOf(library, cut(bytes, sizes), paths, options), found);
      withOtherLexer((other) => deepStrictEqual(matchesOf(other, bytes, paths, options), found));
      deepStrictEqual(plainMatchesOf(library, bytes, paths, options), found);
    },
  ),

  'a bad line is skipped whole, and the others are read as if alone': fc.property(
    fc.array(damaged(jsonText.map((text) => text.replaceAll('\n', ''))), { maxLength: 4 }),
    chunkSizes,
    (pieces, sizes) => {
      const text = pieces.join('\n');
      const options = { documents: 'lines' };
      for (const read of [eventsOf, (_, input, more) => matchesOf(library, input, '$.*', more)]) {
        const alone = text.split('\n').map((line) => read(library, `${line}\n`, options));
        const lines = [];
        const onInvalidLine = ({ line }) => lines.push(line);
        const { kept, error } = read(library, cut(text, sizes), { ...options, onInvalidLine });
        strictEqual(error, undefined);
        deepStrictEqual(
          kept,
          alone.flatMap((line) => (line.error ? [] : line.kept)),
        );
        deepStrictEqual(
          lines,
          alone.flatMap((line, index) => (line.error ? [index + 1] : [])),
        );
      }
    },
  ),

  'a path is read, or refused with a JsonPathError': fc.property(
    damaged(jsonPath.map(({ text }) => text)),
    (bytes) => {
      const { error } = matchesOf(library, '{"a":[1,{"b":2}]}', bytes.toString());
      ok(error === undefined || error.name === 'JsonPathError');
    },
  ),
});
