import { isAmong, isTextName, METHODS as METHOD_NAMES } from "../../src/shorthand/syntax/names.ts";
import type { Condition, Definition, Range, Span, Test, Type } from "../../src/shorthand/syntax/tree.ts";
import { COMPARISONS, METHODS, TYPES } from "./glossary.ts";
import { type Source, textAt, treeOf } from "./source.ts";

const show = (value: unknown): string => JSON.stringify(value) ?? "undefined";

function describeRange(range: Range | undefined, unit?: "character" | "item"): string {
  if (!range) return "";
  const { minimum, maximum } = range;
  let amount = `${minimum} to ${maximum}`;
  if (minimum === maximum) amount = `exactly ${minimum}`;
  else if (maximum === undefined) amount = `at least ${minimum}`;
  else if (minimum === undefined) amount = `at most ${maximum}`;
  return unit ? ` of ${amount} ${unit}${(maximum ?? minimum) === 1 ? "" : "s"}` : `, ${amount}`;
}

/** A part of a longer phrase, in parentheses where it would otherwise run into its neighbours. */
const describePart = (type: Type): string =>
  type.kind === "named" || type.kind === "literal" ? describeType(type) : `(${describeType(type)})`;

function describeType(type: Type): string {
  switch (type.kind) {
    case "named": {
      const unit = isTextName(type.name) ? "character" : type.name === "array" ? "item" : undefined;
      return (
        TYPES[type.name] + describeRange(type.range, unit) + (type.regex ? ` that matches ${type.regex}` : "")
      );
    }
    case "literal":
      return show(type.value);
    case "array":
      return `an array${describeRange(type.range, "item")}, each ${describePart(type.item)}`;
    case "record":
      return `an object in which each key is ${describePart(type.key)} and each value is ${describePart(type.item)}`;
    case "union":
      return type.members.map(describePart).join(" or ");
    case "optional":
      return `${describeType(type.inner)}, or nothing`;
    case "nonempty":
      return `${describeType(type.inner)}, but not "" or 0`;
  }
}

function argumentsOf(test: Test): string {
  if ("values" in test) return test.values.map(({ value }) => show(value)).join(", ");
  if ("text" in test) return show(test.text);
  if ("bound" in test) return `${test.bound}`;
  return "minimum" in test ? `${test.minimum} and ${test.maximum}` : "";
}

function describeCondition(condition: Condition): string {
  if (condition.kind === "not") return `not (${describeCondition(condition.inner)})`;
  if (condition.kind !== "test") {
    const describeOperand = (part: Condition): string =>
      "parts" in part ? `(${describeCondition(part)})` : describeCondition(part);
    return condition.parts.map(describeOperand).join(` ${condition.kind} `);
  }
  const { path, test } = condition;
  const { operator } = test;
  const verb = isAmong(METHOD_NAMES, operator) ? METHODS[operator].meaning : COMPARISONS[operator];
  return `${path.map(({ key }) => key).join(".")} ${verb} ${argumentsOf(test)}`.trim();
}

function describe(definition: Definition | undefined, lead: string, depth: number): HoverLine[] {
  const line = (text: string): HoverLine => ({ depth, text: `${lead} ${text}` });
  if (!definition) return [line("drops the field.")];
  if (definition.kind === "when") {
    const { condition, ifTrue, ifFalse } = definition;
    const branches = (level: number): HoverLine[] => [
      ...describe(ifTrue, `When ${describeCondition(condition)}, it`, level),
      ...describe(ifFalse, "Otherwise it", level),
    ];
    return lead === "It" ? branches(depth) : [line("depends:"), ...branches(depth + 1)];
  }
  const { type, fills, message } = definition;
  const filling = fills ? ", and fills that in if the field is absent" : "";
  return [line(`accepts ${describeType(type)}${filling}.${message ? ` Its message is: ${message}` : ""}`)];
}

/** A sentence of plain text. Those of a conditional within a branch are one level deeper. */
export interface HoverLine {
  readonly depth: number;
  readonly text: string;
}

/** What the definition at an offset accepts, in plain words. */
export function hoverAt(source: Source, offset: number): { span: Span; lines: HoverLine[] } | undefined {
  const text = textAt(source, offset);
  const tree = treeOf(text);
  if (!text || !tree) return undefined;
  const absence = text.field?.member.isOptional ? [{ depth: 0, text: "The field may be absent." }] : [];
  return { span: text.literal.span, lines: [...describe(tree, "It", 0), ...absence] };
}
