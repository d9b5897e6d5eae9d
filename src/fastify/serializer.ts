import { jsonForm } from "../json-schema/write/json-form.ts";
import { parse } from "../schema/calls.ts";
import type { SchemaNode } from "../schema/node.ts";
import { encodingCodecs } from "./codecs.ts";
import { type RoutePart, schemaOf } from "./route.ts";
import { callingToJSON } from "./to-json.ts";

function writersFor(source: SchemaNode): [throughToJSON: SchemaNode, plain: SchemaNode] {
  const schema = encodingCodecs(source);
  return [callingToJSON(schema), schema];
}

/**
 * For `app.setSerializerCompiler`. A reply is parsed, which drops undeclared keys, and is written as its JSON
 * Schema describes it, with each codec encoded. One that its schema refuses is a 500, whose cause holds the issues.
 */
export function serializerCompiler(part: RoutePart): (reply: unknown) => string {
  const source = schemaOf(part);
  let writers: [SchemaNode, SchemaNode] | undefined;
  return (reply) => {
    // Not before the first reply, as what a lazy schema stands for may not exist until then.
    writers ??= writersFor(source);
    const [throughToJSON, schema] = writers;
    const first = parse(throughToJSON, reply, undefined);
    // A schema may describe an instance's own fields, such as a Date, and not what its `toJSON` makes of them.
    const result = first.ok ? first : parse(schema, reply, undefined);
    if (!result.ok) throw new Error("The response does not match its schema", { cause: first.error });
    return JSON.stringify(jsonForm(result.data)) ?? "";
  };
}
