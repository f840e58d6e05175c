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
    if (!readFields(token, Words.Plan, row)) break;
    row += width;
    setWord(Register.RowCount, wordAt(Register.RowCount) + 1);
    token = taken = next;
    if (kindAt(token) === Token.EndDocument) token += Token.Size * 2;
  }
  return taken;
}

/** Says no at a name that has an escape, and at a repeated one that matters. */
function readFields(value: Int, step: Int, row: Int): boolean {
  const kind = kindAt(value);
  if (kind === Token.BeginObject) return listMembers(value, step, row);
  return kind === Token.BeginArray ? listElements(value, step, row) : true;
}

function listMembers(object: Int, step: Int, row: Int): boolean {
  const last = wordAt(object + 1) - Token.Size;
  let seen = 0;
  for (let name = object + Token.Size; name < last; name = after(name + Token.Size)) {
    const head = wordAt(name);
    if ((head & Token.Escaped) !== 0) return false;
    const start = head >> Token.StartShift;
    const size = wordAt(name + 1) - start;
    let child = firstInBucket(step, size);
    while (child !== 0 && !isNamed(child, start, size)) child = wordAt(child + Step.Next);
    if (child === 0) continue;
    if ((seen & wordAt(child + Step.Bit)) !== 0) return false;
    seen |= wordAt(child + Step.Bit);
    if (!take(name + Token.Size, child, row)) return false;
  }
  return true;
}

function listElements(array: Int, step: Int, row: Int): boolean {
  const last = wordAt(array + 1) - Token.Size;
  let key = ~0;
  for (let value = array + Token.Size; value < last; value = after(value), key--) {
    let child = firstInBucket(step, key);
    while (child !== 0 && wordAt(child + Step.Key) !== key) child = wordAt(child + Step.Next);
    if (child !== 0 && !take(value, child, row)) return false;
  }
  return true;
}

function firstInBucket(step: Int, key: Int): Int {
  return wordAt(step + Step.Children + (key & Step.BucketMask));
}

function isNamed(step: Int, start: Int, size: Int): boolean {
  if (wordAt(step + Step.Key) !== size) return false;
  return areBytesEqual(wordAt(step + Step.Name), start, size);
}

/** The value at a step is a field, or has some inside. */
function take(value: Int, step: Int, row: Int): boolean {
  const slot = wordAt(step + Step.Slot);
  if (slot < 0) return readFields(value, step, row);
  setWord(row + slot, value);
  return true;
}
