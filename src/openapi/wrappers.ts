import type { DescriptionOf, WireFormat } from "../inspect/description.ts";
import { inspect } from "../inspect/inspect.ts";
import { isKind } from "../kinds/classes.ts";
import type { ObjectNode } from "../kinds/object/object.ts";
import type { Slot } from "../schema/kind.ts";
import type { SchemaNode } from "../schema/node.ts";

/** The slot in which a wrapper holds the schema that it stands around. Other kinds have none. */
function slotOfInner(schema: SchemaNode): Slot | "none" {
  const description = inspect(schema);
  switch (description.kind) {
    case "optional":
    case "nullable":
    case "default":
    case "prefault":
    case "catch":
    case "key":
    case "lazy":
    case "transform":
    case "pipe":
    case "codec":
    case "extension":
      return "same";
    case "preprocess":
    case "wire":
      return "after";
    case "not":
      return "test";
    case "keyword":
      return description.keyword === "$ref" || description.keyword === "ifType" ? "same" : "none";
    case "string":
    case "number":
    case "bigint":
    case "boolean":
    case "date":
    case "symbol":
    case "undefined":
    case "null":
    case "void":
    case "nan":
    case "any":
    case "unknown":
    case "never":
    case "invalid":
    case "file":
    case "json":
    case "custom":
    case "standard":
    case "templateLiteral":
    case "literal":
    case "enum":
    case "instanceof":
    case "object":
    case "when":
    case "array":
    case "set":
    case "tuple":
    case "record":
    case "map":
    case "union":
    case "xor":
    case "discriminatedUnion":
    case "intersection":
    case "pattern":
      return "none";
  }
}

/** A schema, and then what is inside each wrapper in turn. A kind of the user's is a wrapper if it hands its value to one child. */
export function layersOf(schema: SchemaNode): SchemaNode[] {
  const wanted = slotOfInner(schema);
  const [inner, another] = wanted === "none" ? [] : schema._children().filter(({ slot }) => slot === wanted);
  return inner && !another ? [schema, ...layersOf(inner.schema)] : [schema];
}

/** The object schema inside any wrappers, if there is one. */
export const objectIn = (schema: SchemaNode): ObjectNode | undefined =>
  layersOf(schema).find((layer) => isKind(layer, "object"));

/** The wire among a schema's wrappers, if it has one of these formats. */
export function wireIn(schema: SchemaNode, ...formats: WireFormat[]): DescriptionOf<"wire"> | undefined {
  for (const layer of layersOf(schema).map(inspect))
    if (layer.kind === "wire" && formats.includes(layer.format)) return layer;
  return undefined;
}

/** A schema with another object inside its wrappers, which tell of its media type and its rules. */
export function withObject(schema: SchemaNode, object: SchemaNode): SchemaNode {
  const wrappers = layersOf(schema).filter((layer) => !isKind(layer, "lazy", "object"));
  return wrappers.reduceRight((inner, wrapper) => {
    const wanted = slotOfInner(wrapper);
    return wrapper._mapChildren((child, slot) => (slot === wanted ? inner : child));
  }, object);
}
