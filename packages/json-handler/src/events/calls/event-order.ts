import { formatPath, type JsonPathKeys } from '../../paths/format.js';
import type { HandlerCall } from './handler-call.js';

type Kind = 'documentBegin' | 'documentEnd' | 'arrayEnd' | 'objectEnd' | 'name' | 'next' | 'value';

const ALLOWED = {
  betweenDocuments: ['documentBegin'],
  beforeValue: ['value'],
  afterRoot: ['documentEnd'],
  inEmptyArray: ['value', 'arrayEnd'],
  afterElement: ['next', 'arrayEnd'],
  inEmptyObject: ['name', 'objectEnd'],
  beforeName: ['name'],
  afterEntry: ['next', 'objectEnd'],
} as const;

const NOT_VALUES = ['documentBegin', 'documentEnd', 'arrayEnd', 'objectEnd', 'name', 'next'];

function kindOf(type: HandlerCall['type']): Kind {
  return NOT_VALUES.includes(type) ? (type as Kind) : 'value';
}

/** Knows which events may come next, and the path of the latest. */
export class EventOrder {
  #state: keyof typeof ALLOWED = 'betweenDocuments';
  /** The key in each open container; `undefined` where a name is due. */
  readonly #keys: (string | number | undefined)[] = [];

  get allowed(): readonly Kind[] {
    return ALLOWED[this.#state];
  }

  get depth(): number {
    return this.#keys.length;
  }

  get path(): string {
    return formatPath(this.#keys.filter((key) => key !== undefined));
  }

  /** The keys of a value that would come next, after a comma if it needs one. */
  keysOfNextValue(): JsonPathKeys {
    const keys = this.#keys.filter((key) => key !== undefined);
    if (this.#state === 'afterElement') keys.push((keys.pop() as number) + 1);
    return keys;
  }

  allows(type: HandlerCall['type']): boolean {
    return this.allowed.includes(kindOf(type));
  }

  /** Takes an event that is allowed. */
  follow(event: HandlerCall): void {
    const keys = this.#keys;
    const key = keys.at(-1);
    switch (event.type) {
      case 'documentBegin':
        this.#state = 'beforeValue';
        break;
      case 'documentEnd':
        this.#state = 'betweenDocuments';
        break;
      case 'arrayBegin':
      case 'objectBegin':
        keys.push(event.type === 'arrayBegin' ? 0 : undefined);
        this.#state = event.type === 'arrayBegin' ? 'inEmptyArray' : 'inEmptyObject';
        break;
      case 'name':
        keys[keys.length - 1] = event.value;
        this.#state = 'beforeValue';
        break;
      case 'next':
        keys[keys.length - 1] = typeof key === 'number' ? key + 1 : undefined;
        this.#state = typeof key === 'number' ? 'beforeValue' : 'beforeName';
        break;
      default:
        if (event.type === 'arrayEnd' || event.type === 'objectEnd') keys.pop();
        if (keys.length === 0) this.#state = 'afterRoot';
        else this.#state = typeof keys.at(-1) === 'number' ? 'afterElement' : 'afterEntry';
    }
  }
}
