import { documents } from '../json/documents.js';

function records(name) {
  return (scale) => {
    const {
      read,
      records: [, recordsOf],
    } = documents[name];
    const once = recordsOf(JSON.parse(read())).slice(0, 20_000);
    function* input() {
      for (let round = 0; round < scale; round++) yield* once;
    }
    return { input, units: once.length * scale };
  };
}

export default {
  title: '`stringifyStream` of records from a generator',
  against: 'stream-json',
  unit: 'record',
  cases: Object.fromEntries(
    ['earthquakes (GeoJSON)', 'flights (small records)', 'emojibase (Japanese)'].map((name) => [
      name,
      records(name),
    ]),
  ),
  async ours(input) {
    const { stringifyStream } = await import('@x/json-handler');
    return async () => {
      let length = 0;
      for await (const piece of stringifyStream(input())) length += piece.length;
      return length;
    };
  },
  peers: {
    async 'stream-json'(input) {
      const { disassembler } = await import('stream-json/core/disassembler.js');
      const { stringer } = await import('stream-json/core/stringer.js');
      return () => {
        const tokensOf = disassembler({ streamValues: false });
        const write = stringer({ useValues: true });
        let length = write({ name: 'startArray' }).length;
        for (const record of input()) {
          for (const token of tokensOf(record)) length += write(token).length;
        }
        return length + write({ name: 'endArray' }).length;
      };
    },
  },
  references: {
    '`JSON.stringify` of each record': (input) => () => {
      let length = 1;
      for (const record of input()) length += JSON.stringify(record).length + 1;
      return length;
    },
  },
};
