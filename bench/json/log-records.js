// Log records of 100 to 200 bytes each, as programs write them.

const scatter = (n) => Math.imul(n + 1, 0x9e3779b1) >>> 8;
const pick = (choices, n) => choices[scatter(n) % choices.length];
const hex = (n) => scatter(n).toString(16).padStart(6, '0');
const timeOf = (n) => 1_760_000_000_000 + n * 37;

const MESSAGES = ['request completed', 'cache miss', 'retrying after "timeout"', 'user signed in'];

/** Each makes the nth record. */
export const logRecords = {
  'application log': (n) => ({
    level: pick([20, 30, 30, 40], n),
    time: timeOf(n),
    pid: 4242,
    hostname: `web-${scatter(n) % 12}`,
    reqId: `req-${hex(n)}`,
    msg: pick(MESSAGES, n + 1),
    ...(n % 3 === 0 && { responseTime: (scatter(n) % 90_000) / 100 }),
  }),
  'access log': (n) => ({
    time: new Date(timeOf(n)).toISOString(),
    ip: `10.${scatter(n) % 256}.${n % 256}.7`,
    method: pick(['GET', 'GET', 'POST', 'DELETE'], n),
    path: `/api/${pick(['orders', 'users', 'search'], n + 1)}/${scatter(n) % 100_000}`,
    status: pick([200, 200, 304, 404], n + 2),
    bytes: scatter(n) % 50_000,
    referer: n % 4 === 0 ? 'https://example.com/start' : null,
  }),
  'nested events': (n) => ({
    id: `${hex(n)}-${hex(n + 7)}`,
    type: pick(['click', 'view', 'purchase'], n),
    at: timeOf(n),
    user: { id: scatter(n) % 100_000, plan: pick(['free', 'team'], n + 1), isNew: n % 9 === 0 },
    tags: ['web', `build-${n % 40}`],
  }),
  'metrics of full precision': (n) => ({
    name: pick(['cpu.load', 'heap.used', 'db.query.seconds'], n),
    labels: { region: pick(['eu-west-1', 'us-east-2'], n + 1), shard: n % 16 },
    value: scatter(n) / 7919,
    timestamp: timeOf(n),
  }),
};
