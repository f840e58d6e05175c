import { JsonSyntaxError, type JsonSource, type ParseOptions, select } from '../index.js';

/** A download that failed often leaves an empty file, which must not pass. */
export function emptyInput(): JsonSyntaxError {
  return new JsonSyntaxError('empty', 'The input is empty');
}

/** The output of `x-json check`. */
export async function* checkText(source: JsonSource, options: ParseOptions) {
  // Without any field, nothing of a document is built.
  const documents = select(source, '$', { ...options, fields: {} });
  let count = 0;
  while (!(await documents.next()).done) count++;
  if (count === 0) throw emptyInput();
  yield `Valid: ${count} ${count === 1 ? 'document' : 'documents'}\n`;
}
