import { quoteVisibly } from '../paths/format.js';
import { mayBeInherited, type Member, type Shape, sharedIn, type Variant } from './shape.js';

const ROOT = 'Root';
const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;
const LONGEST_TYPE_NAME = 40;

/** Writes a module that exports `Root`, and an interface for each kind of object. */
export function typescriptOf(shape: Shape): string {
  const module = new Declarations();
  const [first] = shape;
  const root =
    shape.length === 1 && first?.type === 'object'
      ? `export interface ${ROOT} ${module.bodyOf(first.members)}\n`
      : `export type ${ROOT} = ${module.unionOf(shape, ROOT).join(' | ')};\n`;
  return [root, ...module.declarations.filter(Boolean)].join('\n');
}

class Declarations {
  /** In the order of their first use. One that would repeat another is empty. */
  readonly declarations: string[] = [];
  /** The output itself needs these names. */
  readonly #taken = new Set([ROOT, 'Record', 'Object']);
  /** For each name that was wished for, the bodies that have had it, and what they got. */
  readonly #namesakes = new Map<string, Map<string, string>>();
  readonly #aliases = new Map<Shape, string>();

  /** The alternatives of a type. An interface among them is named after `wish`. */
  unionOf(shape: Shape, wish: string): string[] {
    const known = this.#aliases.get(shape);
    if (known !== undefined) return [known];
    const shared = sharedIn(shape);
    if (shared) {
      const name = singularOf(wish);
      const write = () => `= ${this.unionOf(shared, name).join(' | ')};`;
      this.#aliases.set(shared, this.#declare('type', name, write));
    }
    return shape.length === 0 ? ['unknown'] : shape.flatMap((one) => this.#typeOf(one, wish));
  }

  bodyOf(members: readonly Member[]): string {
    const lines = members.map((member) => {
      const { name, isOptional, shape } = member;
      const types = this.unionOf(shape, typeNameOf(name));
      if (mayBeInherited(member) && !name.startsWith('__')) types.push(`Object["${name}"]`);
      const key = IDENTIFIER.test(name) ? name : quoteVisibly(name);
      return `  ${key}${isOptional ? '?' : ''}: ${types.join(' | ')};\n`;
    });
    return `{\n${lines.join('')}}`;
  }

  #typeOf(variant: Variant, wish: string): string[] {
    switch (variant.type) {
      case 'number':
        return variant.hasLargeIntegers ? ['number', 'bigint'] : ['number'];
      case 'array': {
        const types = this.unionOf(variant.elements, singularOf(wish));
        return [types.length === 1 ? `${types.join()}[]` : `(${types.join(' | ')})[]`];
      }
      case 'dictionary':
        return [`Record<string, ${this.unionOf(variant.values, singularOf(wish)).join(' | ')}>`];
      case 'object':
        return [this.#declare('interface', wish, () => this.bodyOf(variant.members))];
      default:
        return [variant.type];
    }
  }

  #declare(kind: 'interface' | 'type', wish: string, write: () => string): string {
    const place = this.declarations.push('') - 1;
    const body = write();
    const namesakes = this.#namesakes.get(wish) ?? new Map<string, string>();
    const known = namesakes.get(body);
    if (known !== undefined) return known;
    let name = wish;
    for (let number = Math.max(namesakes.size, 1) + 1; this.#taken.has(name); number++) {
      name = `${wish}${number}`;
    }
    this.#taken.add(name);
    this.#namesakes.set(wish, namesakes.set(body, name));
    this.declarations[place] = `export ${kind} ${name} ${body}\n`;
    return name;
  }
}

/** `line_items` gives `LineItems`. */
function typeNameOf(member: string): string {
  const words = member.match(/[A-Za-z\d]+/g) ?? [];
  const name = words.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
  return (/^[A-Z]/.test(name) ? name : `Member${name}`).slice(0, LONGEST_TYPE_NAME);
}

/** The name for one of many: `Entries` gives `Entry`, and `Data` gives `DataItem`. */
function singularOf(name: string): string {
  if (/.{2}[^r]ies$|[^e]ries$/.test(name)) return `${name.slice(0, -'ies'.length)}y`;
  if (/(?:ss|x|ch|sh)es$/.test(name)) return name.slice(0, -'es'.length);
  if (/.[^siu]s$/.test(name) && !name.endsWith('ies')) return name.slice(0, -1);
  return name.endsWith('Item') ? name : `${name}Item`;
}
