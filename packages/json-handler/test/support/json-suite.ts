import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The files of JSONTestSuite that must be accepted (`y`), must be refused (`n`), or either (`i`). */
export function suiteFiles(folder, kind) {
  const files = join(folder, 'test_parsing');
  return readdirSync(files)
    .filter((name) => name.startsWith(`${kind}_`))
    .map((name) => ({ name, bytes: new Uint8Array(readFileSync(join(files, name))) }));
}

/** The file as a string, unless it is not UTF-8. */
export function textOfFile(bytes) {
  try {
    return new TextDecoder('utf-8', { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    return undefined;
  }
}
