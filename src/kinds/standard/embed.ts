import { ifDefined } from "../../definition-error.ts";
import { ANNOTATION } from "../../json-schema/write/annotations.ts";
import { constrain, nothing } from "../../json-schema/write/keywords.ts";
import { keysOf } from "../../json-schema/write/pointer.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { isObject, mapFields } from "../../values.ts";
import type { JSONSchema, RefTracker } from "../protocol.ts";
import { UnknownSchema } from "../scalars/simple.ts";

/** The keywords that hold one schema or a list of them, and those that hold them by name. */
const HOLDS =
  /^((prefixI|unevaluatedI|i)tems|(additional|unevaluated)Properties|propertyNames|contains|not|if|then|else|(all|any|one)Of)$/;
const HOLDS_NAMED = /^((patternP|p)roperties|dependentSchemas)$/;

const follow = (document: JSONSchema, reference: string): unknown =>
  keysOf(decodeURIComponent(reference)).reduce<unknown>((holder, key) => Object(holder)[key], document);

/**
 * A stand-in that writes another library's whole document as a part of ours. Each subschema has one too, and so goes
 * through the tracker, which puts it in the right dialect, and makes a definition of one that refers to itself.
 */
export function embed(document: JSONSchema): SchemaNode {
  const standIns = new Map<JSONSchema, SchemaNode>();

  function standInFor(part: JSONSchema): SchemaNode {
    const standIn =
      standIns.get(part) ??
      Object.assign(new UnknownSchema(), { _toJSONSchema: (tracker: RefTracker) => write(part, tracker) });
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
    if (
      tracker.target === "llm-strict" &&
      Object.keys(keywords.properties ?? {}).some((key) => !keywords.required?.includes(key))
    )
      tracker.lose("that another library's optional field refuses null");
    const json = mapFields(keywords, (value, keyword) => {
      if (HOLDS_NAMED.test(keyword)) return mapFields(Object(value), describe);
      return HOLDS.test(keyword) ? describe(value) : value;
    });
    if ($ref === undefined) return json;
    const target = /^#(\/|$)/.test($ref) ? ifDefined(() => follow(document, $ref)) : undefined;
    if (target === undefined) tracker.lose("a reference to another document");
    const referred: JSONSchema = target === false ? nothing() : Object(describe(target));
    // A note replaces the target's. A rule must not, and one that holds schemas may change what its neighbours mean.
    const clashes = (keyword: string): boolean =>
      !ANNOTATION.test(keyword) && (keyword in referred || HOLDS_NAMED.test(keyword) || HOLDS.test(keyword));
    return Object.keys(json).some(clashes)
      ? constrain(json, { allOf: [referred] })
      : { ...referred, ...json };
  }

  return standInFor(document);
}
