import { bytesOfText } from '../decoding/text.js';
import { quote } from '../events/text-out.js';
import { Register, Step, Words } from '../lexer/core/layout.js';
import { toolsOf } from '../lexer/tools.js';
import type { Tape } from '../tape/tape.js';
import { noteWork } from '../work.js';

/** The names of a record's fields, each with the names and indexes that lead to its value. */
export type FieldKeys = readonly (readonly [name: string, keys: readonly (string | number)[]])[];

interface Branch {
  slot: number;
  readonly children: Map<string | number, Branch>;
}

/** The lexer has a bit for each child of a step, and goes one call deeper for each key. */
const MOST_CHILDREN = 32;
const MOST_KEYS = 32;

/**
 * Has the lexer find the fields of records that are whole on a tape, which is several times as fast as
 * walking to each. It lists them in rows, for `TapeGatherer.recordsOf`.
 */
export class FieldPlan {
  readonly names: readonly string[];
  /** The first of the words that say where each field's `,"name":` is, for `copyRow`. */
  readonly labels: number;
  readonly #bytes: Uint8Array;

  /** There is none for very many fields, a negative index, a field in another, or an inherited name. */
  static of(fields: FieldKeys): FieldPlan | undefined {
    const root = treeOf(fields);
    const plan = root && new FieldPlan(fields, root);
    return plan && plan.#bytes.length <= (Words.Rows - Words.Plan) * 4 ? plan : undefined;
  }

  private constructor(fields: FieldKeys, root: Branch) {
    this.names = fields.map(([name]) => name);
    const branches = [root];
    for (const { children } of branches) branches.push(...children.values());
    const steps = new Int32Array(branches.length * Step.Size + fields.length + 1);
    const texts: number[] = [];
    const addText = (text: string) => {
      const address = Words.Plan * 4 + steps.byteLength + texts.length;
      for (const byte of bytesOfText(text)) texts.push(byte);
      return address;
    };
    let child: number = Step.Size;
    branches.forEach(({ slot, children }, index) => {
      const step = index * Step.Size;
      steps[step + Step.Slot] = slot;
      let bit = 1;
      for (const key of children.keys()) {
        const start = (steps[child + Step.Name] = addText(`"${key}"`));
        const code = typeof key === 'number' ? ~key : addText('') - start;
        steps[child + Step.Key] = code;
        const bucket = step + Step.Children + (code & Step.BucketMask);
        steps[child + Step.Next] = steps[bucket] as number;
        steps[bucket] = Words.Plan + child;
        steps[child + Step.Bit] = bit;
        bit <<= 1;
        child += Step.Size;
      }
    });
    this.labels = Words.Plan + child;
    steps.set([...this.names.map((name) => addText(`,${quote(name)}:`)), addText('')], child);
    this.#bytes = new Uint8Array(steps.byteLength + texts.length);
    this.#bytes.set(new Uint8Array(steps.buffer));
    this.#bytes.set(texts, steps.byteLength);
  }

  /** Must come first in each stretch, as others may have used the workspace. */
  load({ bytes, words }: Tape): void {
    bytes.set(this.#bytes, Words.Plan * 4);
    words[Register.RowCount] = 0;
  }

  /** Lists records from `token` to before `end`, as far as it can. Returns the token after those. */
  pick(tape: Tape, token: number, end: number): number {
    return toolsOf(tape.workspace).pickFields(token, end, this.names.length);
  }

  /** Returns how many rows there are in `Words.Rows`. The next `pick` writes over them. */
  takeRows({ words }: Tape): number {
    const count = words[Register.RowCount] as number;
    words[Register.RowCount] = 0;
    noteWork('pick a record', count);
    return count;
  }
}

function treeOf(fields: FieldKeys): Branch | undefined {
  const root: Branch = { slot: -1, children: new Map() };
  for (const [slot, [name, keys]] of fields.entries()) {
    let branch = root;
    if (keys.length === 0 || keys.length > MOST_KEYS || name in Object.prototype) return undefined;
    for (const key of keys) {
      const { children } = branch;
      if (!children.has(key)) children.set(key, { slot: -1, children: new Map() });
      const isFarIndex = typeof key === 'number' && (key < 0 || key > 0x7fff_ffff);
      if (branch.slot >= 0 || isFarIndex || children.size > MOST_CHILDREN) return undefined;
      branch = children.get(key) as Branch;
    }
    if (branch.slot >= 0 || branch.children.size > 0) return undefined;
    branch.slot = slot;
  }
  return root;
}
