import type { Random } from "../random.ts";
import { FORMATS } from "./formats.ts";
import {
  capitalized,
  DIGITS,
  FIRST_NAMES,
  HEX,
  LAST_NAMES,
  PASSWORD,
  phrase,
  sentence,
  slug,
} from "./words.ts";

// A field's name hints at what real data would hold. Each pattern below is for the last words of a name.

/** A format's name, or a function that makes the text. */
type TextHint = string | ((random: Random) => string);

const oneOf =
  (...texts: readonly string[]) =>
  (random: Random): string =>
    random.pick(texts);
const title = (random: Random): string => capitalized(phrase(random));
const person = (random: Random): string => `${random.pick(FIRST_NAMES)} ${random.pick(LAST_NAMES)}`;

const TEXTS: readonly [string, TextHint][] = [
  ["e ?mail( address)?", "email"],
  ["ur[li]|link|href|website|homepage|avatar|image|endpoint", "url"],
  ["host( ?name)?|domain", "hostname"],
  ["ip( address)?", "ipv4"],
  ["(tele)?phone( number)?|mobile|tel|fax", "phone"],
  ["[ug]uid", "uuid"],
  ["\\w+ at|time ?stamp|date ?time", "datetime"],
  ["date|birthday|dob|\\w+ed on", "date"],
  ["time", "time"],
  ["slug", "slug"],
  ["version", "semver"],
  ["colou?r", "hexcolor"],
  ["user ?name|login|handle|nickname", "username"],
  ["(first|given) ?name", oneOf(...FIRST_NAMES)],
  ["(last|family|sur) ?name", oneOf(...LAST_NAMES)],
  ["file( ?name)?", (random) => `${slug(random)}.txt`],
  ["path", (random) => `docs/${slug(random)}.md`],
  ["company( name)?|organi[sz]ation", (random) => `${random.pick(LAST_NAMES)} Ltd`],
  ["^name|(full|display|customer|contact) ?name|author|customer|owner", person],
  ["name|title|label|subject|heading", title],
  ["description|summary|body|message|comment|note|text|bio|content|reason", sentence],
  // One text for all, so that a password and its confirmation agree.
  ["password( \\w+)?|confirm(ation)?", () => PASSWORD],
  ["token|secret|api key", (random) => `sample-${random.text(HEX, 16)}`],
  ["sha|hash|digest|checksum", (random) => random.text(HEX, 40)],
  [
    "street|address( ?line)?( ?\\d)?",
    (random) => `${random.between(1, 99)} ${random.pick(LAST_NAMES)} Street`,
  ],
  ["city|town", oneOf("Exampleton", "Sampleville", "Testburg")],
  ["zip( ?code)?|post(al)? ?code", (random) => `000${random.text(DIGITS, 2)}`],
  ["country( code)?", oneOf("US", "DE", "JP", "BR", "NO")],
  ["currency( code)?", oneOf("USD", "EUR", "JPY")],
  ["locale|lang(uage)?", oneOf("en", "de", "ja", "pt")],
  ["time ?zone", oneOf("UTC", "Europe/Oslo", "Asia/Tokyo")],
  ["status|state", oneOf("active", "pending", "closed")],
  ["sku|code", (random) => `${random.text("ABCDEFGH", 3)}-${random.text(DIGITS, 4)}`],
  ["id|key|ref", (random) => random.text(HEX, 12)],
  ["tag|category|type|kind", slug],
];

interface NumberHint {
  readonly range: readonly [number, number];
  readonly isWhole: boolean;
}

const whole = (low: number, high: number): NumberHint => ({ range: [low, high], isWhole: true });
const decimal = (low: number, high: number): NumberHint => ({ range: [low, high], isWhole: false });

const NUMBERS: readonly [string, NumberHint][] = [
  ["age", whole(18, 80)],
  ["year", whole(2000, 2026)],
  ["month", whole(1, 12)],
  ["day", whole(1, 28)],
  ["port", whole(3000, 9000)],
  ["id|number", whole(1, 9999)],
  ["quantity|qty|count|page|index|position|version", whole(1, 10)],
  ["\\w+ at|time ?stamp", whole(1_704_067_200, 1_798_761_600)],
  ["price|amount|total|cost|balance|fee", decimal(1, 200)],
  ["lat(itude)?", decimal(-60, 60)],
  ["lo?ng|lon(gitude)?", decimal(-180, 180)],
  ["ratio|rate|probability", decimal(0, 1)],
];

/** Names come from schemas and from records' keys, so there is no end to them. */
const MOST_REMEMBERED = 5_000;
const LONGEST_HINT = 60;

function lookUp<Hint>(table: readonly [string, Hint][], otherwise: Hint): (name: string) => Hint {
  let patterns: [RegExp, Hint][] | undefined;
  const known = new Map<string, Hint>();
  return (name) => {
    let hint = known.get(name);
    if (hint !== undefined) return hint;
    patterns ??= table.map(([source, one]) => [new RegExp(`(?:^| )(?:${source})s?$`), one]);
    const words = name
      .slice(-LONGEST_HINT)
      .replace(/([a-z])([A-Z])/g, "$1 $2")
      .replace(/[\W_]+/g, " ")
      .trim()
      .toLowerCase();
    hint = patterns.find(([pattern]) => pattern.test(words))?.[1] ?? otherwise;
    if (known.size >= MOST_REMEMBERED) known.clear();
    known.set(name, hint);
    return hint;
  };
}

/** What text a field of this name would hold. */
export const hintFor: (name: string) => TextHint = /* @__PURE__ */ lookUp(TEXTS, phrase);
/** What numbers a field of this name would hold. */
export const rangeFor: (name: string) => NumberHint = /* @__PURE__ */ lookUp(NUMBERS, whole(1, 100));

/** Text such as a field of this name would hold. */
export function textFor(name: string, random: Random): string {
  const hint = hintFor(name);
  return typeof hint === "string" ? (FORMATS[hint]?.(random, {}) ?? "") : hint(random);
}
