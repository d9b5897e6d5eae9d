import { copyOf } from "../../values.ts";
import { besideDefinitions, isolateReference } from "./draft-07.ts";
import { anyOf, constrain } from "./keywords.ts";
import type { RefTracker } from "./ref-tracker.ts";
import type { Dialect } from "./targets.ts";
import type { JSONSchema } from "./types.ts";

/** Says with `items` what can be said of a tuple, for the targets that have no `prefixItems`. */
export function flattenTuple({ prefixItems, ...json }: JSONSchema, tracker: RefTracker): JSONSchema {
  if (!prefixItems) return json;
  const all = json.items === false ? prefixItems : [...prefixItems, json.items ?? {}];
  const distinct = [...new Set(all.map((item) => JSON.stringify(item)))];
  if (distinct.length > 1) tracker.lose("which item of a tuple has which type");
  return { ...json, items: anyOf(distinct.map((item) => JSON.parse(item))) };
}

function translateType(json: JSONSchema): void {
  if ("const" in json) constrain(json, { enum: [json.const] });
  delete json.const;
  if (json.type === undefined) return;
  const all = [json.type].flat();
  const [first, ...others] = all.filter((type) => type !== "null");
  const nullable = all.includes("null") && { nullable: true };
  // `nullable` means nothing without a type, so null alone borrows one.
  if (first === undefined) constrain(json, { enum: [null] });
  if (others.length === 0) {
    Object.assign(json, { type: first ?? "string" }, nullable);
    if (first === "array") json.items ??= {};
  } else {
    delete json.type;
    const options = all.map((type) => ({ type }));
    options.forEach(translateType);
    constrain(json, { anyOf: options });
  }
}

function translateBound(json: JSONSchema, exclusive: string, inclusive: string, sign: 1 | -1): void {
  const limit = json[exclusive];
  const other = json[inclusive];
  if (typeof limit !== "number") return;
  if (typeof other === "number" && sign * other > sign * limit) delete json[exclusive];
  else Object.assign(json, { [inclusive]: limit, [exclusive]: true });
}

/** Says `if`, `then` and `else` with `anyOf`. */
function translateCondition({ if: test, then, else: otherwise, ...json }: JSONSchema): JSONSchema {
  if (!test) return json;
  const branches = [{ allOf: [test, then ?? {}] }, { allOf: [{ not: copyOf(test) }, otherwise ?? {}] }];
  return constrain(json, { anyOf: branches } as JSONSchema); // The three keywords hold schemas.
}

export const openapi30: Dialect = {
  definitionsKeyword: "definitions",
  atRoot: besideDefinitions,
  translate(source, tracker) {
    const { examples, propertyNames, contains, contentMediaType, $comment, ...json } = translateCondition(
      flattenTuple(source, tracker),
    );
    translateType(json);
    // A nullable reference brings an option of its own making.
    json.anyOf?.forEach(translateType);
    translateBound(json, "exclusiveMinimum", "minimum", 1);
    translateBound(json, "exclusiveMaximum", "maximum", -1);
    if (Array.isArray(examples) && examples.length > 0) json.example = examples[0];
    if (propertyNames) tracker.lose("a rule on keys");
    if (contains) constrain(json, { not: { type: "array", items: { not: contains } } });
    return isolateReference(json);
  },
};
