// What `pnpm demo` runs: it builds without a word, so that the output is the report alone.
import { execSync } from 'node:child_process';

try {
  const cwd = new URL('../..', import.meta.url);
  execSync('pnpm build --filter=quake-report', { cwd, stdio: ['ignore', 'pipe', 'pipe'] });
} catch (error) {
  console.error(`${error.stdout}${error.stderr}`);
  process.exit(1);
}

// pnpm runs scripts in the package's folder, and passes on a `--` that npm's users are used to.
process.chdir(process.env.INIT_CWD ?? '.');
if (process.argv[2] === '--') process.argv.splice(2, 1);
await import('./dist/main.js');
