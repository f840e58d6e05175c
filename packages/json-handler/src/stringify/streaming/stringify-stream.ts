import {
  checkOneOf,
  checkOptionalFunction,
  checkOptionalSignal,
  checkOptions,
  mustBe,
} from '#internal/arguments';
import {
  AGAIN,
  AsyncBase,
  type AsyncSource,
  checkUnread,
  type ClosableAsyncIterator,
  type Closing,
  type Failure,
  isDone,
  isWait,
  type Step,
  type WAIT,
} from '#internal/async';
import { DONE } from '#internal/sync';
import { isAwaited, isSequence } from './lazy-content.js';
import { type AwaitedValue, StreamWalker } from './stream-walker.js';
import type { StringifyOptions } from '../stringify.js';
import { indentFrom, TextWriter } from '../text-writer.js';
import { WatchedInput } from './watched-input.js';

/** How {@link stringifyStream} writes. */
export interface StringifyStreamOptions extends StringifyOptions {
  /** With `'lines'` or `'many'`, the value is an iterable of documents, each ended by a newline. */
  readonly documents?: 'one' | 'many' | 'lines' | undefined;
  /** Stops the writing with the signal's reason, and closes the open iterables. */
  readonly signal?: AbortSignal | undefined;
}

/** The indent for a stream of `documents`. */
export function streamIndentFrom(caller: string, options: StringifyStreamOptions | undefined) {
  const indent = indentFrom(caller, options?.indent);
  if (indent !== '' && options?.documents === 'lines') {
    throw new RangeError(mustBe(caller, 'indent', 'left out for JSON Lines', options.indent));
  }
  return indent;
}

class TextPieces extends AsyncBase<string> {
  readonly #writer: TextWriter;
  readonly #walker: StreamWalker;
  /** There is none until a promise of the documents has settled. */
  #documents: WatchedInput | undefined = undefined;
  /** Whether the documents were searched before they were pulled. */
  #areWatched = false;
  #isInDocument = false;
  /** Goes on with the value of a promise that has settled. */
  #resume: (() => void) | undefined = undefined;
  #failure: Failure | undefined = undefined;

  constructor(
    value: unknown,
    indent: string,
    { documents = 'one', replacer, signal }: StringifyStreamOptions,
  ) {
    super();
    const isSeveral = documents !== 'one';
    this.#writer = new TextWriter(indent, isSeveral);
    this.#walker = new StreamWalker(this.#writer, (source) => this.#open(source), replacer);
    if (!isSeveral) this.#openDocuments([value]);
    else if (isAwaited(value)) this.#walker.waitFor(value, (found) => this.#openDocuments(found));
    else this.#openDocuments(value);
    this.abortOn(signal);
  }

  protected override close(failure: Failure | undefined): Closing {
    this.#resume = undefined;
    // This ends the steps, if the user's code has stopped the writing from inside one.
    this.#failure = failure ?? { error: undefined };
    return this.#walker.closeSources(failure !== undefined);
  }

  protected compute(): Step<string> {
    const walker = this.#walker;
    let outcome: typeof AGAIN | typeof WAIT | typeof DONE = AGAIN;
    try {
      while (outcome === AGAIN && !this.#writer.hasPiece && !walker.awaited && !this.#failure) {
        outcome = this.#step();
      }
    } catch (error) {
      this.#failure = { error };
    }
    walker.watchOpenValues();
    // What is written goes out before a wait, which may be long, and before an error.
    const piece = this.#writer.take();
    if (piece !== '') return piece;
    if (this.#failure) throw this.#failure.error;
    return walker.awaited ? this.#waitFor(walker.awaited) : outcome;
  }

  #step(): typeof AGAIN | typeof WAIT | typeof DONE {
    const walker = this.#walker;
    const resume = this.#resume;
    if (resume) {
      this.#resume = undefined;
      resume();
    } else if (!this.#isInDocument) {
      const document = (this.#documents as WatchedInput).pull();
      if (isDone(document)) walker.finish();
      if (isWait(document) || isDone(document)) return document;
      this.#isInDocument = true;
      this.#writer.onDocumentBegin();
      walker.begin(document, this.#areWatched);
    }
    const outcome = walker.advance();
    if (this.#isInDocument && !walker.isInValue) {
      this.#isInDocument = false;
      this.#writer.onDocumentEnd();
    }
    return outcome;
  }

  #waitFor({ promise, resume }: AwaitedValue): Step<string> {
    return this.after(promise, (value) => {
      this.#walker.awaited = undefined;
      this.#resume = () => resume(value);
      return AGAIN;
    });
  }

  #openDocuments(documents: unknown): void {
    if (!isSequence(documents)) {
      throw new TypeError(
        mustBe('stringifyStream', 'value', 'an iterable of documents', documents),
      );
    }
    checkUnread('stringifyStream', documents, 'value');
    this.#walker.ahead.reach(documents);
    this.#walker.ahead.watch(documents);
    this.#areWatched = Array.isArray(documents);
    this.#documents = this.#open(documents);
  }

  #open(source: AsyncSource<unknown>): WatchedInput {
    const open = (onAnswer: () => void) => this.open(source, onAnswer);
    return new WatchedInput(open, () => this.wake(), this.#walker.ahead);
  }
}

/**
 * Writes a value as {@link stringify} does, but in pieces. Iterables and streams anywhere inside it
 * become arrays, and promises are awaited. It reads ahead by one piece of about 16 kB, and hands over
 * what it has before each wait. Stopping early closes the sources, also those it has not come to.
 *
 * It takes hold of the value's streams and promises at the call. What a getter, a `toJSON`, a promise or
 * an iterable other than a `Set` or a `Map` gives is not asked for early, and so is looked after only from
 * when it is given. Pass `rows.values()` to spare an array that search, as for a `Proxy` that makes its
 * elements as they are read.
 *
 * @throws InvalidJsonValueError as {@link describeValue} does, or the error of a source or a promise,
 * after the text before that value.
 * @example
 * ```ts
 * async function* rows() {
 *   yield { n: 1 };
 *   yield { n: 2 };
 * }
 * let text = '';
 * for await (const piece of stringifyStream({ rows: rows(), next: Promise.resolve(3) })) text += piece;
 * text; // => '{"rows":[{"n":1},{"n":2}],"next":3}'
 * ```
 */
export function stringifyStream(
  value: unknown,
  options?: StringifyStreamOptions,
): ClosableAsyncIterator<string> {
  checkOptions('stringifyStream', options, ['indent', 'replacer', 'documents', 'signal']);
  const { documents = 'one', signal } = options ?? {};
  checkOneOf('stringifyStream', 'documents', documents, ['one', 'many', 'lines']);
  checkOptionalFunction('stringifyStream', 'replacer', options?.replacer);
  checkOptionalSignal('stringifyStream', signal);
  if (isSequence(value)) checkUnread('stringifyStream', value, 'value');
  const indent = streamIndentFrom('stringifyStream', options);
  return new TextPieces(value, indent, options ?? {});
}
