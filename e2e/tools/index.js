import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';

const folder = import.meta.dirname;

/** A path in the tools' `node_modules`. The first call installs them from npm. */
export function toolFile(path) {
  const lock = readFileSync(join(folder, 'package-lock.json'), 'utf8');
  const installed = join(folder, 'node_modules/.installed-lock');
  if (!existsSync(installed) || readFileSync(installed, 'utf8') !== lock) {
    execFileSync('npm', ['ci'], { cwd: folder, stdio: ['ignore', 'ignore', 'inherit'] });
    writeFileSync(installed, lock);
  }
  return join(folder, 'node_modules', path);
}

/** The path of a program, such as `bun` or `jest`. */
export const toolPath = (name) => toolFile(`.bin/${name}`);

/** Loads a library, such as `@babel/core`. */
export const requireTool = (name) => createRequire(import.meta.url)(toolFile(name));
