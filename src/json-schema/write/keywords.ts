import type { JSONSchema } from "./types.ts";

/** A schema that accepts nothing. OpenAPI 3.0 has no `false`. */
export const nothing = (): JSONSchema => ({ not: {} });

export const isNothing = (json: JSONSchema): boolean => JSON.stringify(json.not) === "{}";

/** Narrows a schema by more keywords. A repeated bound keeps the tighter one; other repeats go in `allOf`. */
export function constrain(json: JSONSchema, keywords: JSONSchema): JSONSchema {
  for (const [keyword, value] of Object.entries(keywords)) {
    const present = json[keyword];
    if (present === undefined) {
      json[keyword] = value;
    } else if (keyword === "type" && value === "integer") {
      // Only a number has this check, and a coerced one lists the other types that it reads.
      json.type = Array.isArray(present) ? present.map((type) => (type === "number" ? value : type)) : value;
    } else if (typeof present === "number" && typeof value === "number" && keyword !== "multipleOf") {
      json[keyword] = /min/i.test(keyword) ? Math.max(present, value) : Math.min(present, value);
    } else if (present !== value) {
      json.allOf = [...(json.allOf ?? []), { [keyword]: value }];
    }
  }
  return json;
}

/** Accepts what any of the schemas does. */
export function anyOf(options: readonly JSONSchema[]): JSONSchema {
  const possible = options.filter((option) => !isNothing(option));
  if (possible.some((option) => Object.keys(option).length === 0)) return {};
  return possible.length > 1 ? { anyOf: possible } : (possible[0] ?? nothing());
}

/** The keywords that can refuse a value of any type, whatever `type` allows. */
export const OF_ANY_TYPE: readonly string[] = [
  "const",
  "enum",
  "allOf",
  "anyOf",
  "oneOf",
  "not",
  "if",
  "$ref",
];

/** Also accepts null. */
export function orNull(json: JSONSchema): JSONSchema {
  const refusesNullOtherwise = OF_ANY_TYPE.some((keyword) => keyword in json);
  if (json.type === undefined || refusesNullOtherwise) return anyOf([json, { type: "null" }]);
  return [json.type].flat().includes("null") ? json : { ...json, type: [json.type, "null"].flat() };
}

/** Accepts just these JSON values. */
export function oneValueOf(values: readonly unknown[]): JSONSchema {
  if (values.length === 0) return nothing();
  const type = typeof values[0];
  const isUniform = type !== "object" && values.every((value) => typeof value === type);
  return isUniform ? { type, enum: [...values] } : { enum: [...values] };
}
