import type { Settings } from '../../options.js';
import type { JsonPathKeys } from '../../paths/format.js';
import { TextWriter } from '../../stringify/text-writer.js';
import { Snippet } from '../../walk/copying/snippet.js';
import { OrderedValue } from '../rules/ordered-value.js';
import { OutcomeWriter } from '../rules/outcome-writer.js';

/** Keeps a writer for each indent, since making one takes longer than writing a small value. */
export class ValueWriters {
  readonly #settings: Settings;
  readonly #byIndent = new Map<string, readonly [TextWriter, OutcomeWriter]>();

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  with(indent: string): readonly [TextWriter, OutcomeWriter] {
    let writers = this.#byIndent.get(indent);
    if (writers === undefined) {
      const settings = this.#settings;
      const writer = new TextWriter(indent, false);
      writer.attachParser({ settings, locate: () => undefined });
      writers = [writer, new OutcomeWriter(writer, settings.allowNonFinite)];
      this.#byIndent.set(indent, writers);
    }
    return writers;
  }
}

/** A value that a rule puts in. Its text is made once for all places where it is laid out alike. */
export class NewValue {
  /** What there was of the text when it could not be finished. */
  textBeforeError = '';
  /** Whether its text is the same in every layout. */
  readonly isScalar: boolean;
  readonly #value: unknown;
  readonly #path: JsonPathKeys;
  readonly #writers: ValueWriters;
  #text: string | undefined = undefined;
  #snippet: Snippet | undefined = undefined;
  #indent = '';
  #depth = 0;
  #spaced: string | undefined = undefined;
  #lines: { readonly line: string; readonly unit: string; readonly text: string } | undefined =
    undefined;

  /** The `path` is that of its first place. */
  constructor(value: unknown, path: JsonPathKeys, writers: ValueWriters) {
    this.isScalar =
      value instanceof OrderedValue ? value.isScalar : typeof value !== 'object' || value === null;
    this.#value = value;
    this.#path = path;
    this.#writers = writers;
  }

  get isMember(): boolean {
    return typeof this.#path.at(-1) === 'string';
  }

  /** Its text where that is the same at any depth, once it has been written with this indent. */
  repeated(indent: string): Snippet | undefined {
    if (this.#text === undefined || (indent !== '' && !this.isScalar)) return undefined;
    return (this.#snippet ??= new Snippet(this.#text));
  }

  /** Its text in one line, perhaps with a blank after each comma and colon. */
  inOneLine(isSpaced: boolean): string {
    if (!isSpaced || this.isScalar) return this.text('', 0);
    return (this.#spaced ??= this.text('\t', 0).replace(
      /(,?)\n\t*/g,
      (_, comma: string) => comma && ', ',
    ));
  }

  /** `line` is the line break and the indentation of the line in which it begins. Each level adds `unit`. */
  inLines(line: string, unit: string): string {
    if (this.isScalar) return this.text('', 0);
    if (this.#lines?.line !== line || this.#lines.unit !== unit) {
      const text = this.text('\t', 0).replace(
        /\n\t*/g,
        (lead) => line + unit.repeat(lead.length - 1),
      );
      this.#lines = { line, unit, text };
    }
    return this.#lines.text;
  }

  /** Its text inside `depth` containers, each of which is indented by `indent`. */
  text(indent: string, depth: number): string {
    if (this.#text === undefined || indent !== this.#indent) {
      const [writer, outcomes] = this.#writers.with(indent);
      writer.moveTo((this.#depth = this.#path.length), false);
      try {
        outcomes.write(this.#value, this.#path);
      } catch (error) {
        this.textBeforeError = writer.take();
        throw error;
      }
      this.#text = writer.take();
      this.#indent = indent;
    }
    if (depth === this.#depth || indent === '' || this.isScalar) return this.#text;
    return this.#text.replaceAll(`\n${indent.repeat(this.#depth)}`, `\n${indent.repeat(depth)}`);
  }
}
