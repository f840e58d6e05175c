import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import { lineCases } from '../json/records.js';
import { weigh } from '../json/selection.js';

const streamOf = ({ chunks }) => Readable.from(chunks, { objectMode: false });

export default {
  title: '`select` of whole records from JSON Lines',
  against: '`readline` and `JSON.parse`',
  target: { atLeast: 1.2, aim: 2 },
  unit: 'byte',
  together: true,
  cases: lineCases,
  async ours(input) {
    const { select } = await import('@x/json-handler');
    return async () => {
      let sum = 0;
      for await (const record of select(streamOf(input), '$', { documents: 'lines' })) {
        sum += weigh(record);
      }
      return sum;
    };
  },
  peers: {
    readline: (input) => async () => {
      let sum = 0;
      for await (const line of createInterface({ input: streamOf(input), crlfDelay: Infinity })) {
        sum += weigh(JSON.parse(line));
      }
      return sum;
    },
  },
};
