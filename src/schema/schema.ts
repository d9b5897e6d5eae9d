import { demand, optionless } from "../definition-error.ts";
import type { Message } from "../issues/issue.ts";
import { toJSONSchema } from "../json-schema/write/document.ts";
import type { JSONSchema, JSONSchemaOptions } from "../json-schema/write/types.ts";
import type { Callback, Failed, ParseContext } from "../parse/context.ts";
import { demandAttached, refuseDetached } from "../parse/detached.ts";
import type { ParseOptions } from "../parse/settings.ts";
import type { Result } from "../result.ts";
import { is, parse, parseSoonest, warm } from "./calls.ts";
import { type SchemaTypeName, WRAPPERS } from "./kind.ts";
import { kindOf, type Notes, type SchemaMetadata, SchemaNode } from "./node.ts";
import { dataOf, safeResultOf } from "./results.ts";
import { type RefineOptions, refinement, superRefinement } from "./rules.ts";
import { type StandardProps, standardProps } from "./standard.ts";
import type { Brand, DeepReadonly, SafeResult, Validator } from "./types.ts";

/** A schema of any type. */
export type SomeSchema = Schema<unknown, unknown>;

/** Every schema that `id` has named. */
export const namedSchemas: Map<string, SomeSchema> = new Map();

/**
 * The base of every kind. `Out` is what a parse returns, and `In` what it accepts. A schema never changes:
 * each method returns a new one. Those that wrap it in another kind are in kinds/chain.ts.
 */
export abstract class Schema<out Out = unknown, out In = Out> extends SchemaNode {
  declare readonly _output: Out;
  declare readonly _input: In;

  abstract override _parse(value: unknown, context: ParseContext): Out | Failed;

  // The engine is untyped. The casts below are where a schema's word on its own types is taken.

  /** Returns `{ ok: true, data }` or `{ ok: false, error }`. No data makes it throw. */
  parse(value: unknown, options?: ParseOptions): Result<Out> {
    demandAttached(this);
    if (this._cache.parse) shadow(this, "parse");
    return parse(this, value, options) as Result<Out>;
  }

  /** Like `parse`, for a schema with async callbacks. */
  async parseAsync(value: unknown, options?: ParseOptions): Promise<Result<Out>> {
    demandAttached(this);
    return parseSoonest(this, value, options) as Result<Out> | Promise<Result<Out>>;
  }

  /** Like `parse`, with `success` and `errors` as well. */
  safeParse(value: unknown, options?: ParseOptions): SafeResult<Out> {
    demandAttached(this);
    return safeResultOf(this.parse(value, options));
  }

  /** Returns the data, or throws a `ParseError`. */
  parseOrThrow(value: unknown, options?: ParseOptions): Out {
    demandAttached(this);
    return dataOf(this.parse(value, options));
  }

  /** Whether `parse` would succeed. It builds no output that it can do without. */
  is(value: unknown): value is In {
    demandAttached(this);
    if (this._cache.is) shadow(this, "is");
    return is(this, value);
  }

  /** Compiles now, and returns detached functions that throw, as tRPC and the like expect. */
  toValidator(...surplus: []): Validator<Out, In> {
    demandAttached(this);
    warm(optionless("toValidator", surplus, this));
    const parseAsync = (value: unknown, options?: ParseOptions): Promise<Out> =>
      this.parseAsync(value, options).then(dataOf);
    return {
      parse: (value, options) => this.parseOrThrow(value, options),
      safeParse: (value, options) => this.safeParse(value, options),
      parseAsync,
      validateAsync: parseAsync,
      "~standard": this["~standard"],
    };
  }

  /** The Standard Schema interface. */
  get "~standard"(): StandardProps<In, Out> {
    this._cache.standard ??= standardProps(this);
    return this._cache.standard as StandardProps<In, Out>;
  }

  /** Describes this schema as a new JSON Schema document. */
  toJSONSchema(options?: JSONSchemaOptions): JSONSchema {
    return toJSONSchema(this, options);
  }

  /** Refuses a value for which `test` gives something falsy. A type guard also narrows the output's type. */
  refine<Narrow extends Out>(
    test: (value: Out) => value is Narrow,
    report?: Message<Out> | RefineOptions<Out>,
  ): Schema<Narrow, In> & this;
  refine(test: (value: Out) => unknown, report?: Message<Out> | RefineOptions<Out>): this;
  refine(test: (value: Out) => unknown, report?: Message<Out> | RefineOptions<Out>): this {
    return this._withStep(refinement(test, report));
  }

  /** Lets a function report any number of issues, with `context.addIssue`. */
  superRefine(inspect: Callback<Out, unknown>, ...surplus: []): this {
    return optionless("superRefine", surplus, this._withStep(superRefinement(inspect)));
  }

  /** Marks the output's type, so that only parsed values have it. */
  brand<Name extends PropertyKey>(
    _name?: Name,
  ): Schema<(Out & Brand<Name>) | (Out & (null | undefined)), In> {
    return this.retyped({ isBranded: true });
  }

  /** Makes the output's type read-only at every level. Nothing is frozen. */
  readonly<Value>(this: { readonly _output: Value }): Schema<DeepReadonly<Value>, In>;
  readonly(): SomeSchema {
    return this.retyped({ isReadonly: true });
  }

  /** Replaces the default messages of this schema's own issues, its absence from an object included. */
  error(message: Message): this {
    return this._withOwnMessage({ message, coversChildren: false });
  }

  /** The type of this schema, and what `id`, `describe`, `meta` and `example` have said. */
  get metadata(): SchemaMetadata {
    return { type: typeOf(this), examples: [], ...this._metadata };
  }

  /** Names this schema, for JSON Schema's `$defs`, OpenAPI's components and `SchemaRegistry`. */
  id(id: string): this {
    demand(typeof id === "string" && id !== "", "An id must be text, and not empty");
    const named = this.note({ id });
    namedSchemas.set(id, named);
    return Object.assign(named, { _named: named });
  }

  /** Adds a description, for JSON Schema. */
  describe(description: string): this {
    return this.note({ description });
  }

  /** Adds JSON Schema annotations, such as `title` and `deprecated`, or notes of your own. */
  meta(meta: Record<string, unknown>): this {
    return this.note({ meta: { ...this._metadata?.meta, ...meta } });
  }

  /** Adds an example of valid input, for JSON Schema. */
  example(example: In): this {
    return this.note({ examples: [...this.metadata.examples, example] });
  }

  /** The same schema, for the type checker to see differently. */
  private retyped<Next>(marks: SchemaNode["_marks"]): Schema<Next, In> {
    return this._annotated({ _marks: { ...this._marks, ...marks } }) as SchemaNode as Schema<Next, In>;
  }

  private note(notes: Partial<Notes>): this {
    return this._annotated({ _metadata: { examples: [], ...this._metadata, ...notes } });
  }
}

function typeOf(schema: SchemaNode): SchemaTypeName {
  const { name } = kindOf(schema);
  const wrapped = WRAPPERS.some((wrapper) => wrapper === name) && schema._children().at(-1);
  return wrapped ? typeOf(wrapped.schema) : (name as SchemaTypeName); // It is no wrapper.
}

/** Puts compiled code in a method's place on one schema, so that each call site sees one function and can inline it. */
function shadow(schema: SomeSchema, name: "parse" | "is"): void {
  if (schema[name] !== Schema.prototype[name] || !Object.isExtensible(schema)) return;
  const value = schema._cache[name];
  if (value && name === "parse") value.bind = refuseDetached;
  // It is not enumerable, so a changed copy of the schema does not take it along.
  Object.defineProperty(schema, name, { value, writable: true, configurable: true });
}

// tRPC binds these, and expects them to throw.
Schema.prototype.parse.bind = Schema.prototype.parseAsync.bind = refuseDetached;
