import { demandOptions } from "../definition-error.ts";
import { PARSE_OPTIONS, type ParseOptions } from "../parse/settings.ts";
import type { Result } from "../result.ts";
import { demandSchema, type SchemaNode } from "../schema/node.ts";
import { parseRecord } from "./record-results.ts";

/** A web stream from values to their Results, in the same order. */
export function validateStream<Source extends SchemaNode>(
  schema: Source,
  options?: ParseOptions,
): TransformStream<unknown, Result<Source["_output"]>> {
  demandSchema(schema);
  demandOptions("validateStream", options, PARSE_OPTIONS);
  let line = 0;
  return new TransformStream({
    transform(value, controller) {
      const result = parseRecord(schema, value, options, ++line);
      return result instanceof Promise
        ? result.then((late) => controller.enqueue(late))
        : controller.enqueue(result);
    },
  });
}
