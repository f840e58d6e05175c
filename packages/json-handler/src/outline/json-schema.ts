import { mayBeInherited, type Member, type Shape, type Variant } from './shape.js';

type Schema = Record<string, unknown>;

const LARGE_INTEGERS = 'Has integers beyond 2^53, too large for a JavaScript number';

/** Makes a JSON Schema. It means the same in every draft, so it names none that a validator might lack. */
export function jsonSchemaOf(shape: Shape): Schema {
  const schemas = shape.map(schemaOfVariant);
  const [first = {}, second] = schemas;
  if (second === undefined) return first;
  // Strict validators allow a list of types only for null, which comes last.
  return second['type'] === 'null'
    ? { ...first, type: [first['type'], 'null'] }
    : { anyOf: schemas };
}

function schemaOfVariant(variant: Variant): Schema {
  switch (variant.type) {
    case 'number':
      return { type: 'number', ...(variant.hasLargeIntegers && { description: LARGE_INTEGERS }) };
    case 'array':
      return { type: 'array', items: jsonSchemaOf(variant.elements) };
    case 'dictionary':
      return { type: 'object', additionalProperties: jsonSchemaOf(variant.values) };
    case 'object':
      return schemaOfMembers(variant.members);
    default:
      return { type: variant.type };
  }
}

function schemaOfMembers(members: readonly Member[]): Schema {
  const schemasOf = (some: Member[], keyOf: (name: string) => string) =>
    Object.fromEntries(some.map(({ name, shape }) => [keyOf(name), jsonSchemaOf(shape)]));
  const plain = members.filter((member) => !mayBeInherited(member));
  // Validators in JavaScript test `properties` on inherited members too, and patterns only on own ones.
  const inherited = members.filter(mayBeInherited);
  const required = members.filter(({ isOptional }) => !isOptional).map(({ name }) => name);
  return {
    type: 'object',
    properties: schemasOf(plain, (name) => name),
    ...(inherited.length > 0 && { patternProperties: schemasOf(inherited, (name) => `^${name}$`) }),
    ...(required.length > 0 && { required }),
  };
}
