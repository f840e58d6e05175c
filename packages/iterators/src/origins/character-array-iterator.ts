import { checkCharacters } from '#internal/arguments';
import { ProtectingIterator } from '../stages/protecting-iterator.js';

/**
 * Yields the code points of a string, as strings, or the elements of an array of them.
 *
 * @example
 * ```ts
 * [...new CharacterArrayIterator('a😀')]; // => ['a', '😀']
 * ```
 */
export class CharacterArrayIterator extends ProtectingIterator<string> {
  constructor(text: string | readonly string[]) {
    checkCharacters('CharacterArrayIterator', text);
    super(text);
  }
}
