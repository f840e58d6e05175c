import { buildSync } from 'esbuild';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { FEED, PACKAGES, Project, readJson } from '../user/project.js';
import { describeWithChromium, launchChromium } from './chromium.js';

const PAGE =
  '<!doctype html><ul><li>a</li><li>b</li></ul><script type="module" src="/page.js"></script>';

function serve(script: string, headers: Record<string, string>) {
  const feed = readFileSync(FEED);
  const half = feed.length >> 1;
  let feedResponse;
  const routes = {
    '/feed': (response) => (feedResponse = response).write(feed.subarray(0, half)),
    '/release': (response) => (feedResponse.end(feed.subarray(half)), response.end()),
    '/page.js': (response) =>
      response.writeHead(200, { 'content-type': 'text/javascript' }).end(script),
    '/': (response) =>
      response.writeHead(200, { 'content-type': 'text/html', ...headers }).end(PAGE),
  };
  return createServer((request, response) => (routes[request.url] ?? routes['/'])(response)).listen(
    0,
    '127.0.0.1',
  );
}

describeWithChromium('in headless Chromium', () => {
  let browser, script;

  beforeAll(async () => {
    const project = await Project.with(...PACKAGES);
    const bundle = buildSync({
      entryPoints: [project.path('page.js')],
      bundle: true,
      format: 'esm',
      write: false,
    });
    script = bundle.outputFiles[0].text;
    browser = await launchChromium();
  });

  afterAll(() => browser?.close());

  it.each([
    ['with WebAssembly', {}, true],
    [
      'under a policy that forbids WebAssembly',
      { 'content-security-policy': "default-src 'self'" },
      false,
    ],
  ])(
    'select streams a response and NodeListIterator walks the page, %s',
    async (_name, headers, usedWebAssembly) => {
      const server = serve(script, headers);
      try {
        await once(server, 'listening');
        const page = await browser.newPage();
        await page.goto(`http://127.0.0.1:${server.address().port}/`);
        expect(await page.evaluate('window.outcome')).toEqual({
          ids: readJson(FEED).features.map(({ id }) => id),
          items: ['a', 'b', 'added'],
          usedWebAssembly,
        });
      } finally {
        server.close().closeAllConnections();
      }
    },
  );
});
