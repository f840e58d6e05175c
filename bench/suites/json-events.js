import { coordinateCases, documentCases } from '../json/documents.js';

/** Reads every name, string and number. */
class Tally {
  characters = 0;
  sum = 0;

  text(value) {
    this.characters += value.length;
  }

  number(value) {
    this.sum += value;
  }
}

function* decoded(chunks) {
  const decoder = new TextDecoder();
  for (const chunk of chunks) yield decoder.decode(chunk, { stream: true });
}

export default {
  title: 'all JSON events, to a handler that reads every name, string and number',
  against: 'the fastest streaming parser on each file',
  target: { atLeast: 4, aim: 6 },
  unit: 'byte',
  cases: { ...documentCases, ...coordinateCases },
  async ours({ chunks }) {
    const { IdleJsonHandler, parse } = await import('@x/json-handler');
    class Reading extends IdleJsonHandler {
      tally = new Tally();
      onName(name) {
        this.tally.text(name);
      }
      onString(value) {
        this.tally.text(value);
      }
      onLong(value) {
        this.tally.number(Number(value));
      }
      onDouble(value) {
        this.tally.number(value);
      }
      getResult() {
        return this.tally;
      }
    }
    return () => parse(chunks, new Reading());
  },
  peers: {
    async 'stream-json'({ chunks }) {
      const { jsonParser } = await import('stream-json/core/parser.js');
      return () => {
        const tally = new Tally();
        const parser = jsonParser({ streamValues: false });
        for (const text of decoded(chunks)) {
          for (const { name, value } of parser(text).values ?? []) {
            if (name === 'keyValue' || name === 'stringValue') tally.text(value);
            else if (name === 'numberValue') tally.number(Number(value));
          }
        }
        return tally;
      };
    },
    // Its tokenizer alone, which is its fastest form, and checks no grammar.
    async '@streamparser/json'({ chunks }) {
      const { Tokenizer, TokenType } = await import('@streamparser/json');
      return () => {
        const tally = new Tally();
        const tokenizer = new Tokenizer();
        tokenizer.onToken = ({ token, value }) => {
          if (token === TokenType.STRING) tally.text(value);
          else if (token === TokenType.NUMBER) tally.number(value);
        };
        for (const chunk of chunks) tokenizer.write(chunk);
        return tally;
      };
    },
    async clarinet({ chunks }) {
      const { default: clarinet } = await import('clarinet');
      return () => {
        const tally = new Tally();
        const parser = clarinet.parser();
        parser.onkey = parser.onopenobject = (name = '') => tally.text(name);
        parser.onvalue = (value) => {
          if (typeof value === 'string') tally.text(value);
          else if (typeof value === 'number') tally.number(value);
        };
        for (const text of decoded(chunks)) parser.write(text);
        return tally;
      };
    },
  },
};
