import { deleteMember, removalCases } from '../json/removals.js';

export default {
  title: '`transform` that removes a field',
  against: '`JSON.parse`, `delete` and `JSON.stringify`',
  unit: 'byte',
  target: { atLeast: 2.5, aim: 5 },
  together: true,
  cases: removalCases,
  async ours({ chunks, path, indent, documents, times }) {
    const { REMOVE, transform } = await import('@x/json-handler');
    return async () => {
      let length = 0;
      for (let round = 0; round < times; round++) {
        const pieces = transform(chunks, { [path]: REMOVE }, { indent, documents });
        for await (const piece of pieces) length += piece.length;
      }
      return length;
    };
  },
  peers: {
    '`JSON.parse` and `JSON.stringify`'({ bytes, edit, indent, documents }) {
      function rewrite(text) {
        const root = JSON.parse(text);
        edit(root, deleteMember);
        return JSON.stringify(root, null, indent).length;
      }
      return () => {
        const text = new TextDecoder().decode(bytes);
        if (documents === undefined) return rewrite(text);
        return text.split('\n').reduce((sum, line) => (line ? sum + rewrite(line) + 1 : sum), 0);
      };
    },
  },
};
