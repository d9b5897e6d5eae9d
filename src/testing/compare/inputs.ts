import type { Description, DescriptionOf } from "../../inspect/description.ts";
import type { JSONValueSchema } from "../../kinds/collections/json.ts";
import { REWRITES } from "../../parse/parser.ts";
import type { SchemaNode } from "../../schema/node.ts";
import {
  type Case,
  caseOf,
  constant,
  EVERYTHING,
  meet,
  NOTHING,
  restrict,
  typeOfCase,
  type ValueSet,
} from "./cases.ts";
import { check, fieldsSeenBy, isRewrite, rulesOf } from "./checks.ts";
import { caseOfData, keySet, objectCase, type Reading, stageOfFields, tupleCase } from "./containers.ts";
import { accepts } from "./judge.ts";
import { bareOf, keepsValue, levelOf } from "./level.ts";
import { isBound, isCallback, opposite, type Rule, type Stage } from "./rules.ts";
import { evaluationOf } from "./sameness.ts";
import { type SetOf, setsOn } from "./sets.ts";

/** The set of the values that a schema accepts. */
export const inputsOf: SetOf = setsOn("input", (schema, level) =>
  withChecks(schema, level, kindCases(schema, level)),
);

const reading: Reading = { side: "input", setOf: inputsOf, inputsOf };

const FINITE: Rule = check("finite", [], Number.isFinite, "finite()");

const isDefined = ({ type, value }: Case): boolean => type !== "constant" || value !== undefined;

export const definedCases = (set: ValueSet): Case[] => set.cases.filter(isDefined);

/** Only the schema that has a rule can tell whether a value passes it, if the rule sees something else. */
const askingOf = (schema: SchemaNode, stage?: Stage): Pick<Rule, "stage" | "test"> => ({
  stage,
  test: (value) => accepts(schema, value),
});

/** Adds the rules of a schema's chain. Each sees the output of the kind, after the rewrites so far. */
function withChecks(schema: SchemaNode, level: Description, cases: readonly Case[]): readonly Case[] {
  if (level.checks.length === 0) return cases;
  const bare = bareOf(schema);
  const rulesAfter = (sources: readonly SchemaNode[]): Rule[] =>
    level.checks.flatMap((call, index) => {
      if (isRewrite(call)) return [];
      const changes = level.checks
        .slice(0, index)
        .flatMap((earlier) => (isRewrite(earlier) ? earlier.name : []));
      const fields = fieldsSeenBy(call);
      const stage =
        fields && level.kind === "object" ? stageOfFields(bare, level.shape, fields) : { sources, changes };
      const isDirect = stage.sources.length + stage.changes.length === 0;
      return rulesOf(schema, call).map((rule) => {
        // A container's size is that of its input.
        if (isBound(rule) && !("coerce" in level)) return rule;
        return isDirect && !isCallback(rule)
          ? rule
          : { ...rule, ...askingOf(schema, isDirect ? undefined : stage) };
      });
    });
  const [direct, changed] = [rulesAfter([]), rulesAfter([bare])];
  const isKept = keepsValue(bare);
  // A coercion leaves a value of its own type as it is.
  return cases.flatMap((one) =>
    restrict([one], ...(isKept || ("coerce" in level && one.type === level.kind) ? direct : changed)),
  );
}

/** The other types that each coercion may read. */
const COERCED = {
  string: ["number", "bigint", "date"],
  number: ["string", "bigint"],
  bigint: ["string", "number"],
  boolean: ["string", "number"],
  date: ["string", "number"],
} as const;

const BOOLEANS = [constant(true), constant(false)];

/** Every value of a scalar kind. */
export const scalarCases = ({ kind, coerce }: DescriptionOf<keyof typeof COERCED>): readonly Case[] =>
  kind === "boolean" ? BOOLEANS : [caseOf(kind, { rules: kind === "number" && coerce ? [FINITE] : [] })];

function coercedCases(schema: SchemaNode, { kind }: DescriptionOf<keyof typeof COERCED>): readonly Case[] {
  const others = COERCED[kind].map((type) => caseOf(type));
  if (kind === "string")
    return [...BOOLEANS, ...others.map((one) => (one.type === "number" ? { ...one, rules: [FINITE] } : one))];
  return restrict(others, check("coerce", [kind], askingOf(bareOf(schema)).test, `to be read as a ${kind}`));
}

/** The rule of a schema that cannot be looked into. Only the same schema is known to follow it. */
const opaque = (schema: SchemaNode, label: string): Rule =>
  check("schema", [bareOf(schema)], askingOf(bareOf(schema)).test, label);

/** A rule that depends on the outputs of these children, and on nothing else. */
const onOutputs = (schema: SchemaNode, label: string, ...sources: SchemaNode[]): Rule => ({
  ...check(label, []),
  ...askingOf(schema, { sources, changes: [] }),
});

/** What is seen at this stage is an input of `next`. */
const passing = (schema: SchemaNode, stage: Stage, next: SchemaNode, label: string): Rule => ({
  kind: "inside",
  set: inputsOf(next),
  label,
  ...askingOf(schema, stage),
});

const failing = (schema: SchemaNode, label: string): Rule => ({
  kind: "outside",
  set: inputsOf(schema),
  label,
  test: (value) => opposite(accepts(schema, value)),
});

/** The rule by which an option of an `xor` leaves out the values of another. */
export const failingRival = (rival: SchemaNode): Rule => failing(rival, "to match only one option");

/** Items that are rewritten may become one, and leave a Set or a Map too small. */
function shrinking(schema: SchemaNode, item: SchemaNode): Rule[] {
  if (keepsValue(item)) return [];
  const rules = levelOf(schema).checks.flatMap((call) => rulesOf(schema, call));
  // One item is always left.
  return rules
    .filter((rule) => rule.kind === "min" && rule.limit > 1)
    .map((rule) => ({ ...rule, ...askingOf(schema, { sources: [item], changes: ["distinct"] }) }));
}

/** What the kind accepts, before its chain. */
export function kindCases(schema: SchemaNode, level: Description): readonly Case[] {
  const inputs = (child: SchemaNode): readonly Case[] => inputsOf(child).cases;
  const maybeUndefined = (): readonly Case[] =>
    restrict([constant(undefined)], opaque(schema, "its fallback"));
  switch (level.kind) {
    case "string":
    case "number":
    case "bigint":
    case "boolean":
    case "date":
      return [...scalarCases(level), ...(level.coerce ? coercedCases(schema, level) : [])];
    case "symbol":
    case "file":
      return [caseOf(level.kind)];
    case "undefined":
    case "void":
      return [constant(undefined)];
    case "null":
      return [constant(null)];
    case "nan":
      return [constant(Number.NaN)];
    case "literal":
      return [constant(level.value)];
    case "enum":
      return level.values.map(constant);
    case "any":
    case "unknown":
    case "custom":
      return EVERYTHING.cases;
    case "never":
    case "invalid":
      return [];
    case "templateLiteral":
      return [caseOf("string", { rules: [opaque(schema, "the template")] })];
    case "instanceof":
      return restrict(
        EVERYTHING.cases.filter(({ type }) => /object|array|set|map|date|file|function|other/.test(type)),
        opaque(schema, `to be an instance of ${level.class.name}`),
      );
    case "pattern":
      return restrict(EVERYTHING.cases, opaque(schema, "the schema that a function picks"));
    case "standard":
      return restrict(EVERYTHING.cases, opaque(schema, "another library's schema"));
    case "wire":
      return restrict(EVERYTHING.cases, opaque(schema, `wire.${level.format}`));
    // Its object reads a `when`, which cannot stand anywhere else.
    case "when":
    case "extension":
      return restrict(EVERYTHING.cases, opaque(schema, "a kind of your own"));
    case "json":
      return inputs((schema as JSONValueSchema).inner); // It is a lazy, whose description leaves out its union.
    case "object":
      return [objectCase(schema, level, reading)];
    case "tuple":
      return [tupleCase(schema, level, reading)];
    case "array":
      return [caseOf("array", { rest: inputsOf(level.element) })];
    case "set":
      return [caseOf("set", { rest: inputsOf(level.element), rules: shrinking(schema, level.element) })];
    case "map":
      return [
        caseOf("map", {
          keys: inputsOf(level.key),
          rest: inputsOf(level.value),
          rules: shrinking(schema, level.key),
        }),
      ];
    case "record": {
      const rules = keepsValue(level.key) ? [] : [onOutputs(schema, "to keep its keys distinct", level.key)];
      return [caseOf("object", { keys: keySet(level.key, reading), rest: inputsOf(level.value), rules })];
    }
    case "union":
    case "discriminatedUnion":
      return level.options.flatMap(inputs);
    case "xor": {
      const exclusions = level.options.map(failingRival);
      return level.options.flatMap((option, index) =>
        restrict(inputs(option), ...exclusions.toSpliced(index, 1)),
      );
    }
    case "intersection": {
      const { left, right } = level;
      const both = meet(inputsOf(left), inputsOf(right));
      if (!schema._has(REWRITES)) return both.cases;
      const merging = onOutputs(schema, "the merging of its two sides", left, right);
      return [...restrict(definedCases(both), merging), ...maybeUndefined()];
    }
    case "not":
      return restrict(EVERYTHING.cases, failing(level.inner, "not(…)"));
    case "lazy":
      return inputs(level.inner);
    case "key":
      return level.presence === "defined" ? definedCases(inputsOf(level.inner)) : inputs(level.inner);
    case "nullable":
      return [...inputs(level.inner), constant(null)];
    case "optional":
    case "default":
      return [...inputs(level.inner), constant(undefined)];
    case "prefault":
      return [...definedCases(inputsOf(level.inner)), ...maybeUndefined()];
    case "catch":
      return EVERYTHING.cases;
    case "transform":
      return restrict(inputs(level.inner), {
        ...check("transform", [level.change], undefined, "transform(…)"),
        ...askingOf(schema, { sources: [level.inner], changes: [] }),
      });
    case "preprocess":
      return restrict(
        EVERYTHING.cases,
        passing(schema, { sources: [], changes: [level.change] }, level.inner, "preprocess(…)"),
      );
    case "pipe":
      if (keepsValue(level.inner)) return meet(inputsOf(level.inner), inputsOf(level.next)).cases;
      return restrict(
        inputs(level.inner),
        passing(schema, { sources: [level.inner], changes: [] }, level.next, "pipe(…)"),
      );
    case "codec":
      return restrict(
        inputs(level.from),
        passing(schema, { sources: [level.from], changes: [level.decode] }, level.to, "its codec"),
      );
    case "keyword":
      // Under a wire, a keyword hands what it has read to the next one.
      if (level.keyword === "allOf" && schema._has(REWRITES))
        return restrict(EVERYTHING.cases, opaque(schema, "allOf"));
      return keywordCases(schema, level);
  }
}

/** The types that JavaScript calls `object`, apart from arrays. */
const OBJECTS = /^(object|date|set|map|file|other)$/;

function keywordCases(schema: SchemaNode, level: DescriptionOf<"keyword">): readonly Case[] {
  const only = (type: RegExp, ...rules: Rule[]): Case[] =>
    EVERYTHING.cases.flatMap((one) => (type.test(one.type) ? restrict([one], ...rules) : one));
  const common = { label: level.keyword, ...askingOf(schema) };
  switch (level.keyword) {
    case "$ref":
      return inputsOf(level.inner).cases;
    case "allOf":
      return level.parts.map(inputsOf).reduce(meet).cases;
    case "enum":
      return level.values.map(caseOfData);
    case "if": {
      const branches = [inputsOf(level.whenPassed), inputsOf(level.whenFailed)] as const;
      return restrict(EVERYTHING.cases, { kind: "if", set: inputsOf(level.test), branches, ...common });
    }
    case "ifType": {
      const isOwn = (one: Case): boolean =>
        level.type === "object"
          ? OBJECTS.test(one.type)
          : level.type === (Number.isNaN(one.value) ? "number" : typeOfCase(one));
      const isFree = (one: Case): boolean =>
        !isOwn(one) && isDefined(one) && !/bigint|symbol|function/.test(one.type);
      return [...inputsOf(level.inner).cases.filter(isOwn), ...EVERYTHING.cases.filter(isFree)];
    }
    case "patternProperties":
      return only(OBJECTS, { kind: "each", set: inputsOf(level.field), choice: level.pattern, ...common });
    case "unevaluatedProperties": {
      const set = level.field ? inputsOf(level.field) : NOTHING;
      return only(OBJECTS, {
        kind: "each",
        set,
        choice: evaluationOf(schema),
        ...common,
        label: "the rule for other keys",
      });
    }
    case "unevaluatedItems":
      return only(/^array$/, {
        kind: "each",
        set: inputsOf(level.item),
        choice: evaluationOf(schema),
        ...common,
      });
    case "contains": {
      const set = inputsOf(level.item);
      return only(
        /^array$/,
        { kind: "fewest", set, count: level.fewest, ...common },
        { kind: "most", set, count: level.most, ...common },
      );
    }
    case "uniqueItems":
      return only(/^array$/, check(level.keyword, [], common.test));
  }
}
