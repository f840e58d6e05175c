import { Char } from '../lexer/core/characters.js';
import { Words } from '../lexer/core/layout.js';
import type { Tape } from '../tape/tape.js';
import type { FieldPlan } from './field-plan.js';
import { TapeCopier } from './tape-copier.js';
import { TextGatherer } from './text-gatherer.js';

/** Also writes the rows of a plan, each as the text of an object. */
export class RecordTextGatherer extends TextGatherer {
  #tape!: Tape;

  override beginStretch(tape: Tape, token: number): void {
    super.beginStretch(tape, token);
    this.#tape = tape;
  }

  recordsOf({ labels }: FieldPlan, count: number): string[] {
    const tape = this.#tape;
    const { words } = tape;
    let text = '';
    const copier = new TapeCopier('', false, (piece) => (text += piece));
    copier.show(tape);
    for (let row = 0, slot: number = Words.Rows; row < count; row++) {
      let mark = Char.OpenBrace;
      for (let field = 1; field < labels.length; field++) {
        const token = words[slot++] as number;
        if (token === 0) continue;
        copier.addPunctuation(mark, labels[field - 1], labels[field]);
        copier.copy(token, tape.after(token));
        mark = Char.Comma;
      }
      if (mark === Char.OpenBrace) copier.addPunctuation(mark);
      copier.addPunctuation(Char.CloseBrace);
      copier.endLine();
    }
    copier.flush();
    return text.split('\n', count);
  }
}
