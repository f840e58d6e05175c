import { JsonSyntaxError } from '../errors/errors.js';
import { IdleJsonHandler, type JsonSource, type ParseOptions, parseStream } from '../index.js';

class DocumentCounter extends IdleJsonHandler<number> {
  #count = 0;

  override onDocumentEnd(): void {
    this.#count++;
  }

  /** A number as text is never out of range. */
  onNumber(): void {}

  override getResult(): number {
    return this.#count;
  }
}

/** A download that failed often leaves an empty file, which must not pass. */
export function emptyInput(): JsonSyntaxError {
  return new JsonSyntaxError('empty', 'The input is empty');
}

/** The output of `x-json check`. */
export async function* checkText(source: JsonSource, options: ParseOptions) {
  const count = await parseStream(source, new DocumentCounter(), options);
  if (count === 0) throw emptyInput();
  yield `Valid: ${count} ${count === 1 ? 'document' : 'documents'}\n`;
}
