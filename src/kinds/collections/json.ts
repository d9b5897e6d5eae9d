import { RECURSES } from "../../parse/parser.ts";
import type { Schema } from "../../schema/schema.ts";
import type { JSONSchema, Kind } from "../protocol.ts";
import { BooleanSchema } from "../scalars/boolean.ts";
import { NumberSchema } from "../scalars/number.ts";
import { NullSchema } from "../scalars/simple.ts";
import { StringSchema } from "../scalars/string.ts";
import { UnionSchema } from "../union/union.ts";
import { LazySchema } from "../wrappers/lazy.ts";
import { ArraySchema } from "./array.ts";
import { RecordSchema } from "./record.ts";

/** Any value that JSON can hold. */
export type JSONValue = string | number | boolean | null | JSONValue[] | { [key: string]: JSONValue };

let shared: Schema<JSONValue> | undefined;

function anyValue(): Schema<JSONValue> {
  if (shared) return shared;
  const [text, nested] = [new StringSchema(), new LazySchema(anyValue)];
  const scalars = [text, new NumberSchema().finite(), new BooleanSchema(), new NullSchema()];
  shared = new UnionSchema([...scalars, new ArraySchema(nested), new RecordSchema(text, nested)]);
  return shared;
}

/** Any JSON value. */
export class JSONValueSchema extends LazySchema<Schema<JSONValue>> {
  static override readonly _kind: Kind = { name: "json", facts: RECURSES };

  constructor() {
    super(anyValue);
  }

  override _toJSONSchema(): JSONSchema {
    return {};
  }
}
