import type { Schema } from "../base/schema.ts";
import type { JSONSchema } from "../json-schema/types.ts";
import { ArraySchema } from "./array.ts";
import { BooleanSchema } from "./boolean.ts";
import { LazySchema } from "./lazy.ts";
import { NumberSchema } from "./number.ts";
import { RecordSchema } from "./record.ts";
import { NullSchema } from "./simple.ts";
import { StringSchema } from "./string.ts";
import { UnionSchema } from "./union.ts";

/** Any value that JSON can hold. */
export type JSONValue = string | number | boolean | null | JSONValue[] | { [key: string]: JSONValue };

let shared: Schema<JSONValue> | undefined;

function anyValue(): Schema<JSONValue> {
  const text = new StringSchema();
  const nested = new LazySchema(anyValue);
  const options = [
    text,
    new NumberSchema().finite(),
    new BooleanSchema(),
    new NullSchema(),
    new ArraySchema(nested),
    new RecordSchema(text, nested),
  ];
  shared ??= new UnionSchema(options);
  return shared;
}

/** Any JSON value. */
export class JSONValueSchema extends LazySchema<Schema<JSONValue>> {
  constructor() {
    super(anyValue);
  }

  override _toJSONSchema(): JSONSchema {
    return {};
  }
}
