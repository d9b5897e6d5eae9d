import type { ValidationIssue } from "../issues/issue.ts";
import type { ParseOptions } from "../parse/settings.ts";
import type { Err, Ok, Result } from "../result.ts";
import type { StandardProps } from "./standard.ts";

/** The type that a schema's parser returns. */
export type Infer<Described extends { readonly _output: unknown }> = Described["_output"];
/** The same as `Infer`. */
export type Output<Described extends { readonly _output: unknown }> = Described["_output"];
/** The type that a schema's parser accepts. */
export type Input<Described extends { readonly _input: unknown }> = Described["_input"];

/** The mark of `brand`, which keeps one sort of string or number from passing for another. */
export type Brand<Name extends PropertyKey> = { readonly __brand: Name };

type Opaque =
  string | number | bigint | boolean | symbol | Date | RegExp | Blob | ((...values: never) => unknown);

/** A type with `readonly` at every level. */
export type DeepReadonly<Value> = Value extends Opaque
  ? Value
  : Value extends ReadonlyMap<infer Key, infer Item>
    ? ReadonlyMap<DeepReadonly<Key>, DeepReadonly<Item>>
    : Value extends ReadonlySet<infer Item>
      ? ReadonlySet<DeepReadonly<Item>>
      : Value extends readonly unknown[]
        ? ReadonlyItems<Value>
        : Value extends object
          ? { readonly [Key in keyof Value]: DeepReadonly<Value[Key]> }
          : Value;

/** A plain array is spelt out, because mapping over one never ends for a recursive type. */
type ReadonlyItems<Items extends readonly unknown[]> = Items[number][] extends Items
  ? readonly DeepReadonly<Items[number]>[]
  : { readonly [Index in keyof Items]: DeepReadonly<Items[Index]> };

/** A Result that also has `success`, and its issues in `errors`. */
export type SafeResult<Data> =
  | (Ok<Data> & { readonly success: true; readonly errors: ValidationIssue[] })
  | (Err & { readonly success: false; readonly errors: ValidationIssue[] });

/** Detached functions for frameworks that expect a parser to throw. */
export interface Validator<Out, In = Out> {
  /** Returns the data, or throws a `ParseError`. */
  readonly parse: (value: unknown, options?: ParseOptions) => Out;
  /** As on the schema. */
  readonly safeParse: (value: unknown, options?: ParseOptions) => SafeResult<Out>;
  /** Resolves to the data, or rejects with a `ParseError`. */
  readonly parseAsync: (value: unknown, options?: ParseOptions) => Promise<Out>;
  /** The same as `parseAsync`. */
  readonly validateAsync: (value: unknown, options?: ParseOptions) => Promise<Out>;
  readonly "~standard": StandardProps<In, Out>;
}

/** A schema in a module that `okshape compile` wrote. Its calls are those of `Schema`, and it has no chain. */
export interface CompiledSchema<Out, In = Out> {
  /** The type that a parse returns. It exists only for the type checker. */
  readonly _output: Out;
  /** The type that a parse accepts. It exists only for the type checker. */
  readonly _input: In;
  /** Returns `{ ok: true, data }` or `{ ok: false, error }`. */
  parse(value: unknown, options?: ParseOptions): Result<Out>;
  /** Like `parse`, for a schema with async callbacks. */
  parseAsync(value: unknown, options?: ParseOptions): Promise<Result<Out>>;
  /** Like `parse`, with `success` and `errors` as well. */
  safeParse(value: unknown, options?: ParseOptions): SafeResult<Out>;
  /** Returns the data, or throws a `ParseError`. */
  parseOrThrow(value: unknown, options?: ParseOptions): Out;
  /** Whether `parse` would succeed. */
  is(value: unknown): value is In;
  /** Detached functions that throw, as tRPC and the like expect. */
  toValidator(): Omit<Validator<Out, In>, "~standard"> & Pick<CompiledSchema<Out, In>, "~standard">;
  /** The Standard Schema interface, without JSON Schema. */
  readonly "~standard": Omit<StandardProps<In, Out>, "jsonSchema">;
}
