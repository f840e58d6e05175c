const PROGRESS_STEP = 8_000_000;
const CLEAR_LINE = '\r\x1b[K';

/** Writes control characters as `\u001b`: a terminal shows that, and JSON reads it as before. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Control}\p{Bidi_Control}\u2028\u2029]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Shows how much of a large input has been read, if standard error is a terminal. */
export class Progress {
  #shown = 0;

  update(bytesRead: number): void {
    if (!process.stderr.isTTY || bytesRead - this.#shown < PROGRESS_STEP) return;
    this.#shown = bytesRead;
    process.stderr.write(`${CLEAR_LINE}Read ${Math.floor(bytesRead / 1e6)} MB`);
  }

  clear(): void {
    if (this.#shown > 0) process.stderr.write(CLEAR_LINE);
  }
}
