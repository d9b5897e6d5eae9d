// At run time, generated code hands a value that misses a guard to the schema, which explains. That would bring the
// schema's class, and the interpreter with it. So the commonest kinds, and the checks, are asked now what they would say.

import { conditionOf } from "../compiler/chain.ts";
import { Code, join, js } from "../compiler/code.ts";
import { invalidType, missingProperty, type PathKey, type ValidationIssue } from "../issues/issue.ts";
import { isKind } from "../kinds/classes.ts";
import { parseItem } from "../kinds/collections/items.ts";
import { parseUndefined } from "../kinds/object/field.ts";
import type { ObjectNode } from "../kinds/object/object.ts";
import { parseRest } from "../kinds/object/parse.ts";
import type { Messages } from "../locales/catalogue.ts";
import { FAILED, ParseContext } from "../parse/context.ts";
import { withDefaultMessage } from "../parse/publish.ts";
import { isSchema, kindOf, type SchemaNode } from "../schema/node.ts";
import type { Check } from "../schema/steps.ts";
import { hasField, isDate, mapFields } from "../values.ts";
import { keyText } from "./literals.ts";

/** Kinds whose issue is the same for every value that misses their guard, but for the name of its type. */
const HAS_ONE_ISSUE =
  /^(string|number|bigint|boolean|date|null|undefined|void|nan|never|literal|enum|object|array)$/;

/** The schema that refuses undefined on behalf of this one. */
const innermost = (schema: SchemaNode): SchemaNode =>
  isKind(schema, "nullable", "transform", "pipe") && !schema._ownMessage ? innermost(schema.inner) : schema;

/** An expression that makes a new array of these items each time. */
function arrayOf(items: readonly unknown[]): Code {
  const pieces = items.map((item) => js`${item}`);
  return js`[${join(pieces, ",")}]`;
}

/** Rewrites generated code. Given `messages`, it also writes each issue's default message in, where that is fixed. */
export class Explainer {
  constructor(private readonly messages?: Messages) {}

  /** Replaces each call that would only explain a failure, where its issue can be known now. */
  explained({ texts, holes }: Code): Code {
    const inner = (hole: unknown): unknown => (hole instanceof Code ? this.explained(hole) : hole);
    return this.explanation(texts.join("_"), holes) ?? new Code(texts, holes.map(inner));
  }

  /** A call is known by its function, or by its text with `_` for each hole. One that is not known only costs size. */
  private explanation(text: string, holes: readonly unknown[]): Code | undefined {
    const [first, second, third, fourth] = holes;
    if (text === "_._parse(_, c)" && isSchema(first)) return this.miss(first, js`${second}`);
    // The casts are to what the emitter puts in these holes.
    if (text === "c.failCheck(_, _(_), _)")
      return this.failure(first as Check<unknown>, js`${third}`, js`${fourth}`);
    if (first === parseRest) {
      const { shape, _rest, _restMessage } = second as ObjectNode;
      if (typeof _restMessage === "function") return undefined;
      return js`${parseRest}(${{ shape: mapFields(shape, () => 0), _rest, _restMessage }}, ${third}, ${fourth}, c)`;
    }
    const missing = (message?: unknown): Code =>
      js`c.fail(${this.literal(missingProperty())}, undefined, ${message}, [${fourth}])`;
    // Generated code makes this call only for a hole.
    if (first === parseItem) return missing();
    if (first !== parseUndefined || !isSchema(second)) return undefined;
    const held = this.miss(innermost(second), js`undefined`, fourth as PathKey);
    return held && js`${hasField}(${third}, ${fourth}) ? ${held} : ${missing(second._absenceMessage())}`;
  }

  /** What a schema says of a value that misses its guard. With a `key`, that is the undefined of an object's field. */
  private miss(schema: SchemaNode, value: Code, key?: PathKey): Code | undefined {
    const { name, coerces } = kindOf(schema);
    const hasConditions = isKind(schema, "object") && schema._conditions;
    if (!HAS_ONE_ISSUE.test(name) || coerces || hasConditions || schema._ownMessage) return undefined;
    const issueOf = (sample: unknown): Code => {
      const context = new ParseContext();
      schema._parse(sample, context);
      const { issue } = context.findings[0] as { issue: ValidationIssue }; // None of those kinds takes the samples.
      return issue.code === "invalid_type"
        ? js`${invalidType}(${issue.expected}, ${value})`
        : this.literal(issue);
    };
    if (key !== undefined) return js`c.fail(${issueOf(Symbol())}, undefined, undefined, [${key}])`;
    const refusal = js`c.fail(${issueOf(Symbol())}, ${value})`;
    if (name === "date")
      return js`${isDate}(${value}) ? c.fail(${issueOf(new Date(Number.NaN))}, ${value}) : ${refusal}`;
    if (!isKind(schema, "array") || schema._sizes.length === 0) return refusal;
    const length = js`${value}.length`;
    const tell = (check: Check<number>): Code =>
      js`${conditionOf(check, length)} || ${this.failure(check, length, value)}`;
    return js`Array.isArray(${value}) ? (${join(schema._sizes.map(tell), ",")}, ${FAILED}) : ${refusal}`;
  }

  /** Reports a failed check. Its issue is written in if that is the same for every value that is tested. */
  private failure(check: Check<never>, tested: Code, value: Code): Code {
    const isFixed = check.issue.length === 0 || check.name === "int";
    if (!isFixed) return js`c.failCheck(${check}, ${check.issue}(${tested}), ${value})`;
    // Any number serves: the issue either ignores its value, or is that of `int`.
    return js`c.fail(${this.literal(check.issue(0 as never))}, ${value}, ${check.message})`;
  }

  /** An issue as an expression that makes a new one each time. */
  private literal(issue: ValidationIssue): Code {
    // An error may cut a long list short, and any list is slow to spell. So its message is written once, as the kind does.
    if (issue.options && !this.messages)
      return js`${withDefaultMessage}({ ...${{ ...issue, message: "" }} }, ${{}}, c.settings.messages)`;
    const message = this.messages?.[issue.code as "custom"](issue) ?? ""; // Each code's function takes its issue.
    const entries = Object.entries({ ...issue, message }).map(([key, part]) => {
      const value = Array.isArray(part) && key !== "path" ? arrayOf(part) : part;
      // As text, a code keeps its function in the catalogue. A message that is written in needs none.
      if (key === "code" && !this.messages) return new Code([`code: "${part}"`], []);
      return new Code([`${keyText(key)}: `, ""], [value]);
    });
    return js`{ ${join(entries, ",")} }`;
  }
}
