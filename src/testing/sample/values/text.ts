import { escapePattern } from "../../../json-schema/write/pattern.ts";
import { isSchema } from "../../../schema/node.ts";
import { memo } from "../../memo.ts";
import { seemsValid } from "../judge.ts";
import { aimAtBound, type Built, below, fail, type Place, type Way } from "../place.ts";
import { clamp, type Random } from "../random.ts";
import { isAffordable } from "../regex/cost.ts";
import { type Pattern, patternOf } from "../regex/parse.ts";
import { weave } from "../regex/weave.ts";
import { fictionalNumbersLike, isLaidOutAsPhone, PHONE_LAYOUTS, withReservedHosts } from "./addresses.ts";
import { withPart, withPrefix, withSuffix } from "./affixes.ts";
import { checksOf, endsOf, type Range, sizesOf } from "./checks.ts";
import { FORMATS, type FormatOptions, importedFormat, type MakeFormat, variantsOf } from "./formats.ts";
import { hintFor } from "./hints.ts";
import { ALPHANUMERIC, DIGITS, fitted, LETTERS, PASSWORD, UPPERCASE } from "./words.ts";

/** The longest text that is built to pass a `min`, and the longest that is built only to reach a `max`. */
const LONGEST = 10_000_000;
export const LONGEST_AT_A_BOUND = 100_000;
/** How many texts one attempt tries against the rules of its way. */
const TRIES = 12;

/** What a way's checks ask of a text. */
interface TextRules extends Range {
  readonly format?: { readonly make: MakeFormat; readonly options: FormatOptions };
  /** A format that an imported schema names, and may not check. */
  readonly suggested?: MakeFormat | undefined;
  readonly regexes: readonly RegExp[];
  readonly prefix: string;
  readonly suffix: string;
  readonly included: readonly string[];
  readonly letterCase?: "toUpperCase" | "toLowerCase";
}

export const textRulesOf: (way: Way) => TextRules = /* @__PURE__ */ memo((way) => {
  const rules = {
    ...sizesOf(way),
    suggested: way.format === undefined ? undefined : importedFormat(way.format),
    regexes: [] as RegExp[],
    prefix: "",
    suffix: "",
    included: [] as string[],
  };
  let others: Pick<TextRules, "format" | "letterCase"> | undefined;
  for (const [name, argument] of checksOf(way)) {
    const text = typeof argument === "string" ? argument : "";
    const make = name === "format" ? importedFormat(text) : FORMATS[name];
    // Each cast is to what the method of that name takes.
    if (make)
      others = { format: { make, options: (text ? {} : (argument ?? {})) as FormatOptions }, ...others };
    else if (name === "regex") rules.regexes.push(argument as RegExp);
    else if (name === "includes") rules.included.push(text);
    else if (name === "startsWith" && text.length > rules.prefix.length) rules.prefix = text;
    else if (name === "endsWith" && text.length > rules.suffix.length) rules.suffix = text;
    else if (name === "uppercase") others = { ...others, letterCase: "toUpperCase" };
    else if (name === "lowercase") others = { ...others, letterCase: "toLowerCase" };
  }
  return others ? { ...rules, ...others } : rules;
});

export const lengthOf = (text: string): number =>
  /[\ud800-\udbff]/.test(text) ? [...text].length : text.length;

/** Text of a format, or else as the field's name suggests. A text that is too long is cut between words. */
function realistic({ format, suggested, least, most }: TextRules, name: string, random: Random): string {
  const hint = hintFor(name);
  const make = format?.make ?? suggested ?? (typeof hint === "string" ? FORMATS[hint] : undefined);
  const options = format?.options ?? {};
  const text = make ? make(random, options) : typeof hint === "string" ? hint : hint(random);
  const length = clamp(lengthOf(text), least, most);
  if (length === lengthOf(text)) return text;
  const resized = make?.(random, options, length);
  if (resized !== undefined && (format || lengthOf(resized) === length)) return resized;
  // An address that is cut short might be somebody's.
  if (make) return fitted("", length, random);
  const end = text.lastIndexOf(" ", length);
  return fitted(text, length < text.length && end >= Math.max(least, 1) ? end : length, random);
}

/** Puts the required parts around free text. */
function withParts(rules: TextRules, name: string, random: Random): string {
  const { prefix, suffix, letterCase } = rules;
  const included = rules.included.filter((part) => !prefix.includes(part) && !suffix.includes(part)).join("");
  const taken = lengthOf(prefix + included + suffix);
  const free =
    taken === 0 ? rules : { ...rules, least: rules.least - taken, most: Math.max(rules.most - taken, 0) };
  const text = realistic(free, name, random);
  return prefix + (letterCase ? text[letterCase]() : text) + included + suffix;
}

/** Lays the required parts over the text of a format. */
function overFormat(rules: TextRules, random: Random, tries: number): string {
  const { prefix, suffix, included, letterCase } = rules;
  const plain = realistic(rules, "", random);
  const started = withPrefix(letterCase ? plain[letterCase]() : plain, prefix, random, tries);
  const filled = included.reduce((text, part) => withPart(text, part, random, tries), started);
  return withSuffix(filled, suffix, random, tries);
}

function patternsOf({ regexes, prefix, suffix, included, letterCase }: TextRules): Pattern[] {
  const sources = [
    ...(prefix ? [`^${escapePattern(prefix)}`] : []),
    ...(suffix ? [`${escapePattern(suffix)}$`] : []),
    ...included.map(escapePattern),
    ...(letterCase ? [letterCase === "toUpperCase" ? "^[^a-z]*$" : "^[^A-Z]*$"] : []),
  ];
  return [...regexes, ...sources.map((source) => new RegExp(source))].flatMap(
    (regex) => patternOf(regex) ?? [],
  );
}

/** A regular expression may spell out a format. Its text is then tried first, as that uses reserved names. */
function formatsLike({ source }: RegExp): string[] {
  if (source.includes("@")) return ["email"];
  if (/http|:\\?\/\\?\//.test(source)) return ["url"];
  if (source.includes("\\+")) return ["phone"];
  return source.includes("\\.") ? ["hostname", "ipv4"] : [];
}

/** Texts that may follow the rules, the most lifelike first. */
export function* textsFor(rules: TextRules, { name, random }: Place): Generator<string> {
  const { format, regexes, prefix } = rules;
  const isPhone = format ? format.make === FORMATS.phone : hintFor(name) === "phone";
  if (isPhone && (regexes.length > 0 || prefix))
    for (const layout of PHONE_LAYOUTS) yield* fictionalNumbersLike(layout, random);
  yield format ? overFormat(rules, random, 0) : withParts(rules, name, random);
  for (const like of format ? [] : regexes.flatMap(formatsLike)) {
    const make = FORMATS[like];
    if (make) yield overFormat({ ...rules, format: { make, options: {} } }, random, 0);
  }
  const patterns = patternsOf(rules);
  for (let tries = 1; tries < TRIES; tries++) {
    if (format) yield overFormat(rules, random, tries);
    const woven =
      patterns.length > 0 && (!format || regexes.length > 0) && weave(patterns, rules, random, tries);
    if (typeof woven !== "string") continue;
    if (isPhone || isLaidOutAsPhone(woven)) yield* fictionalNumbersLike(woven, random);
    yield* withReservedHosts(woven);
    // An expression for one end of a format, such as /@example\.org$/, gives the text for that end.
    if (format) yield overFormat({ ...rules, [tries % 2 ? "suffix" : "prefix"]: woven }, random, tries >> 1);
    yield woven;
  }
}

const COMMON_FORMATS = ["email", "url", "uuid", "datetime", "date", "ipv4", "phone"];

/** What a retry goes through, in case a refinement or another option rules out the typical texts. */
function unusual(rules: TextRules, random: Random, attempt: number): string | undefined {
  const sized = (alphabet: string): string =>
    random.text(alphabet, clamp(random.between(1, 12), rules.least, rules.most));
  const texts = [sized(LETTERS), sized(DIGITS), sized(UPPERCASE), "", PASSWORD, "true", "{}"];
  return attempt % 3 === 0
    ? FORMATS[COMMON_FORMATS[attempt / 3 - 1] ?? ""]?.(random, {})
    : texts[attempt - 1 - Math.floor(attempt / 3)];
}

function buildTemplate(parts: readonly unknown[], way: Way, place: Place): Built | undefined {
  let value = "";
  for (const [index, part] of parts.entries()) {
    const target = way.target?.part(`${index}`);
    const at = { ...below(place, index, target), key: undefined, name: "tag", offersUndefined: false };
    const drawn = isSchema(part) ? place.search.draw([{ schema: part, target }], at) : { value: part };
    if (!drawn) return undefined;
    value += `${drawn.value ?? (drawn.value === null ? "null" : "")}`;
  }
  return { value };
}

/** The rules, narrowed to a form of their format that is yet to be reached, such as a time with an offset. */
function aimAtVariant(rules: TextRules, { target }: Way, place: Place): TextRules {
  if (!rules.format || !target) return rules;
  const { make, options } = rules.format;
  const variant = aimAtBound(place, target.part("variant"), variantsOf(make, options));
  return variant ? { ...rules, format: { make, options: variant } } : rules;
}

export function buildText(way: Way, place: Place, attempt: number): Built | undefined {
  for (const { described } of way.rules)
    if (described.kind === "templateLiteral") return buildTemplate(described.parts, way, place);
  const rules = textRulesOf(way);
  const { least, most, format, regexes, prefix, suffix, included } = rules;
  if (least > most) return fail(place, "No text has a length within its bounds");
  if (least > LONGEST) return fail(place, `It needs more than ${LONGEST} characters`);
  const isFree = !format && regexes.length + prefix.length + suffix.length + included.length === 0;
  const bounds = (): number[] => endsOf(rules, LONGEST_AT_A_BOUND).filter((length) => length > 0);
  const bound = attempt === 0 && way.target ? aimAtBound(place, way.target, bounds()) : undefined;
  let wanted = rules;
  if (bound !== undefined) wanted = { ...rules, least: bound, most: bound };
  else if (attempt === 0) wanted = aimAtVariant(rules, way, place);

  if (isFree && attempt > 0) {
    const { random, isTaken } = place;
    const value = isTaken
      ? random.text(attempt > 8 ? ALPHANUMERIC : LETTERS, clamp(8, least, most))
      : unusual(rules, random, attempt);
    if (value !== undefined && isAffordable(value, place.patterns)) return { value };
  }
  let nearest: string | undefined;
  for (const value of textsFor(wanted, place)) {
    if (!isAffordable(value, place.patterns)) continue;
    nearest = value;
    if (place.isTaken?.(value)) continue;
    const isAtBound = bound === undefined || lengthOf(value) === bound;
    if (isFree || (isAtBound && way.rules.every(({ schema }) => seemsValid(schema, value)))) return { value };
  }
  // The check of the empty text gives the reason, and is quick whatever the expressions are.
  return { value: nearest ?? "" };
}
