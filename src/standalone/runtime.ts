// The only code that a compiled module has and the library does not. It is copied into the module with the rest.

import type { Description } from "../inspect/description.ts";
import { refuseDetached } from "../parse/detached.ts";
import type { ParseOptions } from "../parse/settings.ts";
import type { Result } from "../result.ts";
import { dataOf, safeResultOf, standardResultOf } from "../schema/results.ts";
import type { CompiledSchema } from "../schema/types.ts";

type Parse<Returned> = (value: unknown, options?: ParseOptions) => Returned;
type Soonest = Parse<Result<unknown> | Promise<Result<unknown>>>;

/** Puts the calls of a schema around its generated functions. `waiting` is there only if it has callbacks. */
export function compiled(
  parse: Parse<Result<unknown>>,
  is: (value: unknown) => value is unknown,
  waiting?: Soonest,
): Omit<CompiledSchema<unknown>, "_input" | "_output"> {
  const soonest: Soonest = waiting ?? ((value, options) => schema.parse(value, options));
  const parseOrThrow: Parse<unknown> = (value, options) => dataOf(schema.parse(value, options));
  const safeParse = (value: unknown, options?: ParseOptions) => safeResultOf(schema.parse(value, options));
  const parseOrReject: Parse<Promise<unknown>> = async (value, options) =>
    dataOf(await soonest(value, options));
  const standard = {
    version: 1,
    vendor: "okshape",
    validate: (value: unknown) => standardResultOf(soonest(value)),
  } as const;
  const schema: ReturnType<typeof compiled> = {
    parse,
    is,
    parseOrThrow,
    safeParse,
    async parseAsync(value, options) {
      if (!this?.toValidator) refuseDetached();
      return soonest(value, options);
    },
    toValidator: () => ({
      parse: parseOrThrow,
      safeParse,
      parseAsync: parseOrReject,
      validateAsync: parseOrReject,
      "~standard": standard,
    }),
    "~standard": standard,
  };
  // tRPC binds these, and expects them to throw.
  parse.bind = schema.parseAsync.bind = refuseDetached;
  return schema;
}

/** Gives an empty container its contents. That is how a cycle is built. */
export function fill(target: object, source: object): void {
  // The two are of one class.
  if (target instanceof Map)
    for (const [key, value] of source as Map<unknown, unknown>) target.set(key, value);
  else if (target instanceof Set) for (const item of source as Set<unknown>) target.add(item);
  else Object.defineProperties(target, Object.getOwnPropertyDescriptors(source));
}

/** The names of a schema's kind and of its checks, as in "string min refine". */
export const chainOf = ({ kind, checks }: Description): string =>
  [kind, ...checks.map(({ name }) => name)].join(" ");

/** Describes a part of the source. Callbacks are found by their places, so in a changed chain they would be others. */
export function unchanged(
  inspect: (schema: unknown) => Description,
  schema: unknown,
  chain: string,
): Description {
  const description = schema ? inspect(schema) : undefined;
  if (description && chainOf(description) === chain) return description;
  throw new Error("The source of this compiled module has changed. Run okshape compile again.");
}
