import { checkNodeList } from '#internal/arguments';
import { DONE } from '#internal/sync';
import { AbstractIterator } from '../base/abstract-iterator.js';

/** The part of a DOM `NodeList` or `HTMLCollection` that walking it needs. */
export interface NodeListLike<T> {
  /** The number of nodes now. */
  readonly length: number;
  /** Returns the node at an index. */
  item(index: number): T | null;
}

/**
 * Yields the nodes of a DOM list. A live list stays live: each step reads it anew.
 *
 * @example
 * ```ts
 * const list = { length: 2, item: (index: number) => `node ${index}` };
 * [...new NodeListIterator(list)]; // => ['node 0', 'node 1']
 * ```
 */
export class NodeListIterator<T> extends AbstractIterator<T> {
  readonly #list: NodeListLike<T>;
  #index = 0;

  constructor(list: NodeListLike<T>) {
    super();
    checkNodeList('NodeListIterator', list);
    this.#list = list;
  }

  protected compute(): T | typeof DONE {
    return this.#index < this.#list.length ? (this.#list.item(this.#index++) as T) : DONE;
  }
}
