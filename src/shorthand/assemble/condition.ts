import { isKind } from "../../kinds/classes.ts";
import { ArraySchema } from "../../kinds/collections/array.ts";
import { RecordSchema } from "../../kinds/collections/record.ts";
import { TupleSchema } from "../../kinds/collections/tuple.ts";
import { ObjectSchema } from "../../kinds/object/object.ts";
import { NumberSchema } from "../../kinds/scalars/number.ts";
import { UnknownSchema } from "../../kinds/scalars/simple.ts";
import { StringSchema } from "../../kinds/scalars/string.ts";
import { NotSchema } from "../../kinds/wrappers/not.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { isPrimitive } from "../../values.ts";
import type { Condition, Path, Test } from "../syntax/tree.ts";
import { anyOf, oneOf } from "./constant.ts";

const BOUNDS = { ">": "gt", ">=": "min", "<": "lt", "<=": "max" } as const;

const not = (test: SchemaNode): SchemaNode => (isKind(test, "not") ? test.inner : new NotSchema(test));

/** A schema that the object passes when there is a value at the path, and that value passes `test`. */
function at(path: Path, test: SchemaNode): SchemaNode {
  const anything = new UnknownSchema();
  return path.reduceRight<SchemaNode>(
    (inner, { key }) =>
      typeof key === "string"
        ? new ObjectSchema({ [key]: inner })
        : new TupleSchema([...Array<SchemaNode>(key).fill(anything), inner]).rest(anything),
    test,
  );
}

/** What `$empty` takes for empty. */
function blank(): SchemaNode {
  const anything = new UnknownSchema();
  return anyOf([
    oneOf([null, undefined]),
    new StringSchema().regex(/^\s*$/),
    new ArraySchema(anything).max(0),
    new RecordSchema(new StringSchema(), anything).max(0),
  ]);
}

/** Text or an array with this value in it. An array has it if not all of its items are something else. */
function containing(value: unknown): SchemaNode {
  const lacksIt = new ArraySchema(not(oneOf([value])));
  const array = allOf([new ArraySchema(new UnknownSchema()), not(lacksIt)]);
  return isPrimitive(value) ? anyOf([new StringSchema().includes(String(value)), array]) : array;
}

function buildTest(path: Path, test: Test): SchemaNode {
  switch (test.operator) {
    case "=":
    case "in":
      return at(path, oneOf(test.values.map(({ value }) => value)));
    case "!=":
      return not(buildTest(path, { ...test, operator: "=" }));
    case "null":
      return at(path, oneOf([null]));
    case "exists":
      return at(path, not(oneOf([null, undefined])));
    case "empty":
      // Turned inside out, so that it also holds where the path leads nowhere.
      return not(at(path, not(blank())));
    case "contains":
      return at(path, anyOf(test.values.map(({ value }) => containing(value))));
    case "startsWith":
    case "endsWith":
      return at(path, new StringSchema()[test.operator](test.text));
    case "between":
      return at(path, new NumberSchema().min(test.minimum).max(test.maximum));
    default:
      return at(path, new NumberSchema()[BOUNDS[test.operator]](test.bound));
  }
}

/** An intersection would merge the tests' outputs, which is wasted work and can conflict. */
function allOf(tests: readonly SchemaNode[]): SchemaNode {
  const fields = tests.flatMap((test) =>
    isKind(test, "object") ? Object.entries<SchemaNode>(test.shape) : [],
  );
  const areApart = tests.every((test) => isKind(test, "object")) && new Map(fields).size === fields.length;
  return areApart ? new ObjectSchema(Object.fromEntries(fields)) : not(anyOf(tests.map(not)));
}

/** The schema that an object's parsed fields pass exactly when the condition holds. */
export function buildCondition(condition: Condition): SchemaNode {
  if (condition.kind === "test") return buildTest(condition.path, condition.test);
  if (condition.kind === "not") return not(buildCondition(condition.inner));
  return (condition.kind === "and" ? allOf : anyOf)(condition.parts.map(buildCondition));
}
