/** Scatters the bits of an index, so that no branch predictor learns which values pass. */
export const scatter = (index) => Math.imul(index ^ (index >>> 7), 0x9e3779b1) >>> 22;

const arrayOf = (make, keep, convert) => (scale) => {
  const array = Array.from({ length: 200_000 * scale }, (_, index) => make(index));
  return { input: { array, keep, convert, add: (a, b) => a + b }, units: array.length };
};

/** Each case is an array with a predicate, a converter and a reducer. */
export const arrayCases = {
  integers: arrayOf(
    (index) => index & 1023,
    (n) => n % 2 === 0,
    (n) => n * 3,
  ),
  'scattered fractions': arrayOf(
    (index) => scatter(index) / 8,
    (n) => n > 32,
    (n) => n * 1.5,
  ),
  records: arrayOf(
    (id) => ({ id, isPaid: id % 3 > 0, total: scatter(id) }),
    (order) => order.isPaid,
    (order) => order.total,
  ),
  strings: arrayOf(
    (index) => `user-${index % 5000}`,
    (name) => !name.endsWith('0'),
    (name) => name.length,
  ),
};
