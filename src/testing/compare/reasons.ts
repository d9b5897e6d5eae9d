import type { PathKey } from "../../issues/issue.ts";
import type { Side } from "../../json-schema/write/types.ts";
import { list, quote } from "../../locales/catalogue.ts";
import { ABSENT, type Case, EVERYTHING, NOTHING, type Type } from "./cases.ts";
import type { Doubt, Gap } from "./gap.ts";
import { isBound, type Rule } from "./rules.ts";

const TYPES: Readonly<Record<Exclude<Type, "constant">, string>> = {
  string: "a string",
  number: "a number",
  bigint: "a bigint",
  symbol: "a symbol",
  date: "a Date",
  file: "a File",
  function: "a function",
  other: "an object that is not data",
  object: "an object",
  array: "an array",
  set: "a Set",
  map: "a Map",
};

const showConstant = (value: unknown): string => (typeof value === "bigint" ? `${value}n` : quote(value));

/** An option of a union is known by its tag. */
function showCase({ type, value, fields }: Case): string {
  if (type === "constant") return value === ABSENT ? "an object without this key" : showConstant(value);
  const [key, tags] = [...fields].find(([, field]) => field.isListed && field.cases.length === 1) ?? [];
  const tag = type === "object" && tags?.cases[0]?.value;
  return tag && tag !== ABSENT ? `an object whose ${key} is ${showConstant(tag)}` : TYPES[type];
}

function shortfallOf(rule: Rule): string {
  if (rule.kind === "returned") return `that did not come from ${rule.label} before`;
  if (rule.kind === "reached") return "that no input led to before";
  return rule.kind === "when" ? "whose condition has changed" : `that fails ${rule.label}`;
}

/** All but a few types are gone where there was no rule at all. */
const isOfAnyType = (cases: readonly Case[]): boolean =>
  new Set(cases.map(showCase)).size > EVERYTHING.cases.length / 2 &&
  cases.some(({ type }) => type === "other");

const isMissing = ({ type, value }: Case): boolean =>
  type === "constant" && (value === ABSENT || value === undefined);

const isOfMissingKey = ({ cases, rule }: Doubt): boolean =>
  !rule && cases.every(isMissing) && cases.some(({ value }) => value === ABSENT);

/** What the new schema asks of an input, where that is plainer than what it refuses. */
function demandOf({ doubt, steps }: Gap): string | undefined {
  const { cases, wide, rule } = doubt;
  const ofKeys = steps.at(-1)?.into === "keys" ? " of each key" : "";
  // A call with its arguments, such as max(8), says what it requires. The label of a callback does not.
  if (rule) return /^\w+\([^…]/.test(rule.label) ? rule.label + ofKeys : undefined;
  if (isOfMissingKey(doubt)) return "this key";
  const left = isOfAnyType(cases) ? wide.cases.filter((one) => !isMissing(one)) : [];
  return left.length > 0 ? list([...new Set(left.map(showCase))], " or ") + ofKeys : undefined;
}

function subjectOf({ doubt: { cases, wide, rule }, steps }: Gap): string {
  const { into } = steps.at(-1) ?? {};
  if (rule) {
    const type = cases[0]?.type ?? "constant";
    // Any other rule may be on every type alike, and is told once for them all.
    const isOfOneType = type !== "constant" && isBound(rule);
    return `${into === "keys" ? "a key" : isOfOneType ? TYPES[type] : "a value"} ${shortfallOf(rule)}`;
  }
  if (wide === NOTHING && into === "rest")
    return steps.at(-1)?.wide.type === "object" ? "other keys" : "more items";
  if (wide.cases.length === 1 && wide.cases[0]?.value === ABSENT) return "this key";
  const shown = [...new Set(cases.map(showCase))];
  if (isOfAnyType(cases)) return "a value of any type";
  return `${into === "keys" ? "the key " : ""}${list(shown, " or ")}`;
}

const VERBS = {
  input: { shown: "No longer accepts", possible: "May no longer accept" },
  output: { shown: "Now returns", possible: "May now return" },
} as const;

/** One sentence on what has changed at a gap, or may have if no example shows it. */
export function reasonAt(gap: Gap | undefined, io: Side, isShown: boolean): string {
  const demand = gap && io === "input" && isShown ? demandOf(gap) : undefined;
  if (demand) return `Now requires ${demand}`;
  if (gap && io === "output" && isOfMissingKey(gap.doubt))
    return `${isShown ? "No longer always returns" : "May no longer return"} this key`;
  const advice = gap?.doubt.rule?.label.startsWith("wire.")
    ? ". Compare the schema inside the wire to learn more"
    : "";
  return `${VERBS[io][isShown ? "shown" : "possible"]} ${gap ? subjectOf(gap) : "this value"}${advice}`;
}

/** `*` stands for any item, and for any key that is not declared. */
export const pathOf = (steps: Gap["steps"]): PathKey[] => steps.map(({ key }) => key ?? "*");
