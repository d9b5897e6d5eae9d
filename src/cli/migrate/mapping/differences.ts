import { ts } from "ts-morph";
import { accessOn, earlierCalls } from "../syntax.ts";
import { allowsUndefined, fieldsOf, kindOf, layersOf, subjectOf } from "./conditions.ts";
import { callsBehind } from "./origins.ts";
import { mayBeSkipped } from "./refinements.ts";
import type { Condition, Use } from "./spelling.ts";

/** A way in which okshape behaves otherwise than Zod. docs/migration.md has a row for each, under its name. */
export type Topic =
  | "coercion"
  | "email"
  | "url"
  | "uuid"
  | "format"
  | "length"
  | "stringbool"
  | "conflict"
  | "inner-parse"
  | "multiple"
  | "optional-default"
  | "default"
  | "absent"
  | "other-keys"
  | "record-keys"
  | "readonly"
  | "refinement"
  | "is"
  | "description"
  | "message"
  | "standard"
  | "settings"
  | "issues"
  | "error"
  | "result"
  | "async-result"
  | "field-errors"
  | "catch"
  | "json-schema"
  | "unknown-parse";

interface Difference {
  readonly text: string;
  /** Narrows the uses that it is listed for. */
  readonly when?: Condition;
}

const CHANGES_VALUE =
  /^(transform|overwrite|preprocess|codec|default|prefault|catch|trim|to(Lower|Upper)Case)$/;

/** Whether Zod would hand undefined to a schema, where our `optional` answers for it. */
function fillsUndefined({ types, release, receiver }: Use, schema: ts.Type): boolean {
  if (release.major === 3 || !allowsUndefined(types, schema, "_input")) return false;
  const kinds = layersOf(types, schema).map(kindOf);
  const hasRule = kinds.includes("pipe") || earlierCalls(receiver).some(({ name }) => /refine/i.test(name));
  return kinds.some((kind) => /^(default|prefault|catch)$/.test(kind)) || (release.isEarly && hasRule);
}

/** Whether a schema takes undefined for another reason than one plain `optional()` at its end. */
function takesUndefinedWithin({ types }: Use, schema: ts.Type): boolean {
  const layers = layersOf(types, schema);
  const inner = layers.find((layer) => kindOf(layer) !== "optional");
  return inner !== undefined && allowsUndefined(types, inner, "_input");
}

/** Whether a use is of schemas whose absence the two libraries judge differently. */
function mindsAbsence(use: Use): boolean {
  const { key, call, receiver, types, release } = use;
  const [first, second] = call?.arguments.map((given) => types.typeOf(given)) ?? [];
  switch (key) {
    case "custom":
      return release.isEarly && !!call && isField(call);
    case "transform":
      return !!call && isField(call);
    case "prefault":
    case "type.prefault":
      return !!call && allowsUndefined(types, types.typeOf(subjectOf(use) ?? call), "_output");
    case "tuple":
      return types
        .optionsOf(first?.getNumberIndexType() ?? types.checker.getNullType())
        .some((item) =>
          release.isEarly ? allowsUndefined(types, item, "_input") : takesUndefinedWithin(use, item),
        );
    case "record":
      return second !== undefined && takesUndefinedWithin(use, second);
    default:
      return (
        !!receiver &&
        fieldsOf(types, types.typeOf(receiver)).some((field) => takesUndefinedWithin(use, field))
      );
  }
}

/** Whether a call, with the rest of its chain, is the value of a field. */
function isField(node: ts.Node): boolean {
  const next = accessOn(node);
  return next ? isField(next.parent) : ts.isPropertyAssignment(node.parent);
}

function hidesDefault(use: Use): boolean {
  const subject = subjectOf(use);
  if (!subject) return false;
  const type = use.types.typeOf(subject);
  return (use.key.startsWith("object.") ? fieldsOf(use.types, type) : [type]).some((schema) =>
    fillsUndefined(use, schema),
  );
}

/** Whether one of the schemas that are joined does something with other keys than to drop them. */
function mindsOtherKeys({ receiver, call, types }: Use): boolean {
  const { checker } = types;
  return [...(receiver ? [receiver] : []), ...(call?.arguments ?? [])]
    .flatMap((node) => layersOf(types, types.typeOf(node)))
    .some((layer) => {
      if (kindOf(layer) !== "object") return kindOf(layer) === "record";
      const [, mode, rest] = types.argumentsOf(layer);
      const hasRest = rest !== undefined && !/^(type|object)$/.test(kindOf(rest)) && !!types.sortOf(rest);
      return hasRest || !mode || !/^\W*strip\W*$/.test(checker.typeToString(mode));
    });
}

export const DIFFERENCES: Readonly<Record<Topic, Difference>> = {
  coercion: {
    text: 'Coercion invents no value: "" and null are refused, "false" is false, and dates are ISO 8601',
  },
  email: { text: "email() allows more signs before the @, and at most 254 characters" },
  url: {
    text: "A URL is read as it is written, and not as a browser would: spaces are refused, and uri() needs no host",
  },
  uuid: { text: "uuid() takes any version and variant", when: ({ release }) => release.major === 4 },
  format: { text: "This format's rules differ in corner cases" },
  length: {
    text: "A string's length counts code points, so an emoji is 1 and not 2",
    when: ({ release, key, call }) =>
      release.isEarly && !(key === "string.min" && /^[01]$/.test(call?.arguments[0]?.getText() ?? "")),
  },
  stringbool: { text: 'It refuses "y", "n", "enabled" and "disabled", and also takes a boolean, 1 and 0' },
  conflict: {
    text: "If the two sides give different values, that is an issue, where Zod throws a plain Error",
    when: ({ types, call }) => !!call && callsBehind(types, [call]).some((name) => CHANGES_VALUE.test(name)),
  },
  "inner-parse": {
    text: "A parse that fails in this callback now gives issues and does not throw, so a catch() or a union may accept the data",
  },
  multiple: {
    text: "multipleOf is exact for decimals as they are written, and forgives no rounding error",
  },
  "optional-default": {
    text: "A default inside optional() or partial() is not filled in",
    when: hidesDefault,
  },
  default: { text: "The default is returned as it is, and not parsed" },
  absent: {
    text: "A key or an item may be absent only if its schema is optional or has a default, and is not filled in with undefined",
    when: mindsAbsence,
  },
  "other-keys": {
    text: "Joined objects treat unknown keys otherwise: merge keeps the first's rule, and an intersection the stricter",
    when: mindsOtherKeys,
  },
  "record-keys": {
    text: "A key that looks like a number is read as one",
    when: ({ call, types }) => {
      const [keys, values] = call?.arguments ?? [];
      return (
        !!keys &&
        !!values &&
        layersOf(types, types.typeOf(keys)).some((key) => /number|int/.test(kindOf(key)))
      );
    },
  },
  readonly: { text: "readonly() freezes nothing, and makes the type read-only at every level" },
  refinement: {
    text: "This rule is skipped once an earlier check has failed, so there may be fewer issues",
    when: mayBeSkipped,
  },
  is: { text: "is() stops at the first issue, so later callbacks do not run" },
  description: {
    text: "A description stays on the schema that was given it, and does not pass to its wrappers",
  },
  message: { text: "This message now stands for each of the schema's own issues that has none" },
  standard: {
    text: "Inside s.standard, each issue has the code custom, and a rule does not see the outer path",
  },
  settings: {
    text: "The options of this parse are dropped, so its issues lack the path or the input that they gave",
  },
  issues: { text: "Issues have other codes, fields and default messages" },
  error: {
    text: "The error is a ParseError, whose message has a line for each issue and is not JSON",
    when: ({ node, key }) => key !== "result.error" || accessOn(node) === undefined,
  },
  result: { text: "The result also has `ok` and `errors`, and its error is a ParseError" },
  "async-result": {
    text: "The result has `ok` and no `success`: a read of `success` that was not rewritten is always undefined",
  },
  "field-errors": { text: 'fieldErrors groups messages by their whole dotted path, with "" for the root' },
  catch: { text: "This knows only Zod's error, and a schema that moved throws a ParseError" },
  "json-schema": { text: "The JSON Schema of this is written otherwise" },
  "unknown-parse": { text: "If this is a schema that moved, it now returns a Result: call parseOrThrow" },
};

/** The differences that have no one place, by name. Each run that changes a file ends with them. */
export const EVERYWHERE: Readonly<Record<string, string>> = {
  wording: "Default messages and the codes of issues differ",
  "error-form": "A thrown error prints and serializes as a ParseError, and its stack starts inside okshape",
  proto: "A __proto__ key is checked and kept as any other, where Zod drops it",
  "empty-object": "An object with no required key refuses a Date, a Map or a Set, which Zod 4 takes",
  definition:
    "A wrong definition, such as an empty enum or a tag in two options, throws a SchemaDefinitionError when it is built",
  limits: "A parse stops at 512 levels of recursion, and at 1,000 issues",
};
