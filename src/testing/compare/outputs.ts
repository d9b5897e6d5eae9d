import type { Description } from "../../inspect/description.ts";
import { NullSchema, UndefinedSchema } from "../../kinds/scalars/simple.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { type Case, caseOf, constant, EVERYTHING, isContainer, meet, restrict, ValueSet } from "./cases.ts";
import { check, isRewrite, rulesOf } from "./checks.ts";
import { caseOfData, keySet, objectCase, type Reading, tupleCase } from "./containers.ts";
import { survivesTrim } from "./implication.ts";
import { definedCases, failingRival, kindCases as inputCases, inputsOf, scalarCases } from "./inputs.ts";
import { accepts, run } from "./judge.ts";
import { bareOf, keepsValue } from "./level.ts";
import { cannotTell, type Rule } from "./rules.ts";
import { isSame } from "./sameness.ts";
import { type SetOf, setsOn } from "./sets.ts";

/** The set of the values that a schema returns. */
export const outputsOf: SetOf = setsOn(
  "output",
  (schema, level) =>
    listedOutputs(schema, level) ?? restrict(kindCases(bareOf(schema), level), ...chainRules(schema, level)),
);

const MOST_LISTED = 256;

/** What a function returns is known in full if it has only a few inputs, such as those of an enum. */
function listedOutputs(schema: SchemaNode, { kind }: Description): Case[] | undefined {
  if (kind !== "transform" && kind !== "codec" && kind !== "pipe") return undefined;
  const inputs = inputsOf(schema).cases;
  if (inputs.length > MOST_LISTED || inputs.some(({ type }) => type !== "constant")) return undefined;
  const outputs: Case[] = [];
  for (const { value } of inputs) {
    const [result, again] = [run(schema, value), run(schema, value)];
    // A function that makes something new each time, such as an id, has more outputs than inputs.
    if (!result || !isSame(result.data, again?.data)) return undefined;
    if (result.ok) outputs.push(caseOfData(result.data));
  }
  return outputs;
}

/** Of a chain, the last rewrite and what follows it hold of the output, and so do the checks that a `trim` cannot undo. */
function chainRules(schema: SchemaNode, { checks }: Description): Rule[] {
  const last = Math.max(checks.findLastIndex(isRewrite), 0);
  const rulesIn = (calls: typeof checks): Rule[] => calls.flatMap((call) => rulesOf(schema, call));
  const earlier = rulesIn(checks.slice(0, last));
  const onlyTrims = checks.filter(isRewrite).every(({ name }) => name === "trim");
  const kept = onlyTrims ? earlier.filter(survivesTrim) : [];
  const doubts = kept.length < earlier.length ? [returnedBy(schema, "its chain")] : [];
  return [...kept, ...rulesIn(checks.slice(last)), ...doubts];
}

const reading: Reading = { side: "output", setOf: outputsOf, inputsOf };

export const ONLY_UNDEFINED: SchemaNode = new UndefinedSchema();
export const ONLY_NULL: SchemaNode = new NullSchema();

/** The one value that each wrapper keeps from its inner schema. */
const TAKEN = new Map([
  [ONLY_UNDEFINED, undefined],
  [ONLY_NULL, null],
]);

/** Nearly any schema that can fail refuses one of these. */
const ODD_VALUES = [Symbol.iterator, null, undefined, "", 1];

/** Whether a schema loses no output if it is never given this input. The input itself is for its wrapper to return. */
function isSpare(schema: SchemaNode, input: unknown): boolean {
  const result = run(schema, input);
  if (!result?.ok) return result !== undefined;
  const givesIt = (other: unknown): boolean => other !== input && isSame(run(schema, other), result);
  return result.data === input || [result.data, ...ODD_VALUES].some(givesIt);
}

/** A schema is seen to return a value if it leaves it as it is. That it never does cannot be seen. */
const returns =
  (schema: SchemaNode): Rule["test"] =>
  (value) => {
    const result = run(schema, value);
    return (result?.ok && isSame(result.data, value)) || undefined;
  };

const returnedBy = (schema: SchemaNode, label: string): Rule => ({
  kind: "returned",
  schema,
  label,
  test: returns(schema),
});

/** The outputs of one option of `whole`, for the inputs that its rivals leave to it. */
function optionCases(
  whole: SchemaNode,
  option: SchemaNode,
  rivals: readonly SchemaNode[],
  isExclusive = false,
): readonly Case[] {
  const { cases } = outputsOf(option);
  if (rivals.length === 0) return cases;
  if (keepsValue(option) && rivals.every(keepsValue))
    return isExclusive ? restrict(cases, ...rivals.map(failingRival)) : cases;
  if (rivals.every((rival) => TAKEN.has(rival) && isSpare(option, TAKEN.get(rival)))) return cases;
  return restrict(cases, {
    kind: "reached",
    option,
    rivals,
    isExclusive,
    label: "its option",
    test: returns(whole),
  });
}

function fallbackCases(fallback: unknown): readonly Case[] {
  if (typeof fallback !== "function") return [caseOfData(fallback)];
  return restrict(
    EVERYTHING.cases,
    check("fallback", [fallback], cannotTell, "to be what the fallback's function gives"),
  );
}

/** A merged container has parts that neither side's own output has, so only its type is kept. */
const outlineOf = (side: SchemaNode): ValueSet =>
  new ValueSet(() => outputsOf(side).cases.map((one) => (isContainer(one) ? caseOf(one.type) : one)));

/** What the kind returns, before its chain. */
function kindCases(schema: SchemaNode, level: Description): readonly Case[] {
  const outputs = (child: SchemaNode): readonly Case[] => outputsOf(child).cases;
  const someOf = (cases: readonly Case[], label: string): readonly Case[] =>
    restrict(cases, returnedBy(schema, label));
  const ofDefined = (inner: SchemaNode): readonly Case[] => optionCases(schema, inner, [ONLY_UNDEFINED]);
  switch (level.kind) {
    case "string":
    case "number":
    case "bigint":
    case "boolean":
    case "date":
      return scalarCases(level);
    // These return what they are given.
    case "symbol":
    case "file":
    case "undefined":
    case "void":
    case "null":
    case "nan":
    case "literal":
    case "enum":
    case "any":
    case "unknown":
    case "custom":
    case "never":
    case "invalid":
    case "templateLiteral":
    case "instanceof":
    case "json":
    case "not":
      return inputCases(schema, level);
    case "object":
      return [objectCase(schema, level, reading)];
    case "tuple":
      return [tupleCase(schema, level, reading)];
    case "array":
    case "set":
      return [caseOf(level.kind, { rest: outputsOf(level.element) })];
    case "map":
      return [caseOf("map", { keys: outputsOf(level.key), rest: outputsOf(level.value) })];
    case "record":
      return [caseOf("object", { keys: keySet(level.key, reading), rest: outputsOf(level.value) })];
    case "union":
    case "discriminatedUnion":
      return level.options.flatMap((option, index) =>
        optionCases(schema, option, level.options.slice(0, index)),
      );
    case "xor":
      return level.options.flatMap((option, index) =>
        optionCases(schema, option, level.options.toSpliced(index, 1), true),
      );
    case "intersection": {
      if (keepsValue(schema)) return meet(outputsOf(level.left), outputsOf(level.right)).cases;
      const both = meet(outlineOf(level.left), outlineOf(level.right)).cases;
      // For undefined, one side may fill in what the other leaves out.
      const filled =
        accepts(schema, undefined) === false ? [] : [...outputs(level.left), ...outputs(level.right)];
      return someOf([...both, ...filled], "its intersection");
    }
    case "lazy":
      return outputs(level.inner);
    case "key":
      if (level.presence !== "defined") return outputs(level.inner);
      return keepsValue(level.inner)
        ? definedCases(outputsOf(level.inner))
        : someOf(outputs(level.inner), "a defined input");
    case "nullable":
      return [...optionCases(schema, level.inner, [ONLY_NULL]), constant(null)];
    case "optional":
      return [...ofDefined(level.inner), constant(undefined)];
    case "default":
      return [...definedCases(new ValueSet(() => ofDefined(level.inner))), ...fallbackCases(level.fallback)];
    case "prefault":
      return accepts(level.inner, undefined) === false
        ? outputs(level.inner)
        : someOf(outputs(level.inner), "prefault(…)");
    case "catch": {
      const fallback = fallbackCases(level.fallback);
      const canFail = ODD_VALUES.some((value) => accepts(level.inner, value) === false);
      return [...outputs(level.inner), ...(canFail ? fallback : someOf(fallback, "catch(…)"))];
    }
    case "pipe":
      if (keepsValue(level.next)) return meet(outputsOf(level.inner), outputsOf(level.next)).cases;
      return someOf(outputs(level.next), "its pipe");
    case "codec":
      return someOf(outputs(level.to), "its codec");
    case "preprocess":
      return someOf(outputs(level.inner), "preprocess(…)");
    case "wire":
      return someOf(outputs(level.inner), `wire.${level.format}`);
    case "transform":
      return someOf(EVERYTHING.cases, "transform(…)");
    case "pattern":
    case "standard":
    case "when":
    case "extension":
      return someOf(EVERYTHING.cases, "the schema that cannot be looked into");
    case "keyword":
      if (level.keyword === "$ref") return outputs(level.inner);
      if (!keepsValue(schema)) return someOf(EVERYTHING.cases, level.keyword);
      if (level.keyword === "allOf") return level.parts.map(outputsOf).reduce(meet).cases;
      return inputCases(schema, level);
  }
}
