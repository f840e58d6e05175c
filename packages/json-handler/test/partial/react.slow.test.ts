// The example of the docs, from a server on loopback to the page.
import { once } from 'node:events';
import { createServer } from 'node:http';
import { JSDOM } from 'jsdom';
import { createElement } from 'react';
import { createRoot } from 'react-dom/client';
import { expect, it, onTestFinished, vi } from 'vitest';
import { Recipe } from './example/recipe.js';

async function mount() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { window } = new JSDOM('<main></main>');
  // It stays, since React may still have work scheduled when a test ends.
  vi.stubGlobal('window', window);
  const page = window.document.querySelector('main');
  const root = createRoot(page);
  onTestFinished(() => void server.close().closeAllConnections());
  root.render(createElement(Recipe, { url: `http://127.0.0.1:${server.address().port}` }));
  const [, response] = await once(server, 'request');
  response.writeHead(200, { 'content-type': 'text/event-stream' }).write(': hello\r\n\r\n');
  return {
    response,
    root,
    send(content) {
      const event = JSON.stringify({ choices: [{ delta: { content } }] });
      for (const byte of Buffer.from(`data: ${event}\n\n`)) response.write(Uint8Array.of(byte));
    },
    shows: (html) => vi.waitFor(() => expect(page.innerHTML).toContain(html), { timeout: 60_000 }),
  };
}

it('the page grows with the answer, and leaving it ends the request', async () => {
  const { response, root, send, shows } = await mount();
  send('Gladly:\n```json\n{"title": "Crè');
  await shows('<h1>Crè</h1><ol></ol>');
  send('me <b>", "steps": [{"text": "Whisk"}, {"text": "Chill \\ud83d');
  await shows('<h1>Crème &lt;b&gt;</h1><ol><li>Whisk</li><li>Chill </li></ol>');
  send('\\ude0b"}');
  await shows('<li>Chill 😋</li>');
  root.unmount();
  await once(response, 'close');
});

it('an answer that is cut short stays, with its error', async () => {
  const { response, send, shows } = await mount();
  send('{"title": "Soup", "ste');
  response.end('data: [DONE]\n\n');
  await shows('<h1>Soup</h1><ol></ol><p role="alert">Unexpected end of the input');
});
