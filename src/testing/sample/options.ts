import { ifDefined } from "../../definition-error.ts";
import type { Description, DescriptionOf } from "../../inspect/description.ts";
import { describeLevel } from "../../inspect/inspect.ts";
import { fromJSONSchema } from "../../json-schema/read/load.ts";
import { NullSchema, UndefinedSchema } from "../../kinds/scalars/simple.ts";
import { NotSchema } from "../../kinds/wrappers/not.ts";
import { demandSchema, type SchemaNode } from "../../schema/node.ts";
import type { SomeSchema } from "../../schema/schema.ts";
import { memo } from "../memo.ts";
import { throughCodec, throughGuesses, throughWire } from "./conversions.ts";
import type { Conversion } from "./place.ts";
import { ASSORTMENT } from "./values/assortment.ts";

/** One way to pass a schema, in terms of other schemas. */
export interface Option {
  /** A `usual` option is picked freely, a `rare` one now and then, and a `spare` only when all else has failed. */
  readonly rank: "usual" | "rare" | "spare";
  readonly passes: readonly SchemaNode[];
  readonly fails?: readonly SchemaNode[];
  readonly listed?: readonly unknown[];
  readonly conversion?: Conversion;
}

export const describe: (schema: SchemaNode) => Description = /* @__PURE__ */ memo(describeLevel);

const usual = (...passes: SchemaNode[]): Option => ({ rank: "usual", passes });
const spare = (...passes: SchemaNode[]): Option => ({ rank: "spare", passes });
const listing = (listed: readonly unknown[]): Option[] => [{ ...usual(), listed }];
const converting = (rank: Option["rank"], conversion: Conversion): Option => ({
  rank,
  passes: [],
  conversion,
});
const guessing = (source: SchemaNode): Option[] =>
  throughGuesses(source).map((one) => converting("spare", one));

const NULL: Option = { rank: "rare", passes: [/* @__PURE__ */ new NullSchema()] };
export const UNDEFINED: Option = { rank: "rare", passes: [/* @__PURE__ */ new UndefinedSchema()] };

/** What a schema's own JSON Schema says of its input. It is all there is to know of a kind that is not ours. */
function documented(schema: SchemaNode): Option[] {
  // Every schema that users hold is a Schema.
  const imported = ifDefined(() => fromJSONSchema((schema as SomeSchema).toJSONSchema({ io: "input" })));
  return imported ? [usual(imported)] : [];
}

function extensionOptions(schema: SchemaNode): Option[] {
  const children = schema._children().filter(({ slot }) => slot !== "test");
  const same = children.filter(({ slot }) => slot === "same").map((child) => usual(child.schema));
  const described = same.length > 0 ? same : documented(schema);
  return [...described, ...children.flatMap((child) => guessing(child.schema)), spare()];
}

/** Only the function knows which schemas there are, so it is asked about a value of each type. */
function patternOptions({ pick }: DescriptionOf<"pattern">): Option[] {
  const ask = (value: unknown): unknown => {
    const picked: unknown = Reflect.apply(pick, undefined, [value]);
    if (picked instanceof Promise) picked.catch(() => {});
    return picked;
  };
  // `demandSchema` throws on whatever is no schema.
  const picked = ASSORTMENT.flatMap((value) => ifDefined(() => demandSchema(ask(value) as SchemaNode)) ?? []);
  return [...[...new Set(picked)].map((one) => usual(one)), spare()];
}

export const negated: (schema: SchemaNode) => SchemaNode = /* @__PURE__ */ memo(
  (schema) => new NotSchema(schema),
);

/** A value that is built to pass is far more often right than one that is found to fail, so `not` moves inwards. */
function notOption(inner: SchemaNode): Option {
  const described = describe(inner);
  if (described.kind === "not") return usual(described.inner);
  return described.kind === "union"
    ? usual(...described.options.map(negated))
    : { ...usual(), fails: [inner] };
}

function keywordOptions(described: DescriptionOf<"keyword">): Option[] | undefined {
  switch (described.keyword) {
    case "$ref":
      return [usual(described.inner)];
    case "allOf":
      return [usual(...described.parts)];
    case "if":
      return [
        usual(described.test, described.whenPassed),
        { ...usual(described.whenFailed), fails: [described.test] },
      ];
    case "ifType":
      return [usual(described.inner), spare()];
    case "enum":
      return listing(described.values);
    case "contains":
    case "uniqueItems":
    case "unevaluatedItems":
    case "patternProperties":
    case "unevaluatedProperties":
      return undefined;
  }
}

/** The ways to pass a schema, the usual ones first and the spares last. A schema that is a rule itself has none. */
export const optionsOf: (schema: SchemaNode) => readonly Option[] | undefined = /* @__PURE__ */ memo(
  (schema) => {
    const described = describe(schema);
    switch (described.kind) {
      case "string":
      case "templateLiteral":
      case "number":
      case "bigint":
      case "date":
      case "symbol":
      case "instanceof":
      case "file":
      case "object":
      case "record":
      case "array":
      case "tuple":
      case "set":
      case "map":
        return undefined;
      case "any":
      case "unknown":
      case "json":
      case "custom":
      case "when":
        return [usual()];
      case "never":
      case "invalid":
        return [];
      case "boolean":
        return listing([true, false]);
      case "null":
        return listing([null]);
      case "undefined":
      case "void":
        return listing([undefined]);
      case "nan":
        return listing([Number.NaN]);
      case "literal":
        return listing([described.value]);
      case "enum":
        return listing(described.values);
      case "key":
      case "lazy":
      case "transform":
        return [usual(described.inner)];
      case "optional":
      case "default":
      case "prefault":
        return [usual(described.inner), UNDEFINED];
      case "nullable":
        return [usual(described.inner), NULL];
      case "catch":
        return [usual(described.inner), spare()];
      case "not":
        return [notOption(described.inner)];
      case "union":
      case "discriminatedUnion":
        return described.options.map((option) => usual(option));
      case "xor":
        return described.options.map((option, index, all) => ({
          ...usual(option),
          get fails() {
            return all.toSpliced(index, 1);
          },
        }));
      case "intersection":
        return [usual(described.left, described.right), spare(described.left), spare(described.right)];
      case "preprocess":
        return [usual(described.inner), ...guessing(described.inner), spare()];
      case "pipe":
        return [usual(described.inner, described.next), ...guessing(described.next), spare(described.inner)];
      case "codec":
        return [converting("usual", throughCodec(described)), { rank: "rare", passes: [described.from] }];
      case "wire":
        return [converting("usual", throughWire(described))];
      case "pattern":
        return patternOptions(described);
      case "standard":
        return [...documented(schema), spare()];
      case "extension":
        return extensionOptions(schema);
      case "keyword":
        return keywordOptions(described);
    }
  },
);
