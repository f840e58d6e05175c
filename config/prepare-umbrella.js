// npm runs `prepare` to build a git dependency. pnpm runs it after every install in this
// workspace, where nobody needs the umbrella.
import { execSync } from 'node:child_process';
import { basename } from 'node:path';

if (!basename(process.env.npm_execpath ?? '').startsWith('pnpm')) {
  execSync('node packages/json-handler/scripts/compile-lexer.js', { stdio: 'inherit' });
  execSync('tsup --config config/tsup.umbrella.js', { stdio: 'inherit' });
  execSync('tsup --config config/tsup.command.js', { stdio: 'inherit' });
}
