import { checkMethods } from '#internal/arguments';
import { EnumerationIterator } from '../origins/enumeration-iterator.js';
import type { StringTokenizer } from './string-tokenizer.js';

/**
 * Yields the tokens that a tokenizer has left.
 *
 * @example
 * ```ts
 * [...new StringTokenizerIterator(new StringTokenizer(' to  be '))]; // => ['to', 'be']
 * ```
 */
export class StringTokenizerIterator extends EnumerationIterator<string> {
  constructor(tokenizer: Pick<StringTokenizer, 'hasMoreTokens' | 'nextToken'>) {
    checkMethods('StringTokenizerIterator', 'tokenizer', tokenizer, ['hasMoreTokens', 'nextToken']);
    super({
      hasMoreElements: () => tokenizer.hasMoreTokens(),
      nextElement: () => tokenizer.nextToken(),
    });
  }
}
