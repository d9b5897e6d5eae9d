import type { ClassOf } from "../kinds/classes.ts";
import type { KindName } from "../schema/kind.ts";
import { kindOf, type SchemaNode } from "../schema/node.ts";
import type { Parameters } from "./description.ts";

/** The same keys. The values go unchecked, as the engine types children more loosely than users do. */
type Found<Told> = { [Key in keyof Told]: unknown };

const none = (): object => ({});
const scalar = (schema: SchemaNode): Parameters["string"] => ({ coerce: kindOf(schema).coerces ?? false });
const wrapper = ({ inner }: { inner: SchemaNode }): { inner: SchemaNode } => ({ inner });

/** Reads the parameters of each kind of `s`. The others have this in their records. */
const READERS: {
  [Name in Exclude<KindName, "wire" | "keyword">]: (schema: ClassOf<Name>) => Found<Parameters[Name]>;
} = {
  string: scalar,
  number: scalar,
  bigint: scalar,
  boolean: scalar,
  date: scalar,
  symbol: none,
  undefined: none,
  null: none,
  void: none,
  nan: none,
  any: none,
  unknown: none,
  never: none,
  invalid: ({ _message }) => ({ message: _message }),
  file: none,
  json: none,
  custom: none,
  extension: none,
  literal: ({ value }) => ({ value }),
  enum: ({ values }) => ({ values }),
  templateLiteral: ({ parts }) => ({ parts }),
  standard: ({ foreign }) => ({ foreign }),
  instanceof: ({ _class }) => ({ class: _class }),
  object: ({ shape, _rest: rest }) => {
    if (typeof rest !== "object") return { shape, unknownKeys: rest ?? "strip", catchall: undefined };
    const takesAll = kindOf(rest).name === "unknown" && rest._steps.length === 0;
    return { shape, unknownKeys: takesAll ? "passthrough" : "catchall", catchall: rest };
  },
  key: ({ inner, _presence }) => ({ inner, presence: _presence }),
  when: ({ _test, _then, _otherwise }) => ({ test: _test, whenPassed: _then, whenFailed: _otherwise }),
  array: ({ element }) => ({ element }),
  set: ({ element }) => ({ element }),
  tuple: ({ items, _rest }) => ({ items, rest: _rest }),
  record: ({ key, value }) => ({ key, value }),
  map: ({ key, value }) => ({ key, value }),
  union: ({ options }) => ({ options }),
  xor: ({ options }) => ({ options }),
  discriminatedUnion: ({ options, discriminator }) => ({ options, discriminator }),
  intersection: ({ left, right }) => ({ left, right }),
  optional: wrapper,
  nullable: wrapper,
  not: wrapper,
  lazy: (schema) => ({
    get inner() {
      return schema.inner;
    },
  }),
  default: ({ inner, _fallback }) => ({ inner, fallback: _fallback }),
  prefault: ({ inner, _fallback }) => ({ inner, fallback: _fallback }),
  catch: ({ inner, _fallback }) => ({ inner, fallback: _fallback }),
  transform: ({ inner, _change }) => ({ inner, change: _change }),
  preprocess: ({ inner, _change }) => ({ inner, change: _change }),
  pipe: ({ inner, next }) => ({ inner, next }),
  codec: ({ inner, next, _decode, _encode }) => ({ from: inner, to: next, decode: _decode, encode: _encode }),
  pattern: ({ _pick }) => ({ pick: _pick }),
};

/** A new object with a schema's parameters. */
export function parametersOf(schema: SchemaNode): object {
  // The kinds that `READERS` lacks all have `parameters`, so they are never looked up.
  const { name, parameters = READERS[name as keyof typeof READERS] } = kindOf(schema);
  return parameters(schema as never); // Each reader is given a schema of its own kind.
}
