/** Moves through the text of a path or a pattern. */
export class TextScanner {
  at = 0;
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  skip(text: string): boolean {
    const isThere = this.text.startsWith(text, this.at);
    if (isThere) this.at += text.length;
    return isThere;
  }

  /** Takes what a sticky pattern matches here. */
  match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const text = pattern.exec(this.text)?.[0];
    this.at += text?.length ?? 0;
    return text;
  }
}
