import { isSameData } from "../../../checks/contents.ts";
import { BooleanSchema } from "../../../kinds/scalars/boolean.ts";
import { NullSchema } from "../../../kinds/scalars/simple.ts";
import { UnionSchema } from "../../../kinds/union/union.ts";
import { XorSchema } from "../../../kinds/union/xor.ts";
import { NotSchema } from "../../../kinds/wrappers/not.ts";
import { NullableSchema } from "../../../kinds/wrappers/optional.ts";
import type { SomeSchema } from "../../../schema/schema.ts";
import { conjunctsOf, hasType, type Subschema, type TypeName } from "../document/subschema.ts";
import { ConditionalSchema } from "../kinds/conditional.ts";
import { OfTypeSchema } from "../kinds/of-type.ts";
import { anyArray, arrayAssertions, arrayKinds } from "./arrays.ts";
import type { SchemaOf } from "./builder.ts";
import { anything, conjoin, nothing } from "./conjoin.ts";
import { anyObject, objectAssertions, objectKinds } from "./objects.ts";
import { anyNumber, anyString, choiceOf, numberKinds, stringKinds } from "./scalars.ts";

/** For each type of JSON value: every such value, and the ordinary kinds that a subschema's keywords make. */
const byType = {
  object: { any: anyObject, kindsOf: objectKinds },
  array: { any: anyArray, kindsOf: arrayKinds },
  string: { any: anyString, kindsOf: stringKinds },
  number: { any: anyNumber, kindsOf: numberKinds },
  boolean: { any: () => new BooleanSchema(), kindsOf: () => [] },
  null: { any: () => new NullSchema(), kindsOf: () => [] },
} satisfies Record<string, { any(): SomeSchema; kindsOf(of: Subschema, schemaOf: SchemaOf): SomeSchema[] }>;

/** The schema of one subschema's keywords. */
export function translate(subschema: Subschema, schemaOf: SchemaOf): SomeSchema {
  if (subschema.isFalse) return nothing();
  const rules = conjoin([
    ...typedParts(subschema, schemaOf),
    ...appliedParts(subschema, schemaOf),
    ...objectAssertions(subschema, schemaOf),
    ...arrayAssertions(subschema, schemaOf),
  ]);
  const schema = subschema.acceptsNull ? new NullableSchema(rules) : rules;
  if (!subschema.notes) return schema;
  const { metadata } = schema;
  const { description = metadata.description, examples = metadata.examples, ...meta } = subschema.notes;
  return schema._annotated({ _metadata: { description, examples, meta: { ...metadata.meta, ...meta } } });
}

/** What `type`, `enum` and `const` allow, with the keywords that concern one type each. */
function typedParts(subschema: Subschema, schemaOf: SchemaOf): SomeSchema[] {
  const values = listedValues(subschema);
  if (subschema.type && !values) return [ofTypes(subschema.type, subschema, schemaOf)];
  const parts = values ? [choiceOf(values)] : [];
  for (const type of ["object", "array", "string", "number"] as const) {
    for (const kind of byType[type].kindsOf(subschema, schemaOf)) parts.push(new OfTypeSchema(kind, type));
  }
  return parts;
}

function ofTypes(types: readonly TypeName[], subschema: Subschema, schemaOf: SchemaOf): SomeSchema {
  const present = new Set(types.map((type) => (type === "integer" ? "number" : type)));
  const isNullable = present.size > 1 && present.delete("null");
  const options = [...present].map((type) => {
    const kinds = byType[type].kindsOf(subschema, schemaOf);
    return kinds.length > 0 ? conjoin(kinds) : byType[type].any();
  });
  const schema = unite(options);
  return isNullable ? new NullableSchema(schema) : schema;
}

/** The values that `enum`, `const` and `type` all allow, if either of the first two is there. */
function listedValues({ enum: listed, const: only, type: types }: Subschema): unknown[] | undefined {
  const values = only === undefined ? listed : (listed ?? [only]).filter((value) => isSameData(only, value));
  return types ? values?.filter((value) => types.some((type) => hasType(value, type))) : values;
}

function unite(options: SomeSchema[]): SomeSchema {
  return options.length === 1 && options[0] ? options[0] : new UnionSchema(options);
}

/** The other schemas that apply to the same value. */
function appliedParts(subschema: Subschema, schemaOf: SchemaOf): SomeSchema[] {
  const { anyOf, oneOf, not, if: test, then, else: otherwise } = subschema;
  const branch = (given: Subschema | undefined): SomeSchema => (given ? schemaOf(given) : anything());
  const parts = conjunctsOf(subschema).map(schemaOf);
  if (anyOf) parts.push(unite(anyOf.map(schemaOf)));
  if (oneOf) {
    const choice = new XorSchema(oneOf.map(schemaOf));
    parts.push(subschema.oneOfAcceptsNull ? new NullableSchema(choice) : choice);
  }
  if (not) parts.push(new NotSchema(schemaOf(not)));
  if (test && (then || otherwise))
    parts.push(new ConditionalSchema(schemaOf(test), branch(then), branch(otherwise)));
  return parts;
}
