// Usage: run-examples.js FILE… Writes the message of each that failed, by name, to failures.json.
import { writeFileSync } from 'node:fs';
import process from 'node:process';

const failures = {};
for (const file of process.argv.slice(2)) {
  await import(`./${file}`).catch((error) => (failures[file] = String(error)));
}
writeFileSync('failures.json', JSON.stringify(failures));
