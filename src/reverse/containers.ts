import type { ClassOf } from "../kinds/classes.ts";
import { REWRITES } from "../parse/parser.ts";
import type { SchemaNode } from "../schema/node.ts";
import { type Fields, writeField } from "../values.ts";
import { testingData } from "./conditions.ts";
import { converts } from "./conversions.ts";
import { mayTake } from "./doubts.ts";
import { asArray, onlyDefined, withoutUndefined } from "./json.ts";
import { dataOf, dataOfParts, formOf, pair, split } from "./pair.ts";
import type { Reverser } from "./reverser.ts";
import { type Convert, Converting, type Finish, Finishing } from "./stages.ts";
import { refuse } from "./trail.ts";

/** A container whose children are reversed already. */
function asContainer(reverser: Reverser, schema: SchemaNode): SchemaNode {
  return reverser.mode === "forms"
    ? schema
    : new Converting(reverser.withStepsOnData(schema, dataOfParts), split);
}

/** Reverses a part that must be there. */
function reverseItem(reverser: Reverser, schema: SchemaNode): SchemaNode {
  const mayBeLost = reverser.isJSON && mayTake(schema, "undefined");
  return mayBeLost ? reverser.converting(reverser.visit(schema), onlyDefined) : reverser.visit(schema);
}

export function reverseObject(reverser: Reverser, schema: SchemaNode): SchemaNode {
  const object = asContainer(
    reverser,
    schema._mapChildren((child, _slot, key) =>
      key === undefined ? reverser.visit(child) : reverseField(reverser, child),
    ),
  );
  // What is read back must be what would arrive.
  return reverser.isJSON && reverser.mode === "read back"
    ? reverser.converting(object, withoutUndefined)
    : object;
}

function reverseTest(reverser: Reverser, test: SchemaNode): SchemaNode {
  return reverser.mode === "forms" ? test : testingData(reverser.asItIs(test));
}

/** An item that is absent is parsed as undefined, so only the whole shows whether one would be lost. */
export function reverseTuple(reverser: Reverser, schema: SchemaNode): SchemaNode {
  const tuple = asContainer(reverser, schema._mapChildren(reverser.visit));
  if (!reverser.isJSON || !schema._children().some((child) => mayTake(child.schema, "undefined")))
    return tuple;
  return reverser.writing(tuple, (items, context) => {
    const index = (items as unknown[]).indexOf(undefined); // A tuple gives an array.
    return index < 0 ? items : refuse(undefined, context, [index]);
  });
}

export function reverseRecord(reverser: Reverser, schema: ClassOf<"record">): SchemaNode {
  const value = reverseItem(reverser, schema.value);
  if (!converts(schema.key, false))
    return asContainer(reverser, schema._with({ key: keyAsItIs(reverser.asItIs(schema.key)), value }));
  // A key can only be text, so it holds both of its halves as JSON until the record is built.
  const joined: Convert = (key) => JSON.stringify([String(dataOf(key)), String(formOf(key))]);
  const key = new Converting(reverser.switchedTo(false, "read back").visit(schema.key), joined);
  return reverser.standingFor(schema, new Converting(schema._with({ key, value, _steps: [] }), splitKeys));
}

/** The key of a record is read as it is written, so it must be one that its schema leaves alone. */
function keyAsItIs(key: SchemaNode): SchemaNode {
  const unlessRewritten: Finish = (name, context, given) =>
    String(name) === String(given) ? name : refuse(given, context);
  return key._has(REWRITES) ? new Finishing(key, unlessRewritten) : key;
}

/** Turns a record whose keys hold both halves into a pair of records. */
function splitKeys(record: unknown): unknown {
  const fields = record as Fields; // A record gives an object.
  const [data, form] = [{}, {}];
  for (const [joined, value] of Object.entries(fields)) {
    const [dataKey, formKey] = JSON.parse(joined);
    writeField(data, dataKey, dataOf(value));
    writeField(form, formKey, formOf(value));
  }
  return pair(data, form);
}

/** A Set or a Map. */
export function reverseCollection(reverser: Reverser, schema: SchemaNode): SchemaNode {
  const collection = reverseArray(reverser, schema);
  return reverser.isJSON ? reverser.converting(collection, asArray) : collection;
}

export function reverseArray(reverser: Reverser, schema: SchemaNode): SchemaNode {
  return asContainer(
    reverser,
    schema._mapChildren((part) => reverseItem(reverser, part)),
  );
}

export function reverseWhen(reverser: Reverser, schema: SchemaNode): SchemaNode {
  return schema._mapChildren((child, slot) =>
    slot === "test" ? reverseTest(reverser, child) : reverseField(reverser, child),
  );
}

function reverseField(reverser: Reverser, field: SchemaNode): SchemaNode {
  return !field._arrange && field._absence("input") === "refused"
    ? reverseItem(reverser, field)
    : reverser.visit(field);
}
