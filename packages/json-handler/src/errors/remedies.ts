/** Every sentence of advice that names an option or a function of this package. */
export const REMEDIES = {
  allowComments: "Set syntax: 'jsonc' to allow those with // or /*",
  allowTrailingCommas: "Set syntax: 'jsonc' to allow it",
  allowNonFinite: 'Set allowNonFinite: true to read it',
  allowOverflow: "Set numbers: 'number' to get Infinity, or a function to get its text",
  allowEmpty: "If no document at all is fine, set documents: 'many' and use select(source, '$')",
  readMany: "Set documents: 'many' and use select(source, '$') or a handler",
  readLinesOrMany: "Set documents: 'lines' or 'many' and use select(source, '$') or a handler",
  readOneArray: "Leave out documents: 'lines', and select its elements with '$[*]'",
  readInPieces: 'Read it in pieces, with selectStringPieces or onStringPiece',
  nameCodePage:
    "If it is in a legacy code page, name that in the encoding option, as in encoding: 'windows-1252'",
  checkEncoding: 'Check the encoding option',
  openFile: 'Note that a string is read as JSON text, never as a file name',
  gunzip:
    "Unpack it first: Readable.toWeb(file).pipeThrough(new DecompressionStream('gzip')) " +
    "passes on a file's errors, which pipe() does not",
  raiseLimit: 'Raise the limit if you trust the input',
  selectParts: 'Select its parts with a longer path, or raise the limit',
} as const;

export type Remedy = keyof typeof REMEDIES;

/** An error's message for those who know the parser by other names. An empty wording drops the advice. */
export function reworded(message: string, wording: Partial<Record<Remedy, string>>): string {
  for (const [remedy, words] of Object.entries(wording)) {
    // A remedy ends the message, so text that is quoted from the input is never taken for one.
    const sentence = `. ${REMEDIES[remedy as Remedy]}`;
    if (message.endsWith(sentence))
      return message.slice(0, -sentence.length) + (words && `. ${words}`);
  }
  return message;
}
