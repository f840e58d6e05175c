const SHORTEST_FENCE = 3;
/** So much is kept of what follows the marks of a fence, or a `<`. */
const LONGEST_KEPT = 200;

const REASONING_TAG = /^<(\/?)(think|thinking|reasoning)>$/i;
/** Splits what follows the marks into the language, which may be written `{.json}`, and the rest. */
const LABEL = /^\s*(?:(?:\{\.?)?([a-z][^\s{["]*)\s*)?([^]*)/i;
const JSON_LABEL = /^[\w./+-]*json(?!net|5)/i;
/** Models put these on JSON too. */
const LOOSE_LABEL = /^(?:[jt]s|json5|(?:java|type)script|(?:plain)?te?xt)?$/i;
/** Enough of a value to tell it from attributes such as `{1,3}` or `[package.json]`. */
const CONTAINER_START = /^(?:\{\s*["}/\n]|\[\s*(?:[-\d"[\]{/\n]|true|false|null))$/;
const SCALAR_START = /^(?:[-\d"]|true|false|null)$/;

/** Where an answer begins. */
export interface Opening {
  /** The character that its fence is made of, or none if it is bare. */
  readonly mark: string;
  /** Its start, which ends with the latest character, and has no line feed before that. */
  readonly text: string;
  /** It is the answer only if the reply has no other. */
  readonly isLastResort?: boolean;
}

const enum Part {
  /** Nothing but blanks and reasoning has come. */
  Start,
  Reasoning,
  Prose,
  /** Before the first character in a fence whose label leaves a doubt. */
  DoubtfulFence,
  OtherFence,
}

/** What stands before the next character in its line. */
const enum Lead {
  Nothing,
  Gap,
  Text,
}

/** Follows the Markdown before the answer, a byte at a time, so that the cuts of chunks cannot matter. */
export class Preamble {
  #part = Part.Start;
  #lead = Lead.Nothing;
  /** The text since the latest `<`, and the name of the reasoning block that is open. */
  #tag = '';
  #block = '';
  /** The latest run of backticks or tildes in this line, with what stands before and after it. */
  #marks = { lead: Lead.Text, mark: '', count: 0, rest: '' };
  /** The run that opened the fence, and its label. */
  #fence = this.#marks;
  #label = '';

  get isInReasoning(): boolean {
    return this.#part === Part.Reasoning;
  }

  get isInFence(): boolean {
    return this.#part === Part.OtherFence;
  }

  /** Takes a byte, as a character. */
  take(character: string): Opening | undefined {
    const isBlank = ' \t\r\n'.includes(character);
    let opening: Opening | undefined;
    if (!isBlank && this.#part === Part.DoubtfulFence) opening = this.#enterFence(character);
    if (!isBlank && this.#part === Part.Start && this.#tag === '') {
      if ('{['.includes(character)) return { mark: '', text: character };
    }
    if (this.#part <= Part.Prose && this.#followTag(character, isBlank)) return undefined;
    if (this.#part >= Part.Prose) opening = this.#followMarks(character) ?? opening;
    if (character === '\n') this.#lead = Lead.Nothing;
    else if (!isBlank) this.#lead = character === ':' ? Lead.Gap : Lead.Text;
    else if (this.#lead === Lead.Text) this.#lead = Lead.Gap;
    return opening;
  }

  /** Says whether a tag of reasoning ends here. A prompt may have held the opening one. */
  #followTag(character: string, isBlank: boolean): boolean {
    const isInTag = this.#tag !== '' && this.#tag.length < LONGEST_KEPT && /[\w/>]/.test(character);
    const leavesStart = !isInTag && (this.#tag !== '' || !(isBlank || character === '<'));
    if (leavesStart && this.#part === Part.Start) this.#part = Part.Prose;
    this.#tag = isInTag ? this.#tag + character : character === '<' ? character : '';
    if (character !== '>') return false;
    const [, slash, name = ''] = REASONING_TAG.exec(this.#tag.toLowerCase()) ?? [];
    this.#tag = '';
    if (this.#part === Part.Start) {
      this.#block = name;
      this.#part = name === '' ? Part.Prose : Part.Reasoning;
    }
    if (!slash || (this.isInReasoning && name !== this.#block)) return false;
    this.#part = Part.Start;
    this.#lead = Lead.Nothing;
    this.#marks.count = 0;
    return true;
  }

  #followMarks(character: string): Opening | undefined {
    const marks = this.#marks;
    const isFence = marks.count >= SHORTEST_FENCE;
    if (character === marks.mark && marks.count > 0 && marks.rest === '') marks.count++;
    else if (isFence ? character === marks.mark : '`~'.includes(character)) {
      this.#marks = { lead: this.#lead, mark: character, count: 1, rest: '' };
    } else if (!isFence) marks.count = 0;
    else if (character === '\n' || marks.rest.length < LONGEST_KEPT) {
      marks.rest += character;
      const opening = this.#part === Part.Prose ? this.#open() : undefined;
      if (character === '\n') this.#endLine();
      return opening;
    }
    return undefined;
  }

  /** Looks at a line of prose that has the marks of a fence. Amid words they need a label, and right behind one, JSON's. */
  #open(): Opening | undefined {
    const { lead, mark, rest } = this.#marks;
    const [, label = '', text = ''] = LABEL.exec(rest) as string[];
    const isJson = JSON_LABEL.test(label);
    if (lead === Lead.Text ? !isJson : lead === Lead.Gap && label === '') return undefined;
    const isCertain = isJson && lead === Lead.Nothing;
    if ((isJson || label === '') && CONTAINER_START.test(text)) return { mark, text };
    if (isCertain && SCALAR_START.test(text)) return { mark, text };
    if (!rest.endsWith('\n') || (lead !== Lead.Nothing && text !== '')) return undefined;
    if (isCertain) return { mark, text: '\n' };
    this.#fence = this.#marks;
    this.#label = label;
    this.#part = isJson || LOOSE_LABEL.test(label) ? Part.DoubtfulFence : Part.OtherFence;
    return undefined;
  }

  #enterFence(text: string): Opening | undefined {
    const { mark } = this.#fence;
    const isJson = JSON_LABEL.test(this.#label);
    if ((isJson || this.#label === '') && /[-\d"[{/]/.test(text)) return { mark, text };
    this.#part = isJson ? Part.Prose : Part.OtherFence;
    return isJson ? undefined : { mark, text, isLastResort: true };
  }

  /** Marks close a fence on a line of their own, or right behind its code. */
  #endLine(): void {
    const { lead, mark, count, rest } = this.#marks;
    const fence = this.#fence;
    const fits = this.#marks !== fence && mark === fence.mark && count >= fence.count;
    if (this.isInFence && fits && lead !== Lead.Gap && rest.trim() === '') this.#part = Part.Prose;
    this.#marks = { lead, mark, count: 0, rest: '' };
  }
}
