import type { TextWriter } from '../../stringify/text-writer.js';
import { OrderedValue } from '../../transform/rules/ordered-value.js';

const TOKEN = /"(?:\\.|[^\\"])*"|[-+.\w]+|[[\]{},:]/g;

/** Valid JSON text as the user has typed it. Only its blanks change, to suit its place. */
export class TypedValue extends OrderedValue {
  readonly isScalar: boolean;
  readonly #tokens: readonly string[];

  constructor(text: string) {
    super();
    this.#tokens = text.match(TOKEN) ?? [];
    this.isScalar = this.#tokens.length === 1;
  }

  /** It is a value for `transform` alone, which writes text. */
  describeTo(writer: TextWriter): void {
    for (const token of this.#tokens) {
      if (token === '[') writer.onArrayBegin();
      else if (token === ']') writer.onArrayEnd();
      else if (token === '{') writer.onObjectBegin();
      else if (token === '}') writer.onObjectEnd();
      else if (token === ',') writer.onNext();
      else writer.addText(token === ':' && writer.indent !== '' ? ': ' : token);
    }
  }
}
