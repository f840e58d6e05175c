import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { writeLog } from '../../e2e/queue/log/write-log.js';

/** Writes a log of so many bytes into a new folder, which goes at the clean-up. */
export function logFile(size, cleanUp) {
  const folder = mkdtempSync(join(tmpdir(), 'x-bench-'));
  cleanUp(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'log.jsonl');
  writeLog(file, size);
  return { folder, file };
}
