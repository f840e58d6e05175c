import { mayBeInherited, type Member, type Shape, sharedIn, type Variant } from './shape.js';

type Schema = Record<string, unknown>;

const LARGE_INTEGERS = 'Has integers beyond 2^53, too large for a JavaScript number';

/** Makes a JSON Schema. It means the same in every draft, so it names none that a validator might lack. */
export function jsonSchemaOf(shape: Shape): Schema {
  const maker = new SchemaMaker();
  const root = maker.schemaOf(shape);
  const { definitions } = maker;
  return definitions.size === 0 ? root : { ...root, definitions: Object.fromEntries(definitions) };
}

class SchemaMaker {
  readonly definitions = new Map<string, Schema>();
  readonly #references = new Map<Shape, Schema>();

  schemaOf(shape: Shape): Schema {
    const reference = this.#references.get(shape);
    if (reference) return reference;
    const shared = sharedIn(shape);
    if (shared) this.#define(shared);
    const schemas = shape.map((variant) => this.#schemaOfVariant(variant));
    const [first = {}, second] = schemas;
    if (second === undefined) return first;
    // Strict validators allow a list of types only for null, which comes last.
    const isNullable = second['type'] === 'null';
    return isNullable ? { ...first, type: [first['type'], 'null'] } : { anyOf: schemas };
  }

  #define(shape: Shape): void {
    const schema = this.schemaOf(shape);
    const name = `item${this.definitions.size + 1}`;
    this.definitions.set(name, schema);
    this.#references.set(shape, { $ref: `#/definitions/${name}` });
  }

  #schemaOfVariant(variant: Variant): Schema {
    switch (variant.type) {
      case 'number':
        return { type: 'number', ...(variant.hasLargeIntegers && { description: LARGE_INTEGERS }) };
      case 'array':
        return { type: 'array', items: this.schemaOf(variant.elements) };
      case 'dictionary':
        return { type: 'object', additionalProperties: this.schemaOf(variant.values) };
      case 'object':
        return this.#schemaOfMembers(variant.members);
      default:
        return { type: variant.type };
    }
  }

  #schemaOfMembers(members: readonly Member[]): Schema {
    const schemasOf = (some: Member[], keyOf: (name: string) => string) =>
      Object.fromEntries(some.map(({ name, shape }) => [keyOf(name), this.schemaOf(shape)]));
    const plain = members.filter((member) => !mayBeInherited(member));
    // Validators in JavaScript test `properties` on inherited members too, and patterns only on own ones.
    const inherited = members.filter(mayBeInherited);
    const required = members.filter(({ isOptional }) => !isOptional).map(({ name }) => name);
    return {
      type: 'object',
      properties: schemasOf(plain, (name) => name),
      ...(inherited.length > 0 && {
        patternProperties: schemasOf(inherited, (name) => `^${name}$`),
      }),
      ...(required.length > 0 && { required }),
    };
  }
}
