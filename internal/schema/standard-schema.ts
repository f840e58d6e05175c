import { hasMethod } from '#internal/arguments';

/** One reason why a schema refused a value. */
export interface SchemaIssue {
  /** What is wrong, in the words of the schema's library. */
  readonly message: string;
  /** The keys that lead from the refused value to the part that is wrong. */
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** What a schema answers. Only `issues` tells the two apart, as some failures carry a `value`. */
export type SchemaResult<Output> =
  | { readonly value: Output; readonly issues?: undefined }
  | { readonly issues: readonly SchemaIssue[] };

/** A [Standard Schema](https://standardschema.dev), such as one from Zod, Valibot or ArkType. */
export interface StandardSchema<Output = unknown> {
  /** The members that the standard asks for. */
  readonly '~standard': {
    readonly version: 1;
    readonly validate: (value: unknown) => SchemaResult<Output> | Promise<SchemaResult<Output>>;
    readonly types?: { readonly output: Output } | undefined;
  };
}

/** Ask this before asking whether the value is a function, because some schemas are functions. */
export function isStandardSchema(value: unknown): value is StandardSchema {
  return hasMethod(
    (value as Partial<StandardSchema> | null | undefined)?.['~standard'],
    'validate',
  );
}
