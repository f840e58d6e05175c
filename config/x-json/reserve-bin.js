// pnpm links the package's bin before anything is built, and warns if the file is not there.
import { appendFileSync, mkdirSync } from 'node:fs';

const dist = new URL('../../packages/json-handler/dist/', import.meta.url);
mkdirSync(dist, { recursive: true });
appendFileSync(new URL('cli.cjs', dist), '');
