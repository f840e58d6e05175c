import { expect, it } from 'vitest';
import { chunked, utf8 } from '../support/outcomes.js';
import { readToolCalls } from './example/tool-calls.js';

const begin = (index, name) => ({ index, id: `call${index}`, function: { name, arguments: '' } });
const more = (index, text) => ({ index, function: { arguments: text } });
const eventOf = (...calls) => ({ choices: [{ delta: { tool_calls: calls } }] });

/** Each event has several `data` lines, and the bytes come three at a time. */
function responseOf(...events) {
  const lines = (event) => JSON.stringify(event, null, 1).replace(/^/gm, 'data: ');
  const text = `: hello\r\n\r\n${events.map((event) => `${lines(event)}\r\n\r\n`).join('')}data: [DONE]\n\n`;
  return new Response(ReadableStream.from(chunked(utf8(text), 3)));
}

it('the recipe keeps interleaved tool calls apart', async () => {
  const shown = [];
  const response = responseOf(
    eventOf(begin(0, 'write'), begin(1, 'search')),
    eventOf(more(0, '{"path": "a/'), more(1, '{"for": "caf')),
    eventOf(more(1, 'é"}'), begin(2, 'time')),
    eventOf(more(0, 'b.txt", "text": "H')),
    eventOf(more(0, 'i"}')),
    { choices: [], usage: {} },
  );
  expect(await readToolCalls(response, (...call) => shown.push(call))).toEqual([
    { id: 'call0', name: 'write', input: { path: 'a/b.txt', text: 'Hi' } },
    { id: 'call1', name: 'search', input: { for: 'café' } },
    { id: 'call2', name: 'time', input: {} },
  ]);
  expect(shown).toEqual([
    ['call0', {}],
    ['call1', { for: 'caf' }],
    ['call1', { for: 'café' }],
    ['call0', { path: 'a/b.txt', text: 'H' }],
    ['call0', { path: 'a/b.txt', text: 'Hi' }],
  ]);
});

it('the recipe returns no call that was cut short', async () => {
  const start = eventOf(begin(0, 'remove'), more(0, '{"path": "/ho'));
  await expect(readToolCalls(responseOf(start), String)).rejects.toMatchObject({
    code: 'truncated',
  });
  const failed = responseOf(start, { error: { message: 'Overloaded' } });
  await expect(readToolCalls(failed, String)).rejects.toThrow('Overloaded');
});
