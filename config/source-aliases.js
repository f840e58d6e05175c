import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const root = new URL('../', import.meta.url);
const { paths } = JSON.parse(readFileSync(new URL('tsconfig.base.json', root))).compilerOptions;

/** The compiler's `paths` as Vite aliases, so that tests run the source and need no build. */
export const sourceAliases = Object.entries(paths).map(([name, [target]]) => ({
  find: new RegExp(`^${name.replace('*', '(.+)')}$`),
  replacement: fileURLToPath(new URL(target, root)).replace('*', '$1'),
}));
