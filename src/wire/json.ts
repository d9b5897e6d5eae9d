import { finite } from "../checks/number.ts";
import { findRepeat } from "../checks/unique.ts";
import { optionless } from "../definition-error.ts";
import { readBigInt, readDate, Unreadable } from "../formats/readers.ts";
import { describeLevel } from "../inspect/inspect.ts";
import { issue } from "../issues/issue.ts";
import type { ClassOf } from "../kinds/classes.ts";
import { ArraySchema } from "../kinds/collections/array.ts";
import type { JSONValue } from "../kinds/collections/json.ts";
import { TupleSchema } from "../kinds/collections/tuple.ts";
import { settleReading } from "../kinds/scalars/reading.ts";
import { UnknownSchema } from "../kinds/scalars/simple.ts";
import { KeySchema } from "../kinds/wrappers/key.ts";
import { PipeSchema } from "../kinds/wrappers/pipe.ts";
import type { SchemaNode, ValueType } from "../schema/node.ts";
import type { Schema } from "../schema/schema.ts";
import { isMap } from "../values.ts";
import { causeOfDateTime, settleWithCause } from "./causes.ts";
import { type Read, withReader } from "./reader.ts";
import { type Adapt, mapInputs, rebuilder, type Visit } from "./rebuild.ts";
import { nameOf } from "./value-types.ts";
import { WireSchema } from "./wire-schema.ts";

/** A type as JSON holds it: a Date or a bigint as text, a Set as an array and a Map as pairs. */
export type JSONForm<Value> = JSONValue extends Value
  ? Value
  : Value extends Date | bigint
    ? string
    : Value extends string | number | boolean | Blob
      ? Value
      : Value extends ReadonlyMap<infer Key, infer Item>
        ? [JSONForm<Key>, JSONForm<Item>][]
        : Value extends ReadonlySet<infer Item>
          ? JSONForm<Item>[]
          : Value extends readonly (infer Item)[]
            ? Item[] extends Value
              ? JSONForm<Item>[]
              : { [Index in keyof Value]: JSONForm<Value[Index]> }
            : Value extends object
              ? { [Key in keyof Value]: JSONForm<Value[Key]> }
              : Value;

/** RFC 3339, which is what JSON Schema's `date-time` means. It is narrower than what `readDate` takes. */
const DATE_TIME = /^[\d-]{10}T\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:\d\d)$/i;

const reviveDate: Read = (raw, context) => {
  if (typeof raw !== "string") return raw;
  const reading = readDate(raw);
  if (reading instanceof Date && DATE_TIME.test(raw)) return reading;
  const fault = reading instanceof Date ? new Unreadable("syntax") : reading;
  return settleWithCause(fault, causeOfDateTime(raw, fault), "RFC 3339 date-time", raw, context);
};

const reviveBigInt: Read = (raw, context) => {
  if (typeof raw !== "string") return raw;
  return settleReading(
    /^-?\d+$/.test(raw) ? readBigInt(raw) : new Unreadable("syntax"),
    "integer",
    raw,
    context,
  );
};

const reviveSet: Read = (raw, context) => {
  if (!Array.isArray(raw)) return raw;
  const repeat = findRepeat(raw, context);
  return repeat < 0 ? new Set(raw) : context.fail(issue("not_unique"), raw, undefined, [repeat]);
};

/** What a schema takes, and also this type under the same name. */
const alsoAs = (type: string, schema: SchemaNode) => (): ValueType[] =>
  schema._valueTypes("input").flatMap((sort) => [sort, { type, name: nameOf(sort) }]);

/** Every pair is checked, and only then does a later one replace an earlier one with the same key. */
function reviveMap(map: ClassOf<"map">, visit: Visit): SchemaNode {
  // A tuple would let an optional value be absent, and half a pair is no pair.
  const pair = new TupleSchema([visit(map.key), new KeySchema(visit(map.value), "present")]);
  const pairs = new ArraySchema(pair)._withSizes(...map._sizes);
  const anything = new UnknownSchema();
  // The pairs have been parsed by then.
  const collect: Read = (parsed) => new Map(parsed as [unknown, unknown][]);
  const collected = withReader(map._with({ key: anything, value: anything }), collect, () =>
    map._valueTypes("input"),
  );
  const spread: Read = (raw) => (isMap(raw) ? [...raw] : raw);
  return withReader(new PipeSchema(pairs, collected), spread, alsoAs("array", map));
}

function reviveChoice(choice: SchemaNode, values: readonly unknown[]): SchemaNode {
  const bigints = values.filter((value) => typeof value === "bigint");
  if (bigints.length === 0) return choice;
  const byText = new Map<unknown, bigint>(bigints.map((value) => [`${value}`, value]));
  const valueTypes = (): ValueType[] => [
    ...choice._valueTypes("input"),
    { type: "string", values: [...byText.keys()] },
  ];
  return withReader(choice, (raw) => byText.get(raw) ?? raw, valueTypes);
}

/** JSON has no Infinity, but `JSON.parse` reads 1e999 as one. */
export function refusingInfinity(number: SchemaNode): SchemaNode {
  const isRefused = describeLevel(number).checks.some(({ name }) => /^(finite|int|safe|port)$/.test(name));
  return isRefused ? number : number._with({ _steps: [finite(undefined), ...number._steps] });
}

export const adaptToJSON: Adapt = (schema, description, visit) => {
  switch (description.kind) {
    case "string":
    case "templateLiteral":
    case "boolean":
    case "file":
    case "json":
      return schema;
    case "number":
      return refusingInfinity(schema);
    case "date":
      return description.coerce ? schema : withReader(schema, reviveDate, alsoAs("string", schema));
    case "bigint":
      return description.coerce ? schema : withReader(schema, reviveBigInt, alsoAs("string", schema));
    case "literal":
      return reviveChoice(schema, [description.value]);
    case "enum":
      return reviveChoice(schema, description.values);
    case "set":
      return withReader(mapInputs(schema, visit), reviveSet, alsoAs("array", schema));
    case "map":
      return reviveMap(schema as ClassOf<"map">, visit); // Its description says that it is one.
    case "object":
    case "record":
    case "array":
    case "tuple":
    case "union":
    case "discriminatedUnion":
    case "xor":
    case "wire":
      return mapInputs(schema, visit);
  }
};

/** Rebuilds a schema to read parsed JSON. */
export const fromJSON: Visit = rebuilder(adaptToJSON);

/** Reads parsed JSON, reviving Date, bigint, Set and Map. It accepts what the schema's JSON Schema does. */
export function json<Source extends SchemaNode>(
  schema: Source,
  ...surplus: []
): Schema<Source["_output"], JSONForm<Source["_input"]>> {
  return new WireSchema("json", optionless("wire.json", surplus, schema), fromJSON);
}
