// JSON text for a value, in the many ways that senders write it, and damaged in the ways that it arrives.

import { ifDefined } from "../../src/definition-error.ts";
import { jsonForm } from "../../src/json-schema/write/json-form.ts";

const encoder = new TextEncoder();

const ODD_TEXTS = [
  "é",
  "日本語",
  "🌵",
  "\ud83c",
  "\udf35x",
  '"',
  "\\",
  "/",
  "\n",
  "\u0000",
  "\u007f",
  "\ufeff",
  "\uffff",
];
const ODD_KEYS = [
  "__proto__",
  "constructor",
  "0",
  "7",
  "",
  "é",
  "aa",
  "t",
  "a",
  "b",
  "\ud83c",
  'q"\\\n',
  "toString",
];

function digits(random, count) {
  return Array.from({ length: count }, () => random.pick([..."01234567890099"])).join("");
}

/** A number as text: short, as long as a computed one, or longer than any double. */
export function anyNumber(random) {
  const sign = random.pick(["", "", "-"]);
  if (random.chance(0.3)) {
    const size = (random.below(2 ** 26) * 2 ** 27 + random.below(2 ** 27)) / 2 ** random.below(70);
    return sign + size;
  }
  const whole = random.chance(0.3)
    ? "0"
    : `${1 + random.below(9)}${digits(random, random.below(random.pick([3, 24])))}`;
  const fraction = random.chance(0.6) ? `.${digits(random, 1 + random.below(random.pick([3, 26])))}` : "";
  const exponent = random.chance(0.15)
    ? random.pick(["e", "E", "e+", "e-"]) + random.below(random.pick([5, 400]))
    : "";
  return sign + whole + fraction + exponent;
}

export function anyText(random) {
  const piece = () =>
    random.chance(0.3) ? random.pick(ODD_TEXTS) : "abcdefg hijklmnop".slice(random.below(17));
  return random.times(random.pick([1, 3, 30]), piece).join("");
}

function spellText(random, text, oddness) {
  const spell = (character) => {
    if (!random.chance(oddness)) return JSON.stringify(character).slice(1, -1);
    if (character === "/") return "\\/";
    const hex = (unit) => unit.charCodeAt(0).toString(16).padStart(4, "0");
    const units = character.split("").map(hex);
    return units.map((unit) => `\\u${random.chance(0.5) ? unit : unit.toUpperCase()}`).join("");
  };
  return `"${[...text].map(spell).join("")}"`;
}

function anyValue(random, depth = 2) {
  return random.pick([
    () => anyNumber(random),
    () => spellText(random, anyText(random), 0.1),
    () => random.pick(["true", "false", "null", "{}", "[]", "[ ]", "-0"]),
    ...(depth === 0
      ? []
      : [
          () => `[${random.times(3, () => anyValue(random, depth - 1))}]`,
          () =>
            `{${random.times(3, () => `${JSON.stringify(random.pick(ODD_KEYS))} : ${anyValue(random, depth - 1)}`)}}`,
        ]),
  ])();
}

/** Writes a value with odd spaces, escapes and numbers, and with keys shuffled, added and repeated. */
export function respelled(random, source) {
  const oddness = random.pick([0, 0.05, 0.2]);
  const isIndented = random.chance(0.3);
  const space = () => (isIndented ? random.pick(["", " ", "\n", "\r\n\t", "\n          "]) : "");
  const padded = (text) => space() + text + space();
  const member = (key, text) => `${padded(spellText(random, key, oddness))}:${text}`;
  const write = (value) => {
    if (random.chance(oddness / 3)) return padded(anyValue(random));
    if (typeof value === "string")
      return padded(spellText(random, random.chance(oddness) ? anyText(random) : value, oddness));
    if (typeof value === "number" && random.chance(oddness))
      return padded(random.pick([value.toExponential(), value.toFixed(18), anyNumber(random)]));
    if (typeof value !== "object" || value === null) return padded(JSON.stringify(value));
    if (Array.isArray(value)) return padded(`[${value.map(write).join() || space()}]`);
    const members = Object.entries(value).map(([key, field]) => member(key, write(field)));
    const insert = (text) => members.splice(random.below(members.length + 1), 0, text);
    if (random.chance(0.3)) for (const text of members.splice(0)) insert(text);
    while (random.chance(oddness * 2)) insert(member(random.pick(ODD_KEYS), anyValue(random)));
    for (const [key, field] of Object.entries(value))
      if (random.chance(oddness / 2)) insert(member(key, write(random.pick([field, "x", "y"]))));
    return padded(`{${members.join() || space()}}`);
  };
  return write(ifDefined(() => jsonForm(source)) ?? null);
}

const SIGNS = [...encoder.encode('"\\,:{}[]-+.0eEu tfn\n\0\x1f\x0c')].map((byte) => [byte]);
// biome-ignore format: one sequence to a line would hide the list.
const BAD_UTF8 = [
  [0x80], [0xc3], [0xc0, 0xaf], [0xc1, 0xbf], [0xe0, 0x9f, 0xbf], [0xe6, 0x97], [0xed, 0xa0, 0x80], [0xed, 0xbf, 0xbf],
  [0xf0, 0x8f, 0xbf, 0xbf], [0xf4, 0x90, 0x80, 0x80], [0xf8, 0x88, 0x80, 0x80], [0xff], [0xdc], [0xa2],
];

/** The bytes of a text with one of them dropped, replaced or added, or with its end cut off. */
export function damaged(random, text) {
  const bytes = [...encoder.encode(text)];
  const at = random.below(bytes.length + 1);
  if (random.chance(0.25)) return Uint8Array.from(bytes.slice(0, at));
  const added = random.pick([[], random.pick(SIGNS), random.pick(SIGNS), random.pick(BAD_UTF8)]);
  bytes.splice(at, added.length === 0 ? 1 : random.below(2), ...added);
  return Uint8Array.from(bytes);
}
