import type { Description, DescriptionOf } from "../../inspect/description.ts";
import { describeLevel } from "../../inspect/inspect.ts";
import { NullSchema } from "../../kinds/scalars/simple.ts";
import { isPure, REWRITES } from "../../parse/parser.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { Expectation, type Form } from "./expectation.ts";

/** A `lazy` that builds a new one on each call never ends, so the search gives up after this many schemas. */
const MOST_ALTERNATIVES = 10_000;

/** The checks that leave a string free text. Any other is a format, of which a part means nothing. */
const OF_LENGTH = /^(min|max|length|nonempty)$/;

const isFreeText = ({ _steps }: SchemaNode): boolean =>
  _steps.every((step) => !("test" in step) || step.name === undefined || OF_LENGTH.test(step.name));

const withoutRefinements = (schema: SchemaNode): SchemaNode =>
  isPure(schema) ? schema : schema._with({ _steps: schema._steps.filter((step) => !("rule" in step)) });

const delegatesOf = (schema: SchemaNode): SchemaNode[] =>
  schema._children().flatMap((child) => (child.slot === "same" ? child.schema : []));

const ifDeclared = (schema: SchemaNode | undefined): Expectation | undefined =>
  schema && expectationOf(schema);

type ContainerDescription = DescriptionOf<"object" | "record" | "array" | "set" | "tuple" | "map">;

function formOf(container: ContainerDescription): Form {
  switch (container.kind) {
    case "object": {
      const { shape, catchall } = container;
      return { gives: "object", at: (key) => ifDeclared(Object.hasOwn(shape, key) ? shape[key] : catchall) };
    }
    case "record": {
      const { key: keySchema, value } = container;
      const isKept = (key: unknown): boolean => expectationOf(keySchema).parse(key) === key;
      const isDeclared = (key: unknown): boolean =>
        isKept(key) || (`${Number(key)}` === key && isKept(Number(key)));
      return { gives: "object", at: (key) => (isDeclared(key) ? expectationOf(value) : undefined) };
    }
    case "array":
    case "set":
      return { gives: container.kind, at: () => expectationOf(container.element) };
    case "tuple":
      return tupleOf(container.items, container.rest);
    case "map": {
      const pair = new Expectation();
      pair.forms.push(tupleOf([container.key, container.value]));
      return { gives: "map", at: () => pair };
    }
  }
}

function tupleOf(items: readonly SchemaNode[], rest?: SchemaNode): Form {
  return { gives: "tuple", at: (index) => ifDeclared(items[Number(index)] ?? rest) };
}

/** Expects of a value only that a parse will tell. If that needs no callback, a scalar gets one as soon as it is whole. */
function expectVerdict(schema: SchemaNode, expected: Expectation): void {
  if (isPure(schema)) expected.scalars.push(schema);
  else expected.isUndecided = true;
}

/** Adds what one schema expects by itself, and returns the schemas to which it hands its value. */
function addOwn(schema: SchemaNode, description: Description, expected: Expectation): SchemaNode[] {
  switch (description.kind) {
    case "string":
      expected.takesText ||= isFreeText(schema);
      expected.scalars.push(withoutRefinements(schema));
      return [];
    case "bigint":
      // With the option `bigints`, a bare integer passes too.
      expected.isUndecided = true;
      expected.scalars.push(withoutRefinements(schema));
      return [];
    case "number":
    case "boolean":
    case "date":
    case "templateLiteral":
    case "literal":
    case "enum":
    case "null":
      expected.scalars.push(withoutRefinements(schema));
      return [];
    case "any":
    case "unknown":
    case "json": {
      const at = (): Expectation => expectationOf(schema);
      expected.takesText = true;
      expected.scalars.push(withoutRefinements(schema));
      expected.forms.push({ gives: "object", at }, { gives: "array", at });
      return [];
    }
    case "object":
    case "record":
    case "array":
    case "set":
    case "tuple":
    case "map":
      expected.forms.push(formOf(description));
      return [];
    case "nullable":
      expected.scalars.push(new NullSchema());
      return delegatesOf(schema);
    case "catch":
      expected.isUndecided = true;
      return delegatesOf(schema);
    case "optional":
    case "default":
    case "prefault":
    case "key":
    case "lazy":
    case "when":
    case "union":
    case "discriminatedUnion":
    case "xor":
      return delegatesOf(schema);
    case "wire":
      if (description.format === "json" || description.format === "llm") return [description.inner];
      expectVerdict(schema, expected);
      return [];
    case "extension":
      expected.isUndecided = true;
      return schema._ownFacts() & REWRITES ? [] : delegatesOf(schema);
    case "keyword":
    case "intersection":
      if (description.kind === "keyword" && description.keyword === "$ref") return [description.inner];
      // A scalar must pass all the parts, while an object shows the keys of each.
      expectVerdict(schema, expected);
      for (const part of delegatesOf(schema)) expected.forms.push(...expectationOf(part).forms);
      return [];
    case "pipe":
    case "codec":
    case "not":
    case "transform":
    case "preprocess":
    case "pattern":
    case "custom":
    case "standard":
      expectVerdict(schema, expected);
      return [];
    // JSON spells no value of these.
    case "symbol":
    case "undefined":
    case "void":
    case "nan":
    case "never":
    case "invalid":
    case "file":
    case "instanceof":
      return [];
  }
}

const known = new WeakMap<SchemaNode, Expectation>();

/** What a schema lets a partial show. */
export function expectationOf(root: SchemaNode): Expectation {
  let expected = known.get(root);
  if (expected) return expected;
  expected = new Expectation();
  // It is noted first, as a schema may be one of its own parts.
  known.set(root, expected);
  const reached = new Set([root]);
  try {
    for (const schema of reached) {
      if (reached.size > MOST_ALTERNATIVES) break;
      for (const delegate of addOwn(schema, describeLevel(schema), expected)) reached.add(delegate);
    }
  } catch (error) {
    // A `lazy` that throws now may work later.
    known.delete(root);
    throw error;
  }
  return expected;
}
