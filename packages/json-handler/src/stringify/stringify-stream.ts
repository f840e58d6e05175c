import { checkOneOf, checkOptionalSignal, checkOptions, mustBe } from '#internal/arguments';
import {
  AGAIN,
  AsyncBase,
  type AsyncInput,
  type AsyncSource,
  type ClosableAsyncIterator,
  type Step,
  WAIT,
} from '#internal/async';
import { DONE } from '#internal/pull';
import { isSequence } from './sequences.js';
import { indentFrom, type LayoutOptions, TextWriter } from './text-writer.js';
import { ValueWalker } from './value-walker.js';

/** How {@link stringifyStream} writes. */
export interface StringifyStreamOptions extends LayoutOptions {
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
  readonly #walker: ValueWalker;
  #piece = '';
  /** The inputs of the sequences that are being written, by depth. */
  readonly #sequences: (AsyncInput<unknown> | undefined)[] = [];
  /** The documents, if they are at hand, and how many of them were begun. */
  #values: readonly unknown[];
  #begun = 0;
  readonly #documents: AsyncInput<unknown>;
  /** A root that is a sequence counts as open from the start. */
  #root: { readonly value: object; readonly input: AsyncInput<unknown> } | undefined;
  #failure: { readonly error: unknown } | undefined;

  constructor(value: unknown, indent: string, isSeveral: boolean, signal: AbortSignal | undefined) {
    super();
    this.#writer = new TextWriter(indent, isSeveral, (piece) => (this.#piece += piece));
    this.#walker = new ValueWalker(this.#writer, true);
    const isLazy = isSequence(value) && !Array.isArray(value);
    const documents = isSeveral ? (value as AsyncSource<unknown>) : [value];
    this.#values = isLazy ? [] : (documents as unknown[]);
    this.#documents = this.open(documents);
    if (isLazy && !isSeveral) this.#root = { value, input: this.open(value) };
    this.abortOn(signal);
  }

  /** Nobody else will read or close the iterators and streams that lie ahead. */
  protected override close(): void {
    const others = this.#values.slice(this.#begun);
    this.#values = [];
    // Now that this iterator has ended, opening an input closes it.
    for (const sequence of this.#walker.sequencesAhead(others)) this.open(sequence);
  }

  protected compute(): Step<string> {
    let outcome: typeof AGAIN | typeof WAIT | typeof DONE = AGAIN;
    try {
      while (outcome === AGAIN && !this.#writer.hasPiece && this.#piece === '' && !this.#failure)
        outcome = this.#step();
    } catch (error) {
      this.#failure = { error };
    }
    // What is written goes out before a wait, which may be long, and before an error.
    this.#writer.flush();
    const piece = this.#piece;
    this.#piece = '';
    if (piece === '' && this.#failure) throw this.#failure.error;
    return piece || outcome;
  }

  #step(): typeof AGAIN | typeof WAIT | typeof DONE {
    const walker = this.#walker;
    const input = this.#sequences[walker.depth];
    if (walker.depth === 0) {
      const document = this.#documents.pull();
      if (document === WAIT || document === DONE) return document;
      this.#begun++;
      this.#writer.onDocumentBegin();
      walker.begin(document);
    } else if (input === undefined) walker.step();
    else {
      const element = input.pull();
      if (element === WAIT) return WAIT;
      if (element !== DONE) walker.addElement(element);
      else {
        this.#sequences[walker.depth] = undefined;
        walker.close();
      }
    }
    const sequence = walker.openSequence;
    if (sequence) this.#sequences[walker.depth] ??= this.#inputOf(sequence);
    else if (walker.depth === 0) this.#writer.onDocumentEnd();
    return AGAIN;
  }

  #inputOf(sequence: object): AsyncInput<unknown> {
    const root = this.#root;
    this.#root = undefined;
    return root?.value === sequence ? root.input : this.open(sequence as AsyncSource<unknown>);
  }
}

/**
 * Writes a value as {@link stringify} does, but in pieces, and with iterables and streams anywhere
 * inside it as arrays. It reads them ahead by one piece of about 16 kB, and hands over what it has
 * whenever one makes it wait. Stopping early closes them, also those it has not come to.
 *
 * @throws InvalidJsonValueError as {@link describeValue} does, after the text before that value.
 * @example
 * ```ts
 * async function* rows() {
 *   yield { n: 1 };
 *   yield { n: 2 };
 * }
 * let text = '';
 * for await (const piece of stringifyStream({ rows: rows() })) text += piece;
 * text; // => '{"rows":[{"n":1},{"n":2}]}'
 * ```
 */
export function stringifyStream(
  value: unknown,
  options?: StringifyStreamOptions,
): ClosableAsyncIterator<string> {
  checkOptions('stringifyStream', options, ['indent', 'documents', 'signal']);
  const { documents = 'one', signal } = options ?? {};
  checkOneOf('stringifyStream', 'documents', documents, ['one', 'many', 'lines']);
  checkOptionalSignal('stringifyStream', signal);
  if (documents !== 'one' && !isSequence(value)) {
    throw new TypeError(mustBe('stringifyStream', 'value', 'an iterable of documents', value));
  }
  const indent = streamIndentFrom('stringifyStream', options);
  return new TextPieces(value, indent, documents !== 'one', signal);
}
