// Writes values as Node's `console.log` does, on one line, in any runtime.
import { isMap, isSet, tagOf } from '#internal/arguments';

const DEEPEST_LEVEL = 2;
const MOST_ITEMS = 100;
const LONGEST_STRING = 10_000;

/** Gives the size of an object that is written as a list of its values, such as a source. */
type ListSize = (value: object) => number | undefined;

/** An object whose content is being written. */
interface OpenObject {
  readonly value: object;
  label?: number;
}

export function format(root: unknown, listSize: ListSize): string {
  const open: OpenObject[] = [];
  let labels = 0;

  function write(value: unknown): string {
    if (typeof value !== 'object' || value === null) return writeScalar(value);
    const text = writeBuiltIn(value);
    if (text !== undefined) return text;
    const repeated = open.find((outer) => outer.value === value);
    if (repeated) return `[Circular *${(repeated.label ??= ++labels)}]`;

    const current: OpenObject = { value };
    const name = classNameOf(value);
    const isTooDeep = open.push(current) > DEEPEST_LEVEL + 1;
    const [prefix, brackets, items] = partsOf(value, name, isTooDeep ? () => '' : write);
    open.pop();
    if (items.length === 0) return prefix + brackets;
    if (isTooDeep) return name.startsWith('[') ? name : `[${name}]`;
    const reference = current.label === undefined ? '' : `<ref *${current.label}> `;
    return `${reference}${prefix}${brackets.charAt(0)} ${items.join(', ')} ${brackets.charAt(1)}`;
  }

  function partsOf(
    value: object,
    name: string,
    writeItem: (item: unknown) => string,
  ): [prefix: string, brackets: string, items: string[]] {
    if (isMap(value)) {
      const items = firstItems(value, value.size, (entry) => entry.map(writeItem).join(' => '));
      return [`${name}(${value.size}) `, '{}', items];
    }
    if (isSet(value)) {
      return [`${name}(${value.size}) `, '{}', firstItems(value, value.size, writeItem)];
    }
    const isArray = Array.isArray(value) || ArrayBuffer.isView(value);
    const size = isArray ? (value as Partial<unknown[]>).length : listSize(value);
    if (size === undefined) {
      return [name === 'Object' ? '' : `${name} `, '{}', properties(value, writeItem)];
    }
    const items = firstItems(value as Iterable<unknown>, size, writeItem);
    return [name === 'Array' ? '' : `${name}(${size}) `, '[]', items];
  }

  return write(root);
}

function classNameOf(object: object): string {
  const prototype = Object.getPrototypeOf(object) as { constructor?: { name: string } } | null;
  if (prototype === null) return '[Object: null prototype]';
  return prototype.constructor?.name || 'Object';
}

function firstItems<T>(values: Iterable<T>, size: number, write: (value: T) => string): string[] {
  const items: string[] = [];
  for (const value of values) if (items.push(write(value)) === MOST_ITEMS) break;
  const rest = size - MOST_ITEMS;
  if (rest > 0) items.push(`... ${rest} more item${rest > 1 ? 's' : ''}`);
  return items;
}

function properties(object: object, write: (value: unknown) => string): string[] {
  return Object.keys(object).map((key) => {
    const member = Object.getOwnPropertyDescriptor(object, key) as PropertyDescriptor;
    const text = 'value' in member ? write(member.value) : '[Getter]';
    return `${/^[a-z_]\w*$/i.test(key) ? key : quote(key)}: ${text}`;
  });
}

function writeBuiltIn(value: object): string | undefined {
  const tag = tagOf(value);
  if (tag === 'Date') return (value as { toJSON(): string | null }).toJSON() ?? 'Invalid Date';
  if (tag === 'Error') return `[${Error.prototype.toString.call(value)}]`;
  return tag === 'RegExp' ? (value as RegExp).toString() : undefined;
}

function writeScalar(value: unknown): string {
  if (typeof value === 'string') {
    const rest = value.length - LONGEST_STRING;
    const ending = rest > 0 ? `... ${rest} more character${rest > 1 ? 's' : ''}` : '';
    return quote(value.slice(0, LONGEST_STRING)) + ending;
  }
  if (typeof value === 'function') {
    return value.name ? `[Function: ${value.name}]` : '[Function (anonymous)]';
  }
  if (typeof value === 'bigint') return `${String(value)}n`;
  return Object.is(value, -0) ? '-0' : String(value);
}

/** Takes the first kind of quote that the text leaves free, and escapes control characters. */
function quote(text: string): string {
  const marks = text.includes('${') ? ["'", '"'] : ["'", '"', '`'];
  const mark = marks.find((candidate) => !text.includes(candidate)) ?? "'";
  const escaped = text.replace(/[^ -~\u00a0-\uffff]|[\\']/g, (character) => {
    if (character === "'") return mark === "'" ? "\\'" : character;
    const short = JSON.stringify(character).slice(1, -1);
    const code = character.charCodeAt(0).toString(16).toUpperCase();
    return short.length === 2 ? short : `\\x${code.padStart(2, '0')}`;
  });
  return mark + escaped + mark;
}
