import { ifDefined } from "../../definition-error.ts";
import type { Description } from "../../inspect/description.ts";
import { RefTracker } from "../../json-schema/write/ref-tracker.ts";
import type { JSONSchema } from "../../json-schema/write/types.ts";
import { RECURSES } from "../../parse/parser.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { memo } from "../memo.ts";
import { describe, type Option, optionsOf } from "./options.ts";
import type { Way } from "./place.ts";

/** What one schema adds to a way, apart from the option that is picked in it. */
export interface Layer {
  readonly described: Description;
  readonly options: readonly Option[] | undefined;
  /** The type of value that a rule calls for. */
  readonly type: string | undefined;
  /** The type of value to which an imported keyword applies. It lets all other types pass. */
  readonly onlyFor: string | undefined;
  /** The schema that it leads to, if that may lead back to it. */
  readonly link: SchemaNode | undefined;
  readonly traits: Partial<Pick<Way, "isInDoubt" | "hasRivals" | "hasCallbacks" | "format">> | undefined;
}

/** The kinds that share a type of value with another kind. */
const TYPES: Partial<Record<string, string>> = {
  templateLiteral: "string",
  record: "object",
  tuple: "array",
};

/** The wrappers that hand their value to one schema, and pass whatever it does. */
const PLAIN_WRAPPERS = ["key", "lazy", "$ref", "optional", "default", "prefault", "nullable", "catch"];
const UNIONS = ["union", "discriminatedUnion"];

/** An import keeps the `format` that it does not check only in order to write it again, so it is asked to. */
function uncheckedFormatOf({ _marks }: SchemaNode): string | undefined {
  const json: JSONSchema = {};
  if (_marks?.amend) ifDefined(() => _marks.amend?.(json, new RefTracker({ target: "openapi-3.1" })));
  return typeof json.format === "string" ? json.format : undefined;
}

export const layerOf: (schema: SchemaNode) => Layer = /* @__PURE__ */ memo((schema) => {
  const [described, options] = [describe(schema), optionsOf(schema)];
  const name = described.kind === "keyword" ? described.keyword : described.kind;
  const isPlain = !options || PLAIN_WRAPPERS.includes(name);
  const hasCallbacks =
    name === "transform" || described.checks.some(({ args }) => typeof args[0] === "function");
  const isInDoubt = hasCallbacks || schema._steps.length > 0 || !(isPlain || UNIONS.includes(name));
  const isLink = name === "lazy" || (name === "$ref" && schema._has(RECURSES));
  const format = uncheckedFormatOf(schema);
  const traits = {
    ...(isInDoubt && { isInDoubt }),
    ...(hasCallbacks && { hasCallbacks }),
    ...(!isPlain && { hasRivals: true }),
    ...(format && { format }),
  };
  return {
    described,
    options,
    type: options || described.kind === "keyword" ? undefined : (TYPES[name] ?? name),
    onlyFor: described.kind === "keyword" && described.keyword === "ifType" ? described.type : undefined,
    link: isLink ? options?.[0]?.passes[0] : undefined,
    traits: Object.keys(traits).length > 0 ? traits : undefined,
  };
});

/** How many schemas are looked through for the rules behind one. */
const MOST_LOOKED_THROUGH = 200;

/** The rules behind a schema's wrappers, in all of its options. */
export const rulesIn: (schema: SchemaNode) => readonly Description[] = /* @__PURE__ */ memo((root) => {
  const schemas = new Set([root]);
  for (const schema of schemas) {
    if (schemas.size > MOST_LOOKED_THROUGH) break;
    for (const { passes } of optionsOf(schema) ?? []) for (const one of passes) schemas.add(one);
  }
  return [...schemas].filter((schema) => !optionsOf(schema)).map(describe);
});
