import { annotationsOf } from "../../json-schema/write/annotations.ts";
import { anyOf } from "../../json-schema/write/keywords.ts";
import { quote } from "../../locales/catalogue.ts";
import { REWRITES, STRIPS } from "../../parse/parser.ts";
import { mayHave, type SchemaNode, type Shape } from "../../schema/node.ts";
import { copyOf, writeField } from "../../values.ts";
import { isKind } from "../classes.ts";
import type { JSONSchema, RefTracker } from "../protocol.ts";
import { branchesOf, type Conditional, isConditional, partsOf, testedFields } from "./tested-fields.ts";

function unwrapped(schema: SchemaNode): SchemaNode {
  return isKind(schema, "optional", "nullable", "key") ? unwrapped(schema.inner) : schema;
}

/** A condition reads parsed fields, and JSON Schema's `if` reads raw ones. Whether a test could tell them apart. */
function seesRawValue(test: SchemaNode, sibling: SchemaNode | undefined): boolean {
  if (!sibling) return false;
  if (isConditional(sibling)) return branchesOf(sibling).every((branch) => seesRawValue(test, branch));
  if (!sibling._has(REWRITES | STRIPS)) return true;
  const [asked, given] = [unwrapped(test), unwrapped(sibling)];
  const parts = partsOf(asked);
  if (parts) return parts.every((part) => seesRawValue(part, sibling));
  if (isKind(given, "object") && isKind(asked, "object")) return seesRawFields(asked, given.shape);
  return !sibling._has(REWRITES) && !mayHave(asked, "input", "object", "array");
}

function seesRawFields(test: SchemaNode, shape: Shape): boolean {
  const isRaw = ([key, asked]: [string, SchemaNode]): boolean =>
    Object.hasOwn(shape, key) && seesRawValue(asked, shape[key]);
  return testedFields(test)?.every(isRaw) ?? false;
}

function isExact(field: SchemaNode | undefined, shape: Shape, tracker: RefTracker): boolean {
  if (!isConditional(field)) return true;
  return (
    tracker.isExact(field._test) &&
    !field._test._has(REWRITES) &&
    seesRawFields(field._test, shape) &&
    isExact(field._then, shape, tracker) &&
    isExact(field._otherwise, shape, tracker)
  );
}

/** Adds a conditional field to its object's JSON Schema: any of its branches, and which one applies when. */
export function describeConditional(
  json: JSONSchema,
  key: string,
  field: Conditional,
  shape: Shape,
  tracker: RefTracker,
): void {
  const described = new Map(
    branchesOf(field).map((branch) => [branch, branch ? tracker.describe(branch, key) : {}]),
  );
  // A dropped field may be anything on the way in, and is not there on the way out.
  const isOpen = tracker.io === "input" && tracker.target !== "llm-strict";
  const possible = [...described].filter(([branch]) => branch || isOpen).map(([, option]) => option);
  const summary = tracker.translate({
    ...copyOf(anyOf(possible)),
    ...annotationsOf(field, tracker.io, {}, branchesOf(field)),
  });
  writeField(json.properties ?? {}, key, summary);
  if (tracker.target === "llm-strict" || !isExact(field, shape, tracker)) {
    tracker.lose(`the condition of ${quote(key)}`);
    return;
  }
  const ruleFor = (branch: SchemaNode | undefined): JSONSchema => {
    if (!branch) return {};
    if (!isConditional(branch)) {
      const required = branch._absence(tracker.io) === "refused" && { required: [key] };
      return { properties: { [key]: copyOf(described.get(branch) ?? {}) }, ...required };
    }
    const otherwise = branch._otherwise && { else: ruleFor(branch._otherwise) };
    return tracker.translate({
      if: tracker.describe(branch._test),
      // biome-ignore lint/suspicious/noThenProperty: it is JSON Schema's keyword, and holds no function.
      then: ruleFor(branch._then),
      ...otherwise,
    });
  };
  json.allOf = [...(json.allOf ?? []), ruleFor(field)];
}
