import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { build } from 'tsup';
import { afterAll, beforeAll } from 'vitest';

const pathOf = (name) => fileURLToPath(new URL(name, import.meta.url));

/** Workers cannot load TypeScript, so theirs is bundled with the source before a file's tests. */
export function bundledWorker() {
  const folder = mkdtempSync(join(tmpdir(), 'pools-'));
  beforeAll(() =>
    build({
      entry: [pathOf('cases.ts')],
      tsconfig: pathOf('../../../../../tsconfig.base.json'),
      outDir: folder,
      format: 'esm',
      outExtension: () => ({ js: '.mjs' }),
      noExternal: [/^@x\//],
      config: false,
      silent: true,
    }),
  );
  afterAll(() => rmSync(folder, { recursive: true }));
  return { folder, filename: join(folder, 'cases.mjs') };
}
