import { sourceFormOf } from "../../compiler/compilable.ts";
import type { Description } from "../../inspect/description.ts";
import { describeLevel } from "../../inspect/inspect.ts";
import { isKind } from "../../kinds/classes.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { isReader } from "../reader.ts";
import { isWire } from "../rebuild.ts";

/**
 * How a schema looks at its value: at no part of it, at the parts that it declares, or maybe at all of it.
 * A list is the schemas that it hands the value to, unread.
 */
type Look = "outside" | "declared parts" | "whole" | readonly SchemaNode[];

export function lookAt(schema: SchemaNode): Look {
  const description = describeLevel(schema);
  const look = sourceFormOf(schema) ? lookOfKind(schema, description) : "whole";
  // A message that is a function is given the value, undeclared keys and all.
  const messages = [description.message, ...description.checks.map(({ message }) => message)];
  if (isKind(schema, "object")) messages.push(schema._restMessage);
  // The checks of a scalar never see an object or an array, so there only the schema's own message counts.
  const isShown = (look === "outside" ? messages.slice(0, 1) : messages).some(
    (each) => typeof each === "function",
  );
  return isShown ? "whole" : look;
}

function lookOfKind(schema: SchemaNode, description: Description): Look {
  switch (description.kind) {
    case "string":
    case "number":
    case "bigint":
    case "boolean":
    case "date":
    case "symbol":
    case "templateLiteral":
    case "literal":
    case "enum":
    case "undefined":
    case "null":
    case "void":
    case "nan":
    case "never":
    case "file":
      return "outside";
    case "object":
    case "record":
    case "array":
    case "tuple":
      return "declared parts";
    case "optional":
    case "nullable":
    case "default":
    case "prefault":
    case "catch":
    case "key":
    case "lazy":
    case "transform":
    case "pipe":
      return [description.inner];
    case "codec":
      return [description.from];
    case "union":
    case "discriminatedUnion":
    case "xor":
      return description.options;
    case "intersection":
      return [description.left, description.right];
    case "when":
      return description.whenFailed
        ? [description.whenPassed, description.whenFailed]
        : [description.whenPassed];
    case "keyword":
      return description.keyword === "$ref" ? [description.inner] : "whole";
    case "wire":
      return isWire(schema) && description.format === "json" ? [schema.inner] : "whole";
    case "extension":
      // The reader of a Date or a bigint passes an object on as it is. That of a Set compares whole items.
      return isReader(schema) && lookAt(schema.inner) === "outside" ? [schema.inner] : "whole";
    case "set":
    case "map":
    case "json":
    case "any":
    case "unknown":
    case "custom":
    case "standard":
    case "instanceof":
    case "not":
    case "invalid":
    case "pattern":
    case "preprocess":
      return "whole";
  }
}
