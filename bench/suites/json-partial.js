import { answerCases } from '../json/answers.js';

async function* arriving(deltas) {
  for (const delta of deltas) yield delta;
}

/** The contestants show numbers at different moments, so only their last values can be compared. */
const summaryOf = (last) => Object.values(last).map((value) => value.length);

const lastOf = (snapshotsOf) => async () => {
  let last;
  for await (const snapshot of snapshotsOf()) last = snapshot;
  return summaryOf(last);
};

export default {
  title:
    '`PartialJsonParser` on 100 kB in chunks of 4 to 16 characters, with a snapshot after each',
  against: 'jsonriver, which changes one object in place',
  target: { atLeast: 0.8, aim: 1.5 },
  unit: 'chunk',
  cases: answerCases,
  async ours(deltas) {
    const { PartialJsonParser } = await import('@x/json-handler');
    return async () => {
      const parser = new PartialJsonParser();
      let last;
      for await (const delta of arriving(deltas)) {
        parser.write(delta);
        last = parser.value;
      }
      return summaryOf(last);
    };
  },
  peers: {
    async jsonriver(deltas) {
      const { parse } = await import('jsonriver');
      return lastOf(() => parse(arriving(deltas)));
    },
  },
  references: {
    async 'our partialValues'(deltas) {
      const { partialValues } = await import('@x/json-handler');
      return lastOf(() => partialValues(arriving(deltas)));
    },
    // It reads all the text again for each snapshot, so taking them all would last for minutes.
    async 'partial-json, one snapshot in 200'(deltas) {
      const { parse } = await import('partial-json');
      return lastOf(async function* () {
        let text = '';
        let count = 0;
        for await (const delta of arriving(deltas)) {
          text += delta;
          if (++count % 200 === 0 || count === deltas.length) yield parse(text);
        }
      });
    },
  },
};
