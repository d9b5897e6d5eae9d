import type { CheckDescription } from "../../inspect/description.ts";
import { issue } from "../../issues/issue.ts";
import { isKind } from "../../kinds/classes.ts";
import { soundFields } from "../../kinds/object/rules.ts";
import { UnknownSchema } from "../../kinds/scalars/simple.ts";
import { quote } from "../../locales/catalogue.ts";
import type { SchemaNode } from "../../schema/node.ts";
import type { Check as CheckStep } from "../../schema/steps.ts";
import { isDate, isObject, isRecord } from "../../values.ts";
import { plainCallsOf } from "../plain-calls.ts";
import { accepts } from "./judge.ts";
import { type Bound, type Check, cannotTell, type Rule, type Truth } from "./rules.ts";

const UNCHECKED = "unchecked";

/** A step for a rule that a document states and no parse checks. Every value passes it, but only the same rule proves it. */
export const uncheckedStep = (name: string, argument: unknown): CheckStep<unknown> => ({
  name: UNCHECKED,
  argument: { name, argument },
  test: () => true,
  issue: () => issue("custom"),
  message: undefined,
  keywords: {},
});

export const isRewrite = ({ name }: CheckDescription): boolean => /^(trim|to(Lower|Upper)Case)$/.test(name);

/** The fields that an object's refinement has named as the only ones that it sees. */
export const fieldsSeenBy = ({ args: [, options] }: Pick<Check, "args">): string[] | undefined =>
  isObject(options) && Array.isArray(options.fields) ? options.fields : undefined;

/** What a bound is compared with: a number itself, the time of a date, or the size of anything else. */
export function measure(value: unknown): number | bigint {
  if (typeof value === "number" || typeof value === "bigint") return value;
  if (typeof value === "string" || Array.isArray(value)) return [...value].length;
  if (isDate(value)) return value.getTime();
  return isRecord(value) ? Object.keys(value).length : Reflect.get(Object(value), "size");
}

export function bound(name: "min" | "max" | "gt" | "lt", argument: unknown, label?: string): Bound {
  const [kind, isOpen] = [name === "min" || name === "gt" ? "min" : "max", name.endsWith("t")] as const;
  const limit = measure(argument);
  const test = (value: unknown): boolean => {
    const [low, high] = kind === "min" ? [limit, measure(value)] : [measure(value), limit];
    return isOpen ? low < high : low <= high;
  };
  return { kind, limit, isOpen, test, label: label ?? `${name}(${show(argument)})` };
}

export const check = (
  name: string,
  args: readonly unknown[],
  test: Check["test"] = cannotTell,
  label: string = name,
): Check => ({ kind: "check", name, args, test, label });

function show(argument: unknown): string {
  if (typeof argument === "function") return "…";
  if (isDate(argument)) return argument.toISOString();
  if (argument instanceof RegExp) return `${argument}`;
  if (Array.isArray(argument)) return `[${argument.map(show).join(", ")}]`;
  if (!isObject(argument)) return quote(argument);
  const options = Object.entries(argument).map(([key, value]) => `${key}: ${show(value)}`);
  return `{ ${options.join(", ")} }`;
}

/** Runs one call of a chain by itself, on a value that the kind has returned. */
function testOf(schema: SchemaNode, call: CheckDescription): (value: unknown) => Truth {
  const steps = isKind(schema, "object") ? schema._rules : schema._steps;
  const start = steps.findIndex(({ name, argument }) => name === call.name && argument === call.args[0]);
  const [step, next] = [steps[start], steps[start + 1]];
  const fields = fieldsSeenBy(call);
  return (value) => {
    // A step with no name belongs to the call before it.
    if (!step || (next && next.name === undefined)) return undefined;
    if ("test" in step) return step.test(value);
    // What `trim` returns is what `trim` leaves as it is.
    if ("rewrite" in step) return step.rewrite(value) === value;
    const seen = fields && isObject(value) ? soundFields(value, fields) : value;
    return accepts(new UnknownSchema()._withStep(step), seen);
  };
}

/** The rules that one call in a schema's chain stands for. */
export function rulesOf(schema: SchemaNode, call: CheckDescription): Rule[] {
  const [first] = call.args;
  if (call.name === UNCHECKED) {
    const { name, argument } = Object(first);
    return [check(name, [argument], cannotTell, `${name}(${show(argument)})`)];
  }
  const label = `${call.name}(${call.args.length > 0 ? show(first) : ""})`;
  return plainCallsOf(call).map(([name, argument]) => {
    if (name === "min" || name === "max" || name === "gt" || name === "lt")
      return bound(name, argument, label);
    if (name === "int") return check(name, [], Number.isInteger, label);
    // A callback's other options say only how a failure is reported.
    const fields = fieldsSeenBy(call);
    const args = typeof first === "function" ? [first, { fields }] : call.args;
    return check(name, args, testOf(schema, call), label);
  });
}
