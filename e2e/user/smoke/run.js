// Usage: run.js import|require PREFIX ENTRY_POINT…
import { createRequire } from 'node:module';
import process from 'node:process';
import { checks } from './checks.js';
import { nodeChecks } from './node-checks.js';

const [style, prefix, ...entryPoints] = process.argv.slice(2);
const require = createRequire(import.meta.url);
const load = (name) => (style === 'import' ? import(prefix + name) : require(prefix + name));

for (const name of entryPoints) {
  await (checks[name] ?? nodeChecks[name])(await load(name), load);
  console.log(name);
}
