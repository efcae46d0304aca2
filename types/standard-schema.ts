/** One problem that a schema found. */
export interface SchemaIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** The checked value, or the problems. */
export type SchemaResult<Value> =
  | { readonly value: Value; readonly issues?: undefined }
  | { readonly issues: readonly SchemaIssue[] };

/** The second argument of `validate`. */
export type ValidateOptions = { readonly libraryOptions?: Record<string, unknown> | undefined };

/** Version 1 of the Standard Schema interface, which Zod, Valibot and ArkType implement. */
export type StandardSchema<In = unknown, Out = unknown> = {
  readonly '~standard': {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (
      value: unknown,
      options?: ValidateOptions,
    ) => SchemaResult<Out> | Promise<SchemaResult<Out>>;
    readonly types?: { readonly input: In; readonly output: Out } | undefined;
  };
};

/** Describes one side of a schema in the JSON Schema dialect `target`, such as `'draft-07'`. */
type ToJsonSchema = (options: {
  readonly target: string;
  readonly libraryOptions?: Record<string, unknown> | undefined;
}) => Record<string, unknown>;

/** What Standard JSON Schema adds to a schema. Zod's and ArkType's have it. */
export type WithJsonSchema = {
  readonly '~standard': {
    readonly jsonSchema: { readonly input: ToJsonSchema; readonly output: ToJsonSchema };
  };
};

/** What a chain knows of the schema that it started from. */
export type SchemaKind = 'schema' | 'schema with JSON Schema';

/** A built function as a schema. It has a JSON Schema if the schema inside it has one. */
export type MapperSchema<In, Out, Kind> = Kind extends 'schema with JSON Schema'
  ? StandardSchema<In, Out> & WithJsonSchema
  : StandardSchema<In, Out>;

/**
 * `unknown`, but for the argument of a TanStack Form validator function. Its types take whatever
 * accepts that for such a function, and would give the mapper's output as the type of its errors.
 */
export type UnlessFormProps<Api> = Api extends { store: object; options: object }
  ? { '~useAsSchema': never } & ({ formApi: Api } | { fieldApi: Api } | { groupApi: Api })
  : unknown;
