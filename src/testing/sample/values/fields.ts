import type { DescriptionOf } from "../../../inspect/description.ts";
import { StringSchema } from "../../../kinds/scalars/string.ts";
import type { SchemaNode } from "../../../schema/node.ts";
import { addTo } from "../../../values.ts";
import { memo } from "../../memo.ts";
import { seemsValid } from "../judge.ts";
import { describe } from "../options.ts";
import type { Need, Place, Rule } from "../place.ts";
import { isAffordable } from "../regex/cost.ts";

export type Condition = DescriptionOf<"when">;

const ANY_KEY = /* @__PURE__ */ new StringSchema();
const keysMatching = /* @__PURE__ */ memo((pattern: RegExp) => ANY_KEY.regex(pattern));

/** Whether a key may be left out, as far as can be told at once. */
export const seemsOptional: (field: SchemaNode) => boolean = /* @__PURE__ */ memo((field) => {
  const absence = field._absence("input");
  return absence === "skipped" || (absence === "parsed" && seemsValid(field, undefined));
});

export function conditionOf(field: SchemaNode | undefined): Condition | undefined {
  const described = field && describe(field);
  return described?.kind === "when" ? described : undefined;
}

/** What all the objects, records and keywords among a way's rules say about each key. */
export class FieldRules {
  /** The schemas that each declared key has, in the order of the declarations. */
  readonly declared: Map<string, SchemaNode[]> = new Map();
  readonly conditions: Map<string, Condition> = new Map();

  constructor(private readonly rules: readonly Omit<Rule, "target">[]) {
    for (const { described } of rules) {
      if (described.kind !== "object") continue;
      for (const [key, field] of Object.entries(described.shape)) {
        addTo(this.declared, key, field);
        const condition = conditionOf(field);
        if (condition) this.conditions.set(key, condition);
      }
    }
  }

  /** `branch` stands for a conditional field. */
  isOptional(key: string, branch?: SchemaNode): boolean {
    return (
      this.declared
        .get(key)
        ?.every((field) => seemsOptional(branch && conditionOf(field) ? branch : field)) ?? true
    );
  }

  /** What the value of a key must pass, or nothing if there can be no such key. */
  schemasOf(key: string, { patterns }: Place, branch?: SchemaNode): SchemaNode[] | undefined {
    const schemas: SchemaNode[] = [];
    let isEvaluated = this.declared.has(key);
    for (const { described } of this.rules) {
      if (described.kind === "object") {
        const isOwn = Object.hasOwn(described.shape, key);
        const field = isOwn ? described.shape[key] : described.catchall;
        if (!isOwn && described.unknownKeys === "strict") return undefined;
        if (field) schemas.push(branch && conditionOf(field) ? branch : field);
      } else if (described.kind === "record") {
        schemas.push(described.value);
      } else if (described.kind === "keyword" && described.keyword === "patternProperties") {
        if (!isAffordable(key, patterns) || !seemsValid(keysMatching(described.pattern), key)) continue;
        schemas.push(described.field);
        isEvaluated = true;
      } else if (
        described.kind === "keyword" &&
        described.keyword === "unevaluatedProperties" &&
        !isEvaluated
      ) {
        if (!described.field) return undefined;
        schemas.push(described.field);
      }
    }
    return schemas;
  }
}

const rulesOfOne = /* @__PURE__ */ memo(
  (schema: SchemaNode) => new FieldRules([{ schema, described: describe(schema) }]),
);

export const fieldRulesOf = (rules: readonly Rule[]): FieldRules =>
  rules.length === 1 && rules[0] ? rulesOfOne(rules[0].schema) : new FieldRules(rules);

/** Each way to make up a key that no object declares. Unless `isNeeded`, a rule must have a schema for such keys. */
export function otherKeysOf(rules: readonly Rule[], isNeeded: boolean): Need[][] {
  const [always, either]: [Need[], Need[]] = [[], []];
  let hasCatchall = isNeeded;
  for (const { described, target } of rules) {
    if (described.kind === "record") always.push({ schema: described.key, target: target?.part("key") });
    else if (described.kind === "object") hasCatchall ||= described.unknownKeys === "catchall";
    else if (described.kind === "keyword" && described.keyword === "patternProperties")
      either.push({ schema: keysMatching(described.pattern), target: target?.part("key") });
  }
  const free = always.length > 0 ? [always] : hasCatchall ? [[{ schema: ANY_KEY }]] : [];
  return [...either.map((need) => [...always, need]), ...free];
}
