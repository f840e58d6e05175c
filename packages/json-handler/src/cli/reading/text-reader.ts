import { InputDecoder } from '../../decoding/decoder.js';
import { JsonSyntaxError } from '../../errors/errors.js';
import type { Position } from '../../errors/location.js';
import { readerFor } from '../../events/emitters/open-input.js';
import { Register, Token, Words } from '../../lexer/core/layout.js';
import type { Settings } from '../../options.js';
import type { Rehearsal, Tape, TapeConsumer } from '../../tape/tape.js';
import { noteWork } from '../../work.js';
import { explain } from '../failures.js';

/** Some whole lines that another reader has taken. */
export interface Passage {
  readonly size: number;
  readonly lines: number;
  readonly hasSeenUtf8: boolean;
}

/** How long a source that has sent what is not JSON may take to tell more of it, in milliseconds. */
const PATIENCE = 50;
const SKIPPING = '--skip-invalid passes over bad lines, and --rejects FILE keeps them';

/** Reads one input into a consumer. It can pass over lines, and its errors say where their document began. */
export class TextReader extends InputDecoder {
  readonly #reader: ReturnType<typeof readerFor>;
  readonly #watch: DocumentWatch;
  readonly #isInLines: boolean;

  constructor(consumer: TapeConsumer, settings: Settings) {
    const watch = new DocumentWatch(consumer);
    const reader = readerFor(watch, settings);
    super(reader, settings.encoding);
    this.#reader = reader;
    this.#watch = watch;
    this.#isInLines = settings.documents === 'lines';
  }

  /** The position, if that is at the start of a line and outside any document. */
  get restingPlace(): Position | undefined {
    return this.#reader.restingPlace;
  }

  get hasSeenUtf8(): boolean {
    return this.#watch.hasSeenUtf8;
  }

  get hasDocument(): boolean {
    return this.#watch.hasEndedDocument;
  }

  /** Goes on from a resting place as if it had read the passage. */
  passOver({ size, lines, hasSeenUtf8 }: Passage): void {
    noteWork('pass over a range');
    const { offset, line } = this.restingPlace as Position;
    this.#reader.moveTo({ offset: offset + size, line: line + lines, column: 1 }, hasSeenUtf8);
  }

  /** A download that failed often leaves an empty file, which must not pass. */
  refuseEmpty(): void {
    if (!this.hasDocument && !this.#isInLines)
      throw new JsonSyntaxError('empty', 'The input is empty');
  }

  /** Passes chunks on, but does not wait long for one that could only help to word an error. */
  async *untilDoomed(chunks: AsyncGenerator<Uint8Array>): AsyncGenerator<Uint8Array> {
    let isWaiting = false;
    try {
      for (;;) {
        const next = chunks.next();
        const step = await (this.isDoomed ? withinPatience(next) : next);
        isWaiting = step === undefined;
        if (step === undefined || step.done) return;
        yield step.value;
      }
    } finally {
      // It would end only after the read that is under way, which the session's signal breaks off.
      if (!isWaiting) await chunks.return(undefined);
    }
  }

  override write(chunk: Uint8Array): void {
    this.#explaining(() => super.write(chunk));
  }

  override end(): void {
    this.#explaining(() => super.end());
  }

  #explaining(step: () => void): void {
    try {
      step();
    } catch (error) {
      if (error instanceof JsonSyntaxError && this.hasDocument)
        explain(error, this.#adviceOn(error));
      throw error;
    }
  }

  #adviceOn(error: JsonSyntaxError): string {
    if (this.#isInLines) return SKIPPING;
    const began = `The document began in line ${this.#watch.openSince ?? error.line}`;
    return `${began}. If each line is one, --lines finds the bad line, ${SKIPPING}`;
  }
}

function withinPatience<T>(promise: Promise<T>): Promise<T | undefined> {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(resolve, PATIENCE, undefined);
    promise.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/** Looks at each tape on its way to a consumer. */
class DocumentWatch implements TapeConsumer {
  hasEndedDocument = false;
  hasSeenUtf8 = false;
  /** The line in which the open document began, if it is not the first. */
  openSince: number | undefined;
  readonly rehearsals: readonly Rehearsal[];
  readonly #consumer: TapeConsumer;

  constructor(consumer: TapeConsumer) {
    this.#consumer = consumer;
    this.rehearsals = consumer.rehearsals ?? [];
  }

  consume(tape: Tape): void {
    this.hasSeenUtf8 = tape.hasSeenUtf8;
    this.hasEndedDocument = tape.words[Register.HasEndedDocument] !== 0;
    if (this.hasEndedDocument) this.#findBorder(tape);
    this.#consumer.consume(tape);
  }

  needsCutValue(tape: Tape): boolean {
    return this.#consumer.needsCutValue(tape);
  }

  onInputError(): void {
    this.#consumer.onInputError?.();
  }

  #findBorder(tape: Tape): void {
    let token = tape.end - Token.Size;
    while (token >= Words.Tape && tape.kindAt(token) < Token.BeginDocument) token -= Token.Size;
    if (token < Words.Tape) return;
    const isOpen = tape.kindAt(token) === Token.BeginDocument;
    this.openSince = isOpen ? tape.positionOf(token).line : undefined;
  }
}
