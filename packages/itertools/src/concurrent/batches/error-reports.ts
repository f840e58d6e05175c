// How the record of an error gets from a worker to its executor. Either may be of a release that knows no
// records, or be written by hand, so a record only ever comes on top of an ordinary failure.
import { hasMethod } from '#internal/arguments';
import type { Failure } from '#internal/async';
import { pack, unpack } from './payload.js';
import { listRawNumbers, restoreRawNumbers } from './raw-numbers.js';
import { hasMessage, messageOf, recordThrown, reviveThrown, type ThrownRecord } from './thrown.js';

/** On a pool's task it asks for a report, and on a failure or a job's progress it holds one. */
const REPORT = 'batchWorkerError';

/**
 * Marks a pool's task, so that `batchWorker` throws an envelope. Anyone else gets the error itself. The
 * mark is a getter, which tells when the task is copied.
 */
export function askForEnvelope(task: object, onCopy: () => void): void {
  const get = () => (onCopy(), true);
  Object.defineProperty(task, REPORT, { get, enumerable: true, configurable: true });
}

/** Whether a pool's task has that mark, and so comes from a `poolExecutor`. */
export function asksForEnvelope(task: object): boolean {
  return REPORT in task;
}

/** Gives what a worker should throw in place of what its work threw. */
export async function reportThrown(task: object, thrown: unknown): Promise<unknown> {
  if (asksForEnvelope(task)) return envelopeOf(thrown, Array.isArray(task) ? asClone : asJson);
  if (Array.isArray(task) || !hasMethod(task, 'updateProgress')) return thrown;
  const job = task as { updateProgress(progress: object): Promise<unknown> };
  try {
    // Of a failure, BullMQ tells the producer the message alone, but progress may be any JSON.
    await job.updateProgress({ [REPORT]: asJson(thrown) });
  } catch {
    // The job must fail with the work's error all the same.
  }
  return hasMessage(thrown) ? thrown : new Error(messageOf(thrown), { cause: thrown });
}

/** Finds what was thrown in an envelope or in a job's progress, if that holds a report that we can read. */
export function readReport(carrier: unknown): Failure | undefined {
  if (typeof carrier !== 'object' || carrier === null || !(REPORT in carrier)) return undefined;
  try {
    const report = carrier[REPORT] as object;
    const record =
      'version' in report ? unpack('batchWorker', 'error', report)[0] : restoreRawNumbers(report);
    return { error: reviveThrown(record as ThrownRecord) };
  } catch {
    return undefined;
  }
}

/**
 * Tinypool's child processes pass on the members of an `instanceof Error` only, and threads those of
 * anything but a true error. So this inherits from `Error` without being one.
 */
function envelopeOf(thrown: unknown, report: (thrown: unknown) => object): object {
  const envelope = Object.create(Error.prototype) as object;
  return Object.assign(envelope, { message: messageOf(thrown), [REPORT]: report(thrown) });
}

function asClone(thrown: unknown): object {
  return listRawNumbers(recordThrown(thrown, (value) => structuredClone(value)));
}

function asJson(thrown: unknown): object {
  const packOne = (value: unknown) => pack('batchWorker', 'error', [value]);
  return packOne(recordThrown(thrown, packOne));
}
