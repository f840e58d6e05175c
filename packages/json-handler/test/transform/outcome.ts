import { transform } from '@x/json-handler';

/** The text that `transform` gives, and the error that ends it, unless that is for a removed root. */
export async function byTransform(input, rules, options) {
  let text = '';
  try {
    for await (const piece of transform(input, rules, options)) text += piece;
    return { text };
  } catch ({ code, offset }) {
    return code === 'document-count' ? { text } : { text, error: { code, offset } };
  }
}
