import type { DescriptionOf } from "../inspect/description.ts";
import { UnknownSchema } from "../kinds/scalars/simple.ts";
import { StringSchema } from "../kinds/scalars/string.ts";
import { mayRecurse } from "../parse/parser.ts";
import type { SchemaNode } from "../schema/node.ts";
import { jsonAsText, limitRepeats } from "./json.ts";
import type { Reverser } from "./reverser.ts";
import type { Traits } from "./stages.ts";
import { asForm, asQuery, variablesWriter } from "./text.ts";

export function reverseWire(
  reverser: Reverser,
  schema: SchemaNode,
  { format, inner, options }: DescriptionOf<"wire">,
): SchemaNode {
  const isText = format === "query" || format === "form" || format === "env";
  const written = reverser.switchedTo(!isText, reverser.mode).visit(inner);
  const source =
    schema._steps.length > 0 || schema._ownMessage ? reverser.standingFor(schema, written) : written;
  // Text must be there, even if the schema inside it is optional. Only `env` reads a missing value.
  const undescribed: Traits = { original: schema, gives: new UnknownSchema() };
  switch (format) {
    case "json":
    case "llm":
      return source;
    case "jsonText": {
      const limited = mayRecurse(inner) ? reverser.writing(source, limitRepeats) : source;
      return reverser.converting(limited, jsonAsText, { original: schema, gives: new StringSchema() });
    }
    case "query": {
      const query = reverser.writing(
        source,
        (form, context) => asQuery(form, context, options.listSeparator),
        undescribed,
      );
      return reverser.isJSON ? reverser.converting(query, String) : query;
    }
    case "form":
      return reverser.anyValue(reverser.writing(source, asForm, undescribed));
    case "env":
      return reverser.writing(source, variablesWriter(inner), { gives: new UnknownSchema() });
  }
}
