import { Words } from '../../lexer/core/layout.js';
import type { Tape } from '../../tape/tape.js';
import { TokenValues } from '../../tape/token-values.js';
import type { FieldPlan } from '../field-plan.js';
import type { ValueBatch } from './value-batch.js';

type Fields = Record<string, unknown>;

/** Makes an object of each row that a plan has listed. */
export function recordsFrom(
  tape: Tape,
  { names }: FieldPlan,
  count: number,
  batch: ValueBatch,
): Fields[] {
  const { words } = tape;
  const scalars = TokenValues.ofListed(tape, Words.Rows, Words.Rows + count * names.length);
  const mayBeWide = tape.hasWideNumber;
  const records = new Array<Fields>(count);
  /** The rows and fields of the values in the batch, as one number each. */
  const batched: number[] = [];
  for (let row = 0, slot = 0; row < count; row++) {
    const record: Fields = (records[row] = {});
    for (let field = 0; field < names.length; field++, slot++) {
      const token = words[Words.Rows + slot] as number;
      let value: unknown;
      if (token !== 0 && (mayBeWide ? batch.needsText(tape, token) : tape.opens(token))) {
        batch.add(tape, token);
        batched.push(slot);
      } else if (token !== 0) value = scalars.scalar(token);
      setField(record, field, names[field] as string, value);
    }
  }
  batch.take(tape).forEach((value, index) => {
    const slot = batched[index] as number;
    const field = slot % names.length;
    setField(
      records[(slot - field) / names.length] as Fields,
      field,
      names[field] as string,
      value,
    );
  });
  return records;
}

/** A store that has only seen one name is several times as fast, so the first fields have one each. */
function setField(record: Fields, field: number, name: string, value: unknown): void {
  if (field === 0) record[name] = value;
  else if (field === 1) record[name] = value;
  else if (field === 2) record[name] = value;
  else if (field === 3) record[name] = value;
  else if (field === 4) record[name] = value;
  else if (field === 5) record[name] = value;
  else record[name] = value;
}
