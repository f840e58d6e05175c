const ROUNDS = 26_000;

/** About 50 µs of arithmetic that no compiler can skip. */
export function work({ id }) {
  let state = id + 1;
  for (let round = 0; round < ROUNDS; round++) {
    state ^= state << 13;
    state ^= state >>> 17;
    state ^= state << 5;
  }
  return state;
}

export const keyOf = (record) => record.key;

/** A case of records that are dealt to so many keys, in no regular order. */
export const recordsOf = (keys) => (scale) => {
  const units = 20_000 * scale;
  const input = Array.from({ length: units }, (_, id) => ({
    id,
    key: `key-${(Math.imul(id, 0x9e3779b1) >>> 12) % keys}`,
  }));
  return { input, units };
};

export const plainLoop = async (records) => () => {
  let sum = 0;
  for (const record of records) sum += work(record);
  return sum;
};

export async function sumOf(results) {
  let sum = 0;
  for await (const result of results) sum += result;
  return sum;
}
