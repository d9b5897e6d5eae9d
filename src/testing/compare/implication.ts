import { multipleOf } from "../../checks/number.ts";
import { measure } from "./checks.ts";
import { hasFormat, impliesFormat, isAmong, isFormat, lengthsOfFormat } from "./formats.ts";
import { lengthsOfPattern } from "./pattern-lengths.ts";
import { type Bound, type Check, isBound, type Rule } from "./rules.ts";
import { isSame } from "./sameness.ts";

// What follows from some checks on a scalar or a size, by arithmetic and by what each check means.

type Limit = Pick<Bound, "limit" | "isOpen">;

/** The numbers, times or sizes that some rules leave. */
export interface Range {
  readonly min: Limit;
  readonly max: Limit;
  readonly isWhole: boolean;
}

const named = (rules: readonly Rule[], ...names: string[]): Check[] =>
  rules.filter((rule): rule is Check => rule.kind === "check" && names.includes(rule.name));

const stepsOf = (rules: readonly Rule[]): unknown[] =>
  named(rules, "int", "multipleOf").map(({ args: [step = 1] }) => step);

function isAsTight(kind: Bound["kind"], one: Limit, other: Limit): boolean {
  const [low, high] = kind === "min" ? [other.limit, one.limit] : [one.limit, other.limit];
  return low < high || (low <= high && (one.isOpen || !other.isOpen));
}

/** The nearest whole number that a limit allows. */
function inWholes(kind: Bound["kind"], { limit, isOpen }: Limit): Limit {
  const inward = kind === "min" ? 1 : -1;
  if (typeof limit === "bigint") return { limit: isOpen ? limit + BigInt(inward) : limit, isOpen: false };
  if (!Number.isSafeInteger(Math.trunc(limit))) return { limit, isOpen };
  const whole = kind === "min" ? Math.ceil(limit) : Math.floor(limit);
  return { limit: isOpen && whole === limit ? whole + inward : whole, isOpen: false };
}

/** Whether text that passes a rule still does when it is trimmed. */
export const survivesTrim = (rule: Rule): boolean =>
  rule.kind === "max" ||
  (rule.kind === "check" && /^(trim|lowercase|uppercase)$/.test(rule.name)) ||
  isFormat(rule);

/** The bounds that a rule sets, in so many words or not. */
function limitsOf(rule: Rule): (Limit & Pick<Bound, "kind">)[] {
  if (isBound(rule)) return [rule];
  if (rule.kind !== "check") return [];
  const between = (least: number | bigint, most: number, isOpen = false): ReturnType<typeof limitsOf> => [
    { kind: "min", limit: least, isOpen },
    { kind: "max", limit: most, isOpen },
  ];
  if (/^(int|finite|multipleOf)$/.test(rule.name)) return between(-Infinity, Infinity, true);
  if (/^(startsWith|endsWith|includes)$/.test(rule.name)) return between(measure(rule.args[0]), Infinity);
  if (rule.name === "regex" && rule.args[0] instanceof RegExp)
    return between(...lengthsOfPattern(rule.args[0]));
  return isFormat(rule) ? between(...lengthsOfFormat(rule)) : [];
}

/** `type` is that of the value which the rules see. Of a type that is not known, only the bounds are taken. */
export function rangeOf(rules: readonly Rule[], type: string | undefined): Range {
  const isSize = type !== undefined && !/^(number|bigint|date|constant)$/.test(type);
  const isWhole = isSize || type === "bigint" || type === "date" || stepsOf(rules).some(Number.isInteger);
  const limits = rules.flatMap(limitsOf);
  const tightest = (kind: Bound["kind"], loosest: number): Limit =>
    limits
      .filter((one) => one.kind === kind)
      .map((one) => (isWhole ? inWholes(kind, one) : one))
      .reduce((one, other) => (isAsTight(kind, one, other) ? one : other), { limit: loosest, isOpen: false });
  return { min: tightest("min", isSize ? 0 : -Infinity), max: tightest("max", Infinity), isWhole };
}

export const isEmptyRange = ({ min, max }: Range): boolean =>
  min.limit > max.limit || (min.limit >= max.limit && (min.isOpen || max.isOpen));

const MOST_LISTED = 256;

/** Every number of a range, if it has only a few. */
export function numbersIn({ min, max, isWhole }: Range): number[] | undefined {
  const [least, most] = [Number(min.limit), Number(max.limit)];
  if (least === most) return [least];
  const isFew = isWhole && [least, most].every(Number.isSafeInteger) && most - least < MOST_LISTED;
  return isFew ? Array.from({ length: most - least + 1 }, (_, index) => least + index) : undefined;
}

/** Whether each multiple of `given` passes `multipleOf(step)`. */
function divides(step: unknown, given: unknown): boolean {
  if (typeof step === "bigint" && typeof given === "bigint") return given % step === 0n;
  if (typeof step !== "number" || typeof given !== "number") return false;
  // A huge number passes a whole step by its binary value, and any other step by its decimal digits.
  const isMixed = Number.isInteger(given) && !Number.isInteger(step);
  return multipleOf(step, undefined).test(isMixed ? 1 : given);
}

const coversMimeType = (wanted: unknown, type: string): boolean =>
  [type, type.replace(/\/.*/s, "/*")].some((range) => isAmong([range], wanted));

/** The formats of a document that allow all that each of these does. */
const WIDER_FORMATS = new Map<unknown, readonly string[]>([
  ["int32", ["int64"]],
  ["uri", ["uri-reference", "iri", "iri-reference"]],
  ["uri-reference", ["iri-reference"]],
  ["iri", ["iri-reference"]],
]);

/** Whether every value that passes the given rules, and is in their range, passes the wanted one. */
export function implies(given: readonly Rule[], range: Range, wanted: Bound | Check): boolean {
  if (wanted.kind !== "check") return isAsTight(wanted.kind, range[wanted.kind], wanted);
  const { name, args } = wanted;
  if (named(given, name).some((one) => isSame(one.args, args))) return true;
  const [argument = 1] = args;
  const has = (test: (part: unknown) => unknown, ...names: string[]): boolean =>
    named(given, ...names).some(({ args: [part] }) => test(part));
  switch (name) {
    case "int":
      return stepsOf(given).some(Number.isInteger);
    case "multipleOf":
      return argument === 1n || stepsOf(given).some((step) => divides(argument, step));
    case "finite":
      return limitsOf(wanted).every((limit) => isAsTight(limit.kind, range[limit.kind], limit));
    case "startsWith":
    case "endsWith":
      return argument === "" || has((part) => `${part}`[name](`${argument}`), name);
    case "includes":
      return (
        argument === "" || has((part) => `${part}`.includes(`${argument}`), "startsWith", "endsWith", name)
      );
    case "trim":
      return hasFormat(given);
    case "mimeType":
      return has(
        (types) => Array.isArray(types) && types.every((type) => coversMimeType(argument, type)),
        name,
      );
    case "format":
      return has((format) => WIDER_FORMATS.get(format)?.some((wider) => wider === argument), name);
    default:
      return given.some((one) => one.kind === "check" && isFormat(one) && impliesFormat(one, wanted));
  }
}
