import { PartialJsonParser } from '@x/json-handler';
import { deltasOf } from './deltas.js';

/** Shows each call while its arguments grow, and returns the finished calls. */
export async function readToolCalls(response, show) {
  const calls = new Map();
  for await (const delta of deltasOf(response)) {
    for (const { index, id, function: { name, arguments: text } = {} } of delta.tool_calls ?? []) {
      if (!calls.has(index)) calls.set(index, { id, name });
      if (!text) continue;
      const call = calls.get(index);
      call.parser ??= new PartialJsonParser({ whole: '$.path' });
      call.parser.write(text);
      show(call.id, call.parser.value);
    }
  }
  return Array.from(calls.values(), ({ id, name, parser }) => ({
    id,
    name,
    input: parser ? parser.end() : {},
  }));
}
