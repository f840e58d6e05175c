import { checkOneOf } from '#internal/arguments';
import { InputDecoder } from '../decoding/decoder.js';
import { EventEmitter } from '../events/emitters/event-emitter.js';
import type { Position } from '../tape/position.js';
import { WindowReader } from '../input/window-reader.js';
import { checkFlag, type ParseOptions, type Settings } from '../options.js';
import { AnswerFinder } from '../input/reply/answer-finder.js';
import type { SnapshotBuilder } from './snapshot-builder.js';

/** How one unfinished document is read. */
export interface PartialOptions extends Omit<ParseOptions, 'documents' | 'onInvalidLine'> {
  /** There is one document. */
  readonly documents?: 'one' | undefined;
  /**
   * Skips input that does not begin with `{` or `[` up to the line that opens a Markdown code fence,
   * and ignores what follows the closing fence.
   */
  readonly fenced?: boolean | undefined;
}

/** What a `T` may look like before it is whole: any entry may be missing, and any array or string short. */
export type DeepPartial<T> = T extends string
  ? string
  : T extends readonly unknown[]
    ? number extends T['length']
      ? { [Index in keyof T]: DeepPartial<T[Index]> }
      : { [Index in keyof T]?: DeepPartial<T[Index]> }
    : T extends object
      ? { [Name in keyof T]?: DeepPartial<T[Name]> }
      : T;

/** Connects the stages from chunks to a builder of snapshots. */
export function inputToSnapshots(
  caller: string,
  builder: SnapshotBuilder,
  settings: Settings,
  { fenced = false }: PartialOptions = {},
): InputDecoder {
  checkOneOf(caller, 'documents', settings.documents, ['one']);
  checkFlag(caller, 'fenced', fenced);
  const emitter = new EventEmitter(builder, settings);
  builder.attachParser(emitter);
  const openReader = (start?: Position) => new WindowReader(emitter, settings, start);
  return new InputDecoder(fenced ? new AnswerFinder(settings, openReader) : openReader(), settings.encoding);
}
