import type { ByteWriter, RecordCursor } from '@x/itertools/node/records';
import { startOfCutCharacter } from '../../decoding/text.js';
import { quote } from '../../events/text-out.js';
import { Char } from '../../lexer/core/characters.js';
import { formatPath } from '../../paths/format.js';
import type { Call } from '../calls/call.js';
import { Failure, WrongCallError } from '../failures.js';
import type { Input } from '../reading/inputs.js';
import { READING_FLAGS, withReading } from '../reading/reading.js';
import { drain, newBytes, type Span, writeSpan, writeText, WRITE_SIZE } from '../rows/bytes.js';
import { textOf } from '../rows/compact-text.js';
import { BadMatch, type Job } from '../rows/job.js';
import { keyCells, queryFrom, WHERE_FLAG, WHOLE_MATCH } from '../rows/query.js';
import { MISSING, type Row } from '../rows/rows.js';
import { differencesOf, isSameText } from '../sorting/differences.js';
import {
  advance,
  compareKeys,
  memoryFlag,
  memoryOf,
  recordJob,
  Repeats,
  Sorter,
} from '../sorting/records.js';
import type { Screen } from '../writing/screen.js';
import { mended } from '../writing/visible.js';
import type { Command } from './command.js';

const LONGEST_SHOWN = 200;

export const diff: Command = {
  name: 'diff',
  operands: 'PATH OLD NEW',
  summary: 'compares the matches of two files by keys',
  details: `It prints a line for each match that was added, removed or changed, in the order of the keys. The
order of names and the spelling of numbers do not count. A repeated or missing key is an error.`,
  flags: {
    key: { value: 'PATH', isRepeatable: true, help: 'pairs the matches by this part' },
    ...memoryFlag('sorts in this much, and in TMPDIR beyond it'),
    ...WHERE_FLAG,
    ...READING_FLAGS,
  },
  examples: [
    "x-json diff '$.features[*]' quakes.json later.json --key @.id",
    "x-json diff '$.features[*].properties' quakes.json later.json --key @.net --key @.code",
  ],
  jobOf,

  async run(call, session) {
    if (call.operands.length !== 3) {
      throw new WrongCallError("diff needs a path and two files, as in '$[*]' old.json new.json");
    }
    const memory = Math.floor(memoryOf(call) / 2);
    const sides: Side[] = [];
    try {
      await withReading(call, call.operands.slice(1), session, jobOf, async (reading) => {
        for (const input of reading.inputs) input.checkPresent();
        for (const input of reading.inputs) {
          const side = new Side(input, memory);
          sides.push(side);
          await reading.read([input], (records) => side.sorter.add(records));
        }
      });
      await printChanges(sides[0] as Side, sides[1] as Side, session.screen);
    } finally {
      for (const { sorter } of sides) await sorter.close();
    }
  },
};

/** A record's value is the text of the key, a line feed, and the match. Several keys make an array. */
function jobOf(call: Call): Job {
  const keys = keyCells(call);
  function writeValue(row: Row, out: ByteWriter): void {
    for (let cell = 1; cell <= keys.length; cell++) {
      if (row.startOf(cell) === MISSING) {
        throw new BadMatch(
          `has no ${keys[cell - 1]?.label ?? ''}: ${shown(row.spanOf(0) as Span)}`,
        );
      }
      if (keys.length > 1) out.writeByte(cell === 1 ? Char.OpenBracket : Char.Comma);
      out.copy(row.text, row.startOf(cell), row.stopOf(cell));
    }
    if (keys.length > 1) out.writeByte(Char.CloseBracket);
    out.writeByte(Char.LineFeed);
    out.copy(row.text, row.startOf(0), row.stopOf(0));
  }
  return recordJob(queryFrom(call, [WHOLE_MATCH, ...keys]), { firstKey: 1, writeValue });
}

/** The matches of one file, in the order of their keys. */
class Side {
  readonly sorter: Sorter;
  cursor!: RecordCursor;
  hasMatch = false;
  /** How many bytes of the records have been passed. */
  done = 0;
  readonly #input: Input;
  readonly #repeats = new Repeats();

  constructor(input: Input, memory: number) {
    this.sorter = new Sorter(memory);
    this.#input = input;
  }

  get key(): Span {
    const { block, keyEnd } = this.cursor;
    return { block, start: keyEnd, stop: this.#endOfKey() };
  }

  get value(): Span {
    const { block, end } = this.cursor;
    return { block, start: this.#endOfKey() + 1, stop: end };
  }

  async begin(): Promise<void> {
    this.cursor = await this.sorter.sorted();
    await this.next();
  }

  /** It gives a promise only if it must read. */
  next(): Promise<void> | void {
    const step = advance(this.cursor);
    return typeof step === 'boolean' ? this.#arrive(step) : step.then((has) => this.#arrive(has));
  }

  #arrive(hasMatch: boolean): void {
    if (!(this.hasMatch = hasMatch)) return;
    this.done += this.cursor.end - this.cursor.start;
    if (!this.#repeats.isAt(this.cursor)) return;
    throw new Failure(`${this.#input.name}: The key ${shown(this.key)} is repeated`);
  }

  #endOfKey(): number {
    const { bytes } = this.cursor.block;
    let at = this.cursor.keyEnd;
    while (bytes[at] !== Char.LineFeed) at++;
    return at;
  }
}

async function printChanges(old: Side, now: Side, screen: Screen): Promise<void> {
  const counts = { added: 0, removed: 0, changed: 0 };
  const out = newBytes();
  const flush = () => screen.print(mended(drain(out), true));
  await old.begin();
  await now.begin();
  for (let due = WRITE_SIZE; old.hasMatch || now.hasMatch;) {
    const order =
      old.hasMatch && now.hasMatch ? compareKeys(old.cursor, now.cursor) : old.hasMatch ? -1 : 1;
    if (order !== 0) {
      const [change, side] = order < 0 ? (['removed', old] as const) : (['added', now] as const);
      writeMembers(out, `{"change":"${change}"`, { key: side.key, value: side.value }, '}\n');
      counts[change]++;
    } else if (writeChanged(out, now.key, old.value, now.value)) counts.changed++;
    const oldWait = order <= 0 ? old.next() : undefined;
    if (oldWait) await oldWait;
    const newWait = order >= 0 ? now.next() : undefined;
    if (newWait) await newWait;
    if (old.done + now.done < due) continue;
    due = old.done + now.done + WRITE_SIZE;
    await flush();
    screen.showProgress('Compared', old.done + now.done, old.sorter.size + now.sorter.size);
  }
  await flush();
  screen.tell(`${counts.added} added, ${counts.removed} removed, ${counts.changed} changed`);
}

/** Says whether there was a difference. */
function writeChanged(out: ByteWriter, key: Span, oldValue: Span, newValue: Span): boolean {
  if (isSameText(oldValue, newValue)) return false;
  let isFirst = true;
  for (const { keys, ...sides } of differencesOf(oldValue, newValue)) {
    if (isFirst) writeMembers(out, '{"change":"changed"', { key }, ',"differences":[');
    writeMembers(out, `${isFirst ? '' : ','}{"path":${quote(formatPath(keys))}`, sides, '}');
    isFirst = false;
  }
  if (!isFirst) writeText(out, ']}\n');
  return !isFirst;
}

function writeMembers(
  out: ByteWriter,
  before: string,
  members: Record<string, Span | undefined>,
  after: string,
): void {
  writeText(out, before);
  for (const [name, value] of Object.entries(members)) {
    if (value === undefined) continue;
    writeText(out, `,"${name}":`);
    writeSpan(out, value);
  }
  writeText(out, after);
}

function shown(span: Span): string {
  const stop = startOfCutCharacter(span.block.bytes, span.start + LONGEST_SHOWN);
  return span.stop - span.start <= LONGEST_SHOWN ? textOf(span) : `${textOf({ ...span, stop })}…`;
}
