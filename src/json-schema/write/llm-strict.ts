import { isPrimitive, mapFields } from "../../values.ts";
import { ANNOTATION } from "./annotations.ts";
import { anyOf, constrain, isNothing, nothing, oneValueOf, orNull } from "./keywords.ts";
import { audit } from "./llm-audit.ts";
import { flattenTuple } from "./openapi-3-0.ts";
import type { Dialect } from "./targets.ts";
import type { JSONSchema } from "./types.ts";

const OF_A_TYPE = /^(type|enum|properties|required|additionalProperties|items|pattern|format)$/;
const FORMATS = /^(date-time|time|date|duration|email|hostname|ipv4|ipv6|uuid)$/;

function isSupported(keyword: string, json: JSONSchema): boolean {
  // Only notes may stand beside options or a reference.
  if (keyword === "anyOf" || keyword === "$ref") return !json.type;
  if (!json.type || !OF_A_TYPE.test(keyword)) return keyword === "title" || keyword === "description";
  if (keyword === "format") return FORMATS.test(`${json.format}`);
  if (keyword === "pattern") return !/\(\?<?[=!]|\\[1-9bBk]/.test(`${json.pattern}`);
  return keyword !== "enum" || json.enum?.every(isPrimitive) === true;
}

/** Every schema needs a type, so values of several types are several options. */
function byType(values: readonly unknown[]): JSONSchema {
  const options = ["string", "number", "boolean"].map((type) =>
    oneValueOf(values.filter((value) => typeof value === type)),
  );
  return anyOf(values.includes(null) ? [...options, { type: "null" }] : options);
}

/** Every key is required, so an optional one is answered with null. */
function close(json: JSONSchema): void {
  const required = new Set(json.required);
  const acceptsNull = (field: JSONSchema): boolean => field.anyOf?.some(acceptsNull) ?? field.type === "null";
  json.properties = mapFields(json.properties ?? {}, (field, key) =>
    required.has(key) || acceptsNull(field) ? field : orNull(field),
  );
  json.required = Object.keys(json.properties);
  json.additionalProperties = false;
}

/** A schema that is only `allOf` would be left with no type, so its first typed member stands for it. */
function liftFirstOfAll(json: JSONSchema): JSONSchema {
  const first =
    json.type === undefined && json.allOf?.find((member) => member.type ?? member.anyOf ?? member.$ref);
  return first ? { ...first, ...json, allOf: json.allOf?.filter((member) => member !== first) } : json;
}

/** The subset that the strict modes of model providers share. */
export const llmStrict: Dialect = {
  definitionsKeyword: "$defs",
  atRoot: audit,
  translate(source, tracker) {
    // An object turns this into the null that means absent, and `audit` reports any other.
    if (isNothing(source)) return nothing();
    const { oneOf, const: constant, ...json } = flattenTuple(liftFirstOfAll(source), tracker);
    if (oneOf) Object.assign(json, anyOf(oneOf));
    if (constant !== undefined) json.enum = [constant];
    if (!json.type && json.enum?.every(isPrimitive)) {
      const typed = byType(json.enum);
      delete json.enum;
      constrain(json, typed);
    }
    // The formats of `ip` are options that leave their type to the schema around them.
    if (json.type === "string" && json.anyOf?.every((option) => option.format && !option.type)) {
      const { type, pattern } = json;
      json.anyOf = json.anyOf.map((option) =>
        tracker.translate({ type, ...(pattern && { pattern }), ...option }),
      );
      delete json.type;
      delete json.pattern;
    }
    if (json.type === "object") {
      const advice = json.properties ? "" : " (use an array of keys and values)";
      if (json.additionalProperties) tracker.lose(`keys that are not declared${advice}`);
      close(json);
    }
    const told: string[] = [];
    for (const [keyword, value] of Object.entries(json)) {
      if (isSupported(keyword, json)) continue;
      if (!ANNOTATION.test(keyword)) tracker.lose(`the keyword ${keyword}`);
      told.push(`${keyword}: ${JSON.stringify(value)}`);
      delete json[keyword];
    }
    if (told.length > 0) json.description = `${json.description ?? ""} (${told.join(", ")})`.trim();
    const { $ref, ...rest } = json;
    return $ref && Object.keys(rest).length > 0 ? { anyOf: [{ $ref }], ...rest } : json;
  },
};
