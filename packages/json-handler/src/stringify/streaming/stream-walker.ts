import { show } from '#internal/arguments';
import {
  AGAIN,
  checkUnread,
  closeInTurn,
  type Closing,
  isDone,
  isOneShot,
  isWait,
  WAIT,
} from '#internal/async';
import { chunkFrom } from '../../decoding/chunks.js';
import { afterToJson } from '../json-value.js';
import { isAwaited, isSequence, type LazyContent, lazyContentOf } from './lazy-content.js';
import { PieceDecoder } from './piece-decoder.js';
import type { JsonReplacer } from '../replacer.js';
import { isStoredIn } from './source-search.js';
import { SourcesAhead } from './sources-ahead.js';
import { TextWalker } from '../text-walker.js';
import type { TextWriter } from '../text-writer.js';
import { UNKNOWN_LENGTH, type WalkFrame } from '../value-walker.js';
import type { WatchedInput } from './watched-input.js';

const NO_NAMES: readonly string[] = [];
const NOT_UTF8 = 'The bytes of asString are not UTF-8';

/** The source of a container whose length is unknown. */
interface OpenSource {
  readonly form: LazyContent['form'];
  readonly input: WatchedInput;
  readonly decoder: PieceDecoder | undefined;
  readonly pieceEnding: string;
}

/** A promise that the walk has come to, and how the walk goes on with its value. */
export interface AwaitedValue {
  readonly promise: Promise<unknown>;
  readonly resume: (value: unknown) => void;
}

/** Writes values that may hold sources, promises, and what `asObject` and `asString` make. */
export class StreamWalker extends TextWalker {
  readonly ahead = new SourcesAhead();
  /** No step may be taken until this has been taken away and resumed. */
  awaited: AwaitedValue | undefined = undefined;
  readonly #open: (source: LazyContent['source']) => WatchedInput;
  readonly #sources: OpenSource[] = [];
  readonly #watchedFrames = new WeakSet<WalkFrame>();
  #isRootWatched = false;

  constructor(
    writer: TextWriter,
    open: (source: LazyContent['source']) => WatchedInput,
    replacer: JsonReplacer | undefined,
  ) {
    super(writer, { replacer });
    this.#open = open;
  }

  get isInValue(): boolean {
    return this.frame !== undefined || this.awaited !== undefined;
  }

  begin(root: unknown, isWatched: boolean): void {
    this.#isRootWatched = isWatched;
    this.add(root);
  }

  /** Writes on until the value ends, a piece is full, or a source or a promise must be waited for. */
  advance(): typeof AGAIN | typeof WAIT {
    const { writer } = this;
    while (this.frame !== undefined && this.awaited === undefined && !writer.hasPiece) {
      const { frame } = this;
      if (frame.length !== UNKNOWN_LENGTH) this.step(frame);
      else {
        const source = this.#sources[this.#sources.length - 1] as OpenSource;
        const member = source.input.pull();
        // The source's own code may have stopped the writing.
        if (isWait(member) || this.frame !== frame) return WAIT;
        if (isDone(member)) this.#closeSource(frame, source);
        else this.#addPulled(frame, source, member);
      }
    }
    return AGAIN;
  }

  waitFor(thenable: PromiseLike<unknown>, resume: AwaitedValue['resume']): void {
    const promise = Promise.resolve(thenable);
    this.ahead.watch(promise);
    this.awaited = { promise, resume };
  }

  /** Comes before any pause, since a source, a getter or a `toJSON` may have made what is open. */
  watchOpenValues(): void {
    const frames: WalkFrame[] = [];
    for (let { frame } = this; frame && !this.#watchedFrames.has(frame); frame = frame.outer) {
      this.#watchedFrames.add(frame);
      frames.push(frame);
    }
    for (const frame of frames.reverse())
      this.ahead.watchOpen(frame.value, this.#wasInSight(frame));
  }

  /** All is written. A source that a replacer has left out is not ours to close. */
  finish(): void {
    if (this.replacer !== undefined) this.ahead.releaseAll();
  }

  /** Closes all sources. One that is being read ends before the one that it came from. */
  closeSources(hasFailed: boolean): Closing {
    const inputs = this.#sources.splice(0).reverse();
    this.watchOpenValues();
    const unreached = this.ahead.close(hasFailed);
    this.frame = this.awaited = undefined;
    return closeInTurn([
      () => unreached,
      ...inputs.map(
        ({ input }) =>
          () =>
            input.close(hasFailed),
      ),
    ]);
  }

  protected override convert(source: unknown): void {
    if (isAwaited(source)) return this.waitFor(source, (value) => this.add(value));
    const value = afterToJson(source, this.key, lazyContentOf);
    if (value === source || !isAwaited(value)) this.#replace(value, source);
    else this.waitFor(value, (settled) => this.#replace(settled, source));
  }

  protected override openObject(value: object, source: unknown): void {
    const content = lazyContentOf(value);
    if (content) this.#openLazyValue(value, source, content);
    else if (isSequence(value)) this.#openSource(value, source, { form: 'array', source: value });
    else super.openObject(value, source);
  }

  /** Whether the search of what lies around a container has come to it, since no code has made it. */
  #wasInSight({ outer, value, source }: WalkFrame): boolean {
    if (outer === undefined) return this.#isRootWatched && value === source;
    return (
      outer.length !== UNKNOWN_LENGTH && isStoredIn(outer.value, outer.name ?? outer.index, value)
    );
  }

  #replace(value: unknown, source: unknown): void {
    if (this.replacer === undefined) return this.addConverted(value, source);
    this.ahead.lend(value);
    const result = this.replaced(value, source);
    if (isAwaited(result)) this.waitFor(result, (settled) => this.addConverted(settled, source));
    else this.addConverted(result, source);
  }

  #openLazyValue(value: object, origin: unknown, content: LazyContent): void {
    if (content.isSpent)
      throw this.refusal(`The source of this ${content.form} has been read already`);
    content.isSpent = isOneShot(content.source);
    this.#openSource(value, origin, content);
  }

  #openSource(
    value: object,
    origin: unknown,
    { form, source, pieceEnding = '' }: LazyContent,
  ): void {
    checkUnread('stringifyStream', source, 'a source in the value');
    this.enter(value, origin, form === 'object' ? NO_NAMES : undefined, UNKNOWN_LENGTH);
    this.ahead.reach(source);
    const decoder = form === 'string' ? new PieceDecoder() : undefined;
    this.#sources.push({ form, input: this.#open(source), decoder, pieceEnding });
    if (form === 'array') this.writer.onArrayBegin();
    else if (form === 'object') this.writer.onObjectBegin();
    else this.writer.onStringPiece('', false);
  }

  #closeSource(frame: WalkFrame, { decoder }: OpenSource): void {
    this.#sources.pop();
    if (decoder === undefined) return this.close(frame);
    if (decoder.isInCharacter) throw this.refusal(NOT_UTF8, frame.depth);
    this.writer.onStringPiece('', true);
    this.leave(frame);
  }

  #addPulled(frame: WalkFrame, source: OpenSource, member: unknown): void {
    if (source.form === 'array') {
      frame.index++;
      this.add(member);
    } else if (isAwaited(member)) this.#addPulledWhenSettled(frame, source, member);
    else if (source.decoder === undefined) this.#addEntry(frame, member);
    else {
      const text = source.decoder.decode(chunkFrom('asString', member));
      if (text === undefined) throw this.refusal(NOT_UTF8, frame.depth);
      this.writer.onStringPiece(text + source.pieceEnding, false);
    }
  }

  #addPulledWhenSettled(frame: WalkFrame, source: OpenSource, member: PromiseLike<unknown>): void {
    this.waitFor(member, (value) => this.#addPulled(frame, source, value));
  }

  #addEntry(frame: WalkFrame, entry: unknown): void {
    const isPair = Array.isArray(entry) && entry.length === 2;
    const name: unknown = isPair ? entry[0] : undefined;
    if (!isPair || (typeof name !== 'string' && typeof name !== 'number')) {
      this.ahead.watch(entry);
      const problem = isPair
        ? `Each name of asObject must be a string or a number, got ${show(name)}`
        : `Each entry of asObject must be [name, value], got ${show(entry)}`;
      throw this.refusal(problem, frame.depth);
    }
    frame.name = String(name);
    this.add(entry[1]);
  }
}
