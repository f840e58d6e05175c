#!/usr/bin/env node
// What `pnpm x-json` runs in a clone: it builds the command if the source is newer, without a word.
// It is a bin because pnpm adds lines to a script's output and backslashes to its arguments.
import { execFileSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const command = new URL('../../packages/json-handler/dist/cli.cjs', import.meta.url);
const cwd = fileURLToPath(new URL('..', command));

const built = statSync(command, { throwIfNoEntry: false });
const builtAt = built?.size ? built.mtimeMs : 0;
const isStale = ['src', 'assembly', '../../internal', '../itertools/src'].some((folder) =>
  readdirSync(join(cwd, folder), { recursive: true }).some(
    (file) => statSync(join(cwd, folder, file)).mtimeMs > builtAt,
  ),
);

if (isStale) {
  const tsup = createRequire(import.meta.url).resolve('tsup/dist/cli-default.js');
  const node = (...args) =>
    execFileSync(process.execPath, args, { cwd, stdio: ['ignore', 'ignore', 'inherit'] });
  node('scripts/compile-lexer.js');
  node(tsup, '--config', '../../config/tsup.command.js');
}

await import(command);
