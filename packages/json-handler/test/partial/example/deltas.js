/** Yields the text of a chat completion, from server-sent events with one `data:` line each. */
export async function* deltasOf(url, signal) {
  const response = await fetch(url, { signal });
  if (!response.ok) throw new Error(`The server answered ${response.status}`);
  let unfinished = '';
  for await (const text of response.body.pipeThrough(new TextDecoderStream())) {
    const lines = (unfinished + text).split(/\r\n?|\n/);
    unfinished = lines.pop();
    for (const line of lines.filter((line) => line.startsWith('data:'))) {
      const data = line.slice('data:'.length).trim();
      if (data === '[DONE]') return;
      yield JSON.parse(data).choices[0]?.delta.content ?? '';
    }
  }
}
