const WORDS = [
  'delayed',
  'caf\\u00e9',
  '\\"quoted\\"',
  'line\\nbreak',
  'a\\/b',
  'gate',
  'boarding',
  'C:\\\\tmp',
];

const scatter = (n) => Math.imul(n + 1, 0x9e3779b1) >>> 0;

/** The text of a record as a social network sends it: with 18-digit ids, and escapes. */
export function generateMessage(n) {
  const id = 850_000_000_000_000_000n + BigInt(scatter(n)) * 1009n;
  const text = Array.from({ length: 9 }, (_, word) => WORDS[scatter(n * 9 + word) >>> 29]).join(
    ' ',
  );
  const user = `{"id":${scatter(n) % 100_000},"name":"user ${scatter(n) % 5000}","verified":${n % 7 === 0}}`;
  const replyTo = n % 3 === 0 ? id - 4242n : null;
  return `{"id":${id},"text":"${text}","user":${user},"replyTo":${replyTo},"likes":${n % 321},"tags":["t${n % 50}"]}`;
}
