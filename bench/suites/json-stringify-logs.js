import { logRecords } from '../json/log-records.js';
import recordsSuite from './json-stringify-stream.js';

function caseOf(recordAt, scale, isLines) {
  const rows = Array.from({ length: 5000 * scale }, (_, n) => recordAt(n));
  return { input: { rows: JSON.parse(JSON.stringify(rows)), isLines }, units: rows.length };
}

export default {
  ...recordsSuite,
  title: '`stringifyStream` of small log records',
  roundMilliseconds: 40,
  cases: Object.fromEntries(
    Object.entries(logRecords).flatMap(([name, recordAt]) => [
      [name, (scale) => caseOf(recordAt, scale, false)],
      [`${name}, as lines`, (scale) => caseOf(recordAt, scale, true)],
    ]),
  ),
};
