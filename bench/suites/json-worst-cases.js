// Inputs on which a streaming parser easily takes quadratic time. They are meant for --scaling.
const KILOBYTE = Buffer.alloc(1024, 'a');

function selecting(chunks, path, units) {
  return { input: { chunks, path }, units };
}

export default {
  title: '`select` on awkward input',
  unit: 'byte',
  cases: {
    'one long string in 1 kB chunks': (scale) =>
      selecting(['["', ...Array(5000 * scale).fill(KILOBYTE), '"]'], '$[0]', 5000 * 1024 * scale),
    '`..` in a deep document'(scale) {
      const text = `${'{"b":[1,2],"a":'.repeat(10_000 * scale)}0${'}'.repeat(10_000 * scale)}`;
      return selecting(text, '$..a', text.length);
    },
  },
  async ours({ chunks, path }) {
    const { selectSync } = await import('@x/json-handler');
    return () => [...selectSync(chunks, path, { maxDepth: Infinity })].length;
  },
};
