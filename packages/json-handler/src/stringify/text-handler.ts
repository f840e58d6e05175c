import { checkOptionalFunction, checkOptions } from '#internal/arguments';
import { indentFrom, type LayoutOptions, TextWriter } from './text-writer.js';
import { ForwardingJsonHandler } from '../events/forwarding.js';

/** How a {@link TextJsonHandler} writes. */
export interface TextOptions extends LayoutOptions {
  /**
   * Gets the text in pieces, at the latest when a document ends. The result is then empty. With
   * `awaitHandler`, the parser waits for a promise that it returns.
   */
  readonly write?: ((piece: string) => void) | undefined;
}

/**
 * Writes JSON text, laid out and escaped as by `JSON.stringify`, with numbers as they were written.
 * If there are several documents, or the parser reads `'lines'` or `'many'`, each ends with a newline.
 *
 * @throws InvalidJsonValueError for a value that JSON cannot hold.
 * @example
 * ```ts
 * parse('{"a":[1.0]}', new TextJsonHandler({ indent: 1 })); // => '{\n "a": [\n  1.0\n ]\n}'
 * ```
 */
export class TextJsonHandler extends ForwardingJsonHandler<string> {
  constructor(options?: TextOptions) {
    checkOptions('TextJsonHandler', options, ['indent', 'write']);
    checkOptionalFunction('TextJsonHandler', 'write', options?.write);
    const indent = indentFrom('TextJsonHandler', options?.indent);
    super(new TextWriter(indent, false, options?.write));
  }
}
