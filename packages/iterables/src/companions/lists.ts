import { checkArrayLike, checkCharacters, checkNodeList } from '#internal/arguments';
import {
  ArrayIterator,
  CharacterArrayIterator,
  NodeListIterator,
  type NodeListLike,
} from '@x/iterators';
import { Companion } from '../walks/companion.js';

/**
 * Yields the elements of an array or array-like.
 *
 * @example
 * ```ts
 * [...new ArrayIterable({ length: 1, 0: 'a' })]; // => ['a']
 * ```
 */
export class ArrayIterable<T> extends Companion<ArrayIterator<T>> {
  constructor(array: ArrayLike<T>) {
    checkArrayLike('ArrayIterable', 'array', array);
    super(() => new ArrayIterator(array));
  }
}

/**
 * Yields the code points of a string, as strings, or the elements of an array of them.
 *
 * @example
 * ```ts
 * [...new CharacterArrayIterable('a😀')]; // => ['a', '😀']
 * ```
 */
export class CharacterArrayIterable extends Companion<CharacterArrayIterator> {
  constructor(text: string | readonly string[]) {
    checkCharacters('CharacterArrayIterable', text);
    super(() => new CharacterArrayIterator(text));
  }
}

/**
 * Yields the nodes of a DOM list. A live list stays live.
 *
 * @example
 * ```ts
 * [...new NodeListIterable({ length: 1, item: (index) => `node ${index}` })]; // => ['node 0']
 * ```
 */
export class NodeListIterable<T> extends Companion<NodeListIterator<T>> {
  constructor(list: NodeListLike<T>) {
    checkNodeList('NodeListIterable', list);
    super(() => new NodeListIterator(list));
  }
}
