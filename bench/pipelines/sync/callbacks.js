// What every library's pipelines call.
export const add = (a, b) => a + b;
export const larger = (a, b) => (a < b ? b : a);
export const checksum = (hash, n) => (hash * 31 + n) % 65_521;
export const isEven = (n) => n % 2 === 0;
export const isLarge = (n) => n > 300;
export const isNoThird = (n) => n % 3 !== 0;
export const isOverForty = (x) => x > 40;
export const triple = (n) => n * 3;
export const addSeven = (n) => n + 7;
export const lowBits = (n) => n & 1023;
export const addTax = (x) => x * 1.25;
export const withNeighbours = (n) => [n - 1, n, n + 1];
export const isPaid = (order) => order.isPaid;
export const idOf = (order) => order.id;
export const totalOf = (order) => order.total;
export const shopOf = (order) => order.shop;
export const hasEvenIndex = (entry) => entry[0] % 2 === 0;
export const lengthOfName = (entry) => entry[1].length;
export const multiply = (pair) => pair[0] * pair[1];
export const firstOf = (batch) => batch[0];
export const below = (limit) => (n) => n < limit;
export const equalTo = (wanted) => (n) => n === wanted;

// Stand-ins for what a library lacks, as its users write them.
export const withIndex = (value, index) => [index, value];
export const tally = (counts, order) => counts.set(order.shop, (counts.get(order.shop) ?? 0) + 1);

export function isNew() {
  const seen = new Set();
  return (value) => seen.size < seen.add(value).size;
}

export function* upTo(length) {
  for (let n = 0; n < length; n++) yield n;
}
