import { appendFileSync } from 'node:fs';

const START = Date.UTC(2025, 0, 1);
const STATUSES = [200, 200, 200, 200, 200, 304, 404, 500];
const AGENTS = [
  'curl/8.5.0',
  'Mozilla/5.0 (X11; Linux x86_64) Firefox/128.0',
  'okhttp/4.12 (Zürich)',
];
const LINES_A_WRITE = 1000;

/** A different number below 2 ** 32 for each `n`, in no order. */
function scatter(n) {
  const mixed = Math.imul(n ^ (n >>> 16), 0x45d9f3b);
  return Math.imul(mixed ^ (mixed >>> 15), 0x9e3779b1) >>> 0;
}

let second, textOfSecond;

/** As `toISOString`, which would take most of the time if it ran for each line. */
function timeOf(ms) {
  if (second !== Math.floor(ms / 1000)) {
    second = Math.floor(ms / 1000);
    textOfSecond = new Date(START + ms).toISOString().slice(0, -'000Z'.length);
  }
  return `${textOfSecond}${String(ms % 1000).padStart(3, '0')}Z`;
}

function lineOf(n, msApart) {
  const id = scatter(n);
  const time = timeOf(n * msApart);
  const user = `{"name":"user-${id % 50_021}","agent":"${AGENTS[id % 3]}"}`;
  const answer = `"status":${STATUSES[id >>> 29]},"ms":${((id % 997) * (id % 991)) / 100}`;
  return `{"id":${id},"time":"${time}","url":"/orders/${id % 9973}/items",${answer},"user":${user}}\n`;
}

/** Writes a web server's log of at least so many bytes as JSON Lines, and tells how many lines it has. */
export function writeLog(file, size, { msApart = 50 } = {}) {
  let count = 0;
  for (let written = 0; written < size;) {
    const bytes = Buffer.from(
      Array.from({ length: LINES_A_WRITE }, () => lineOf(count++, msApart)).join(''),
    );
    appendFileSync(file, bytes);
    written += bytes.length;
  }
  return count;
}
