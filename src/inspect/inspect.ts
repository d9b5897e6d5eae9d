import { demand } from "../definition-error.ts";
import { quote } from "../locales/catalogue.ts";
import type { Slot } from "../schema/kind.ts";
import { type Child, hintFor, kindOf, type SchemaNode } from "../schema/node.ts";
import { Schema, type SomeSchema } from "../schema/schema.ts";
import { copyOf, typeName } from "../values.ts";
import { checksOf } from "./checks.ts";
import type { Description } from "./description.ts";
import { parametersOf } from "./parameters.ts";

const SLOTS: readonly Slot[] = ["same", "part", "key", "after", "test"];

export function demandSlot(slot: Slot): Slot {
  demand(SLOTS.includes(slot), `A slot is one of ${SLOTS.join(", ")}, not ${quote(slot)}`);
  return slot;
}

/** Returns a schema as users know it, after making sure that it is one. Unlike a container's child, it may be a `when`. */
export function demandAnySchema(given: unknown): SomeSchema {
  if (!(given instanceof Schema))
    demand(false, `Expected a schema, received ${typeName(given)}${hintFor(given)}`);
  return given;
}

/** As `inspect`, but nothing is copied or frozen. It is for the library's own operations, which change nothing. */
export function describeLevel(schema: SchemaNode): Description {
  const parameters = parametersOf(schema);
  const common = {
    kind: kindOf(schema).name,
    checks: checksOf(schema),
    metadata: demandAnySchema(schema).metadata,
    // That of `s.invalid` is one of its parameters.
    message: Reflect.get(parameters, "message") ?? schema._ownMessage?.message,
    isBranded: schema._marks?.isBranded ?? false,
    isReadonly: schema._marks?.isReadonly ?? false,
  };
  return Object.assign(parameters, common) as Description; // The parameters are those of its kind.
}

/** Only data is copied. A schema, a function or an instance of a class is handed on as it is. */
function frozenCopy(value: unknown): unknown {
  const copies = new Map<unknown, unknown>();
  const copy = copyOf(value, copies);
  for (const part of copies.values()) Object.freeze(part);
  return copy;
}

const descriptions = new WeakMap<SchemaNode, Description>();

/**
 * A frozen description of one level of a schema. Its children are schemas, and none of your callbacks is run.
 *
 * @example inspect(s.string().min(2)) // { kind: "string", checks: [{ name: "min", args: [2] }], … }
 */
export function inspect(schema: SchemaNode): Description {
  let description = descriptions.get(schema);
  if (!description) {
    description = describeLevel(demandAnySchema(schema));
    // No one may change a schema through its lists. A getter is left unread, and another library's schema as it is.
    for (const [key, { get, value }] of Object.entries(Object.getOwnPropertyDescriptors(description))) {
      if (!get && key !== "foreign") Reflect.set(description, key, frozenCopy(value));
    }
    Object.freeze(description);
    descriptions.set(schema, description);
  }
  return description;
}

/**
 * The schemas directly below one, each with how its value relates to its parent's. That of a `lazy` is looked up.
 *
 * @example childrenOf(s.object({ a: A })) // [{ schema: A, slot: "part", key: "a" }]
 */
export function childrenOf(schema: SchemaNode): Child<SomeSchema>[] {
  for (const [field, slot] of Object.entries(demandAnySchema(schema)._slots ?? {})) {
    demand(
      Object.hasOwn(schema, field),
      `_slots names ${quote(field)}, which is not one of the schema's own fields`,
    );
    demandSlot(slot);
  }
  return schema._children() as Child<SomeSchema>[]; // Every schema that users hold is a Schema.
}
