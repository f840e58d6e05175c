import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';
import { Checkout } from './checkout.js';
import { brokenLinksIn } from './links.js';

const root = fileURLToPath(new URL('../../', import.meta.url));
const pages = new Checkout(root).documents.filter((file) => file.endsWith('.md'));

it.each(pages)('every relative link of %s resolves', (page) => {
  expect(brokenLinksIn(join(root, page))).toEqual([]);
});

it('a missing file, image or heading is found', () => {
  const folder = mkdtempSync(join(tmpdir(), 'links-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const page = join(folder, 'page.md');
  writeFileSync(
    page,
    `# A \`b.c\`, d

[good](#a-bc-d) [good](page.md#a-bc-d) [elsewhere](https://example.com) \`[code](none.md)\`
[bad](none.md) ![bad](none.png) [bad](#a) [bad](page.md#a)`,
  );
  expect(brokenLinksIn(page)).toEqual(['none.md', 'none.png', '#a', 'page.md#a']);
});
