import type { JsonHandler } from '../events/json-handler.js';
import { Char } from '../lexer/core/characters.js';
import { putLineBreak, putNumber, putQuoted, putText, Room, UNFIT } from './code-units.js';
import { isPlainContainer } from './json-value.js';
import { PIECE_LENGTH } from '../events/text-out.js';
import { TextWriter } from './text-writer.js';
import { UNKNOWN_LENGTH, ValueWalker, type WalkFrame, type WalkOptions } from './value-walker.js';

/** Walks a value for a `TextWriter`, and writes what is plain straight into its buffer. */
export class TextWalker extends ValueWalker {
  protected readonly writer: TextWriter;

  constructor(writer: TextWriter, options?: WalkOptions) {
    super(writer, options);
    this.writer = writer;
  }

  /**
   * Writes the members of plain arrays and objects, at any depth, until a piece is full. Any other
   * member ends the step and takes the way of events, so each is read only once.
   */
  protected override step(start: WalkFrame): void {
    const { writer } = this;
    const { buffer, indent } = writer;
    const deepest = indent === '' ? Infinity : Room.LongestCopied / indent.length - 1;
    const rootDepth = this.rootKeys.length;
    if (this.replacer !== undefined || rootDepth + start.depth >= deepest) return super.step(start);
    const units = buffer.open();
    const full = writer.hasPiece ? PIECE_LENGTH : buffer.count + PIECE_LENGTH - buffer.length;
    let frame: WalkFrame | undefined = start;

    do {
      let out = buffer.count;
      const { names, value: container } = frame;
      const depth = rootDepth + frame.depth;
      const index = frame.index + 1;
      if (index === frame.length) {
        if (indent !== '' && !frame.isEmpty) out = putLineBreak(units, out, indent, depth);
        units[out] = names === undefined ? Char.CloseBracket : Char.CloseBrace;
        buffer.count = out + 1;
        this.leave(frame);
        frame = frame.outer;
        continue;
      }

      frame.index = index;
      if (!frame.isEmpty) units[out++] = Char.Comma;
      if (indent !== '') out = putLineBreak(units, out, indent, depth + 1);
      let member: unknown;
      if (names === undefined) member = (container as unknown[])[index];
      else {
        const name = (frame.name = names[index] as string);
        member = (container as Record<string, unknown>)[name];
        out = putName(units, out, name, indent !== '');
      }

      if (out !== UNFIT) {
        if (typeof member !== 'object' || member === null) out = putScalar(units, out, member);
        else if (depth + 1 < deepest && isPlainContainer(member) && !this.isOpen(member, member)) {
          const memberNames = Array.isArray(member) ? undefined : Object.keys(member);
          units[out] = memberNames === undefined ? Char.OpenBracket : Char.OpenBrace;
          buffer.count = out + 1;
          frame.isEmpty = false;
          frame = this.push(member, member, memberNames, (memberNames ?? (member as [])).length);
          continue;
        } else out = UNFIT;
      }
      if (out === UNFIT) {
        writer.moveTo(depth + 1, frame.isEmpty);
        return this.add(member);
      }
      buffer.count = out;
      frame.isEmpty = false;
    } while (frame !== undefined && frame.length !== UNKNOWN_LENGTH && buffer.count < full);
    writer.moveTo(rootDepth + (frame ? frame.depth + 1 : 0), frame?.isEmpty === true);
  }
}

/** The fastest walker that serves a handler. */
export function walkerFor(handler: JsonHandler<unknown>, options?: WalkOptions): ValueWalker {
  return handler instanceof TextWriter
    ? new TextWalker(handler, options)
    : new ValueWalker(handler, options);
}

function putName(units: Uint16Array, out: number, name: string, isIndented: boolean): number {
  out = putQuoted(units, out, name);
  if (out === UNFIT) return out;
  units[out++] = Char.Colon;
  if (isIndented) units[out++] = Char.Space;
  return out;
}

function putScalar(units: Uint16Array, out: number, value: unknown): number {
  if (typeof value === 'string') return putQuoted(units, out, value);
  if (typeof value === 'number') return putNumber(units, out, value);
  if (typeof value === 'boolean') return putText(units, out, value ? 'true' : 'false');
  return value === null ? putText(units, out, 'null') : UNFIT;
}
