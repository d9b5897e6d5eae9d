import { describeLevel } from "../inspect/inspect.ts";
import type { ClassOf } from "../kinds/classes.ts";
import { KeySchema } from "../kinds/wrappers/key.ts";
import type { SchemaNode } from "../schema/node.ts";
import {
  reverseArray,
  reverseCollection,
  reverseObject,
  reverseRecord,
  reverseTuple,
  reverseWhen,
} from "./containers.ts";
import { isForeign } from "./conversions.ts";
import { isInDoubt, isReference } from "./doubts.ts";
import { reverseIntersection } from "./intersection.ts";
import { refuseOneWay } from "./one-way.ts";
import type { Reverser } from "./reverser.ts";
import { reverseChoice, reverseScalar } from "./scalars.ts";
import { reverseUnion } from "./union.ts";
import { reverseWire } from "./wires.ts";
import { reverseFallback, reverseForeign, reversePattern, reversePipe } from "./wrappers.ts";

/** Reverses one schema, by the rule of its kind. */
export function reverseKind(reverser: Reverser, schema: SchemaNode): SchemaNode {
  if (isForeign(schema)) return reverseForeign(reverser, schema);
  const description = describeLevel(schema);
  const { isJSON } = reverser;
  // Each cast below is to the class of the kind that its case names.
  switch (description.kind) {
    case "string":
    case "number":
    case "bigint":
    case "boolean":
    case "date":
      return reverseScalar(reverser, schema, description);
    case "literal":
    case "enum":
      return reverseChoice(reverser, schema as ClassOf<"enum">);
    case "templateLiteral":
    case "null":
    case "undefined":
    case "void":
    case "never":
    case "invalid":
    case "json":
      return reverser.asItIs(schema);
    case "symbol":
    case "nan":
    case "any":
    case "unknown":
    case "custom":
    case "instanceof":
    case "file":
    case "not":
      return reverser.anyValue(reverser.asItIs(schema));
    case "keyword":
      if (isReference(schema)) return reverser.around(schema);
      return isInDoubt(schema, isJSON)
        ? reverseForeign(reverser, schema)
        : reverser.anyValue(reverser.asItIs(schema));
    case "standard":
    case "extension":
      return reverseForeign(reverser, schema);
    case "object":
      return reverseObject(reverser, schema);
    case "when":
      return reverseWhen(reverser, schema);
    case "array":
      return reverseArray(reverser, schema);
    case "tuple":
      return reverseTuple(reverser, schema);
    case "set":
    case "map":
      return reverseCollection(reverser, schema);
    case "record":
      return reverseRecord(reverser, schema as ClassOf<"record">);
    case "union":
    case "discriminatedUnion":
      return reverseUnion(reverser, schema as ClassOf<"union">);
    case "xor":
    case "optional":
    case "nullable":
    case "lazy":
      return reverser.around(schema);
    case "key":
      return description.presence === "optional"
        ? reverser.standingFor(schema, reverser.visit(description.inner))
        : reverser.around(schema);
    case "default":
    case "catch":
      return reverseFallback(reverser, schema as ClassOf<"default">, description.kind);
    case "prefault":
      return reverser.standingFor(schema, new KeySchema(reverser.visit(description.inner), "defined"));
    case "intersection":
      return reverseIntersection(reverser, schema as ClassOf<"intersection">);
    case "pipe":
    case "codec":
      return reversePipe(reverser, schema as ClassOf<"pipe">);
    case "pattern":
      return reversePattern(reverser, schema as ClassOf<"pattern">);
    case "wire":
      return reverseWire(reverser, schema, description);
    case "transform":
    case "preprocess":
      return refuseOneWay(schema, undefined);
  }
}
