import { documents } from '../json/documents.js';
import { generateMessage } from '../json/messages.js';

const COUNT = 1000;

function order(n) {
  return JSON.stringify({
    type: 'order.created',
    id: `6f1c2a9e-${1000 + (n % 9000)}-4b7d-9e21-5d3f8a0c7b14`,
    at: 1_700_000_000_000 + n * 977,
    customer: { name: `Customer ${n}`, vip: n % 5 === 0 },
    items: [{ sku: `A-${n % 97}`, quantity: 1 + (n % 4), price: (n % 5000) / 100 }],
  });
}

function emojiOfAbout200Bytes() {
  const texts = JSON.parse(documents['emojibase (Japanese)'].read()).map((entry) =>
    JSON.stringify(entry),
  );
  const fitting = texts.filter((text) => Math.abs(Buffer.byteLength(text) - 200) < 25);
  return (n) => fitting[n % fitting.length];
}

function messages(make, scale, asBytes = false) {
  const bytes = Array.from({ length: COUNT * scale }, (_, n) => Buffer.from(make(n)));
  return { input: asBytes ? bytes : bytes.map(String), units: bytes.length };
}

const countingObjects = (input, parse) => () => {
  let count = 0;
  for (const message of input) if (typeof parse(message) === 'object') count++;
  return { count, names: Object.keys(parse(input[0])) };
};

export default {
  title: '`parseValue` of a 200-byte message',
  against: '`JSON.parse`',
  target: { atLeast: 0.3, aim: 0.8 },
  unit: 'message',
  cases: {
    'an order, as a string': (scale) => messages(order, scale),
    'an order, as bytes': (scale) => messages(order, scale, true),
    'Japanese text': (scale) => messages(emojiOfAbout200Bytes(), scale),
    '18-digit ids, which JSON.parse rounds': (scale) => messages(generateMessage, scale),
  },
  ours: async (input) => countingObjects(input, (await import('@x/json-handler')).parseValue),
  peers: {
    'JSON.parse': (input) => countingObjects(input, (message) => JSON.parse(message.toString())),
  },
};
