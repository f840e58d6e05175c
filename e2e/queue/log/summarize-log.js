import { Summary } from '@x/itertools';
import { forEach } from '@x/itertools/async';
import { batchWorker, splitMapJoinIterator } from '@x/itertools/concurrent';
import { select } from '@x/json-handler';
import { lineRanges, openFile } from '@x/json-handler/node';

const fields = { time: '@.time', status: '@.status', ms: '@.ms' };
const ms = (row) => row.ms;
const measures = {
  requests: 'count',
  total: { sum: ms },
  p99: { quantile: ms, at: 0.99, error: 0.01 },
};
const by = (row) => [row.time.slice(0, 13), row.status];

export async function summarizePart(part) {
  const summary = new Summary(measures, { by });
  const rows = select(openFile(part), '$', { documents: 'lines', fields });
  await forEach(rows, (row) => summary.add(row));
  return summary.toJSON();
}

export async function summarizeLog(file, work = summarizePart, size) {
  const summary = new Summary(measures, { by });
  const options = { batchSize: 1, maxBuffered: 64, order: 'input' };
  const ranges = await lineRanges(file, { size });
  const states = splitMapJoinIterator(ranges, (range) => range.start, work, options);
  await forEach(states, (state) => summary.merge(state));
  return summary.entries();
}

export default batchWorker(summarizePart);
