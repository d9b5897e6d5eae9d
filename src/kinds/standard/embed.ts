import { ifDefined } from "../../definition-error.ts";
import { constrain, nothing } from "../../json-schema/write/keywords.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { isObject, mapFields } from "../../values.ts";
import type { JSONSchema, RefTracker } from "../protocol.ts";
import { UnknownSchema } from "../scalars/simple.ts";

/** The keywords that hold one schema or a list of them, and those that hold them by name. */
const HOLDS =
  /^((prefixI|unevaluatedI|i)tems|(additional|unevaluated)Properties|propertyNames|contains|not|if|then|else|(all|any|one)Of)$/;
const HOLDS_NAMED = /^((patternP|p)roperties|dependentSchemas)$/;

const follow = (document: JSONSchema, reference: string): unknown =>
  reference
    .split("/")
    .slice(1)
    .reduce<unknown>(
      (holder, token) =>
        Object(holder)[decodeURIComponent(token).replaceAll("~1", "/").replaceAll("~0", "~")],
      document,
    );

/**
 * A stand-in that writes another library's whole document as a part of ours. Each subschema has one too, and so goes
 * through the tracker, which puts it in the right dialect, and makes a definition of one that refers to itself.
 */
export function embed(document: JSONSchema): SchemaNode {
  const standIns = new Map<JSONSchema, SchemaNode>();

  function standInFor(part: JSONSchema): SchemaNode {
    const _toJSONSchema = (tracker: RefTracker): JSONSchema => write(part, tracker);
    const standIn = standIns.get(part) ?? Object.assign(new UnknownSchema(), { _toJSONSchema });
    standIns.set(part, standIn);
    return standIn;
  }

  function write(
    { $schema, $id, $defs, definitions, $ref, ...keywords }: JSONSchema,
    tracker: RefTracker,
  ): JSONSchema {
    const describe = (part: unknown, key?: string): unknown => {
      if (Array.isArray(part)) return part.map((item) => describe(item));
      return isObject(part) ? tracker.describe(standInFor(part), key) : part;
    };
    const isOptional = (key: string): boolean => !keywords.required?.includes(key);
    if (tracker.target === "llm-strict" && Object.keys(keywords.properties ?? {}).some(isOptional))
      tracker.lose("that another library's optional field refuses null");
    const json = mapFields(keywords, (value, keyword) => {
      if (HOLDS_NAMED.test(keyword)) return mapFields(Object(value), describe);
      return HOLDS.test(keyword) ? describe(value) : value;
    });
    if ($ref === undefined) return json;
    const target = /^#(\/|$)/.test($ref) ? ifDefined(() => follow(document, $ref)) : undefined;
    if (target === undefined) tracker.lose("a reference to another document");
    return constrain(target === false ? nothing() : { ...Object(describe(target)) }, json);
  }

  return standInFor(document);
}
