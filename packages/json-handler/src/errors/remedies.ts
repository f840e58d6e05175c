/** Every sentence of advice that names an option or a function of this package. */
export const REMEDIES = {
  allowComments: "JSON has no comments; set syntax: 'jsonc' to allow those with // or /*",
  allowTrailingCommas: "JSON has no trailing comma; set syntax: 'jsonc' to allow it",
  allowNonFinite: 'JSON has no NaN or Infinity; set allowNonFinite: true to read them',
  skipBadLines: "With documents: 'lines', onInvalidLine skips such a line",
  allowOverflow: "Set numbers: 'number' to get Infinity, or a function to get its text",
  allowEmpty: "If no document at all is fine, set documents: 'many' and use select(source, '$')",
  readSeveral:
    "To read several, set documents: 'lines' or 'many' and use select(source, '$') or a handler",
  readSeveralInLine:
    "To read several, set documents: 'many' and use select(source, '$') or a handler",
  readAcrossLines: "It is cut short, or documents span lines and need documents: 'many'",
  readSequence: "This looks like a JSON text sequence (RFC 7464); set documents: 'many'",
  readOneArray: "If the input is one array, leave out the documents option and select '$[*]'",
  readInPieces: 'Read it in pieces, with selectStringPieces or onStringPiece',
  nameCodePage:
    "If it is in a legacy code page, name that in the encoding option, as in encoding: 'windows-1252'",
  checkEncoding: 'Check the encoding option',
  openFile: 'Note that a string is read as JSON text, never as a file name',
  gunzip:
    'Unpack it with pipeline(file, createGunzip(), () => {}) from node:stream, which reports a missing file, ' +
    "or with pipeThrough(new DecompressionStream('gzip'))",
  roundIntegers: "Set numbers: 'number' to get a rounded number in place of a bigint",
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
