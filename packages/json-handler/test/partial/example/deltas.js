import { EventSourceParserStream } from 'eventsource-parser/stream';

/** Yields the deltas of a chat completion. */
export async function* deltasOf(response) {
  if (!response.ok) throw new Error(`The server answered ${response.status}`);
  const text = response.body.pipeThrough(new TextDecoderStream());
  for await (const { data } of text.pipeThrough(new EventSourceParserStream())) {
    if (data === '[DONE]') return;
    const { choices, error } = JSON.parse(data);
    if (error) throw new Error(error.message);
    yield choices[0]?.delta ?? {};
  }
}

export async function* textOf(url, signal) {
  for await (const { content } of deltasOf(await fetch(url, { signal }))) yield content ?? '';
}
