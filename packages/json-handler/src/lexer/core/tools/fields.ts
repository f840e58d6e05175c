// Finds the fields of whole records on the tape, by a plan that `walk/field-plan.ts` has laid out.
import { Register, Step, Token, Words } from '../layout.js';
import { areBytesEqual, type Int, multiply, setWord, wordAt } from '../machine.js';
import { after, kindAt } from '../tokens.js';

/**
 * Lists the tokens of the `width` fields of the record at `token`, with 0 for a missing one, and then
 * those of the records that follow it before `end`. Returns the token after the last record that it
 * took, which is `token` if the first is none for it.
 */
export function pickFields(token: Int, end: Int, width: Int): Int {
  let taken = token;
  let row = Words.Rows + multiply(wordAt(Register.RowCount), width);
  while (token < end && row + width < Words.EndOfRows) {
    const head = wordAt(token);
    if ((head & (Token.KindMask | Token.Continued)) > Token.BeginObject) break;
    const next = after(token);
    if (next === 0) break;
    for (let slot = row; slot < row + width; slot++) setWord(slot, 0);
    if (!readMembers(token, Words.Plan, row)) break;
    row += width;
    setWord(Register.RowCount, wordAt(Register.RowCount) + 1);
    token = taken = next;
    if (kindAt(token) === Token.EndDocument) token += Token.Size * 2;
  }
  return taken;
}

/** Says no at a name that has an escape, and at a repeated one that matters. */
function readMembers(container: Int, step: Int, row: Int): boolean {
  const kind = kindAt(container);
  if (kind < Token.BeginArray) return true;
  const last = wordAt(container + 1) - Token.Size;
  let seen = 0;
  let index = 0;
  for (let token = container + Token.Size; token < last; token = after(token)) {
    let start = 0;
    let key = ~index++;
    if (kind === Token.BeginObject) {
      const head = wordAt(token);
      if ((head & Token.Escaped) !== 0) return false;
      start = head >> Token.StartShift;
      key = wordAt(token + 1) - start;
      token += Token.Size;
    }
    let child = wordAt(step + Step.Children + (key & Step.BucketMask));
    while (child !== 0 && !isStep(child, key, start)) child = wordAt(child + Step.Next);
    if (child === 0) continue;
    if ((seen & wordAt(child + Step.Bit)) !== 0) return false;
    seen |= wordAt(child + Step.Bit);
    const slot = wordAt(child + Step.Slot);
    if (slot >= 0) setWord(row + slot, token);
    else if (!readMembers(token, child, row)) return false;
  }
  return true;
}

/** Whether a step is for the member with this key, whose name, if it has one, is at `start`. */
function isStep(step: Int, key: Int, start: Int): boolean {
  if (wordAt(step + Step.Key) !== key) return false;
  return key < 0 || areBytesEqual(wordAt(step + Step.Name), start, key);
}
