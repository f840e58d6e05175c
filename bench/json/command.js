import { fileURLToPath } from 'node:url';

/** The file that `x-json` runs. */
export const COMMAND = fileURLToPath(
  new URL('../../packages/json-handler/dist/cli.cjs', import.meta.url),
);
