import type { JSONCause, Origin } from "../issues/issue.ts";
import { list, listClosest, type Messages, quote, type Reasons } from "./catalogue.ts";
import { namer } from "./namer.ts";

const typeName = namer({
  string: "Text",
  number: "Zahl",
  integer: "ganze Zahl",
  bigint: "BigInt",
  boolean: "Wahrheitswert",
  date: "Datum",
  datetime: "Datum mit Uhrzeit",
  array: "Liste",
  object: "Objekt",
  set: "Set",
  map: "Map",
  file: "Datei",
  function: "Funktion",
  symbol: "Symbol",
  promise: "Promise",
  nan: "NaN",
  "JSON value": "JSON-Wert",
});

const formatName = namer({
  email: "E-Mail-Adresse",
  url: "URL",
  uri: "URI",
  uuid: "UUID",
  hostname: "Hostname",
  ip: "IP-Adresse",
  ipv4: "IPv4-Adresse",
  ipv6: "IPv6-Adresse",
  cidr: "CIDR-Bereich",
  date: "Datum",
  time: "Uhrzeit",
  datetime: "Datum mit Uhrzeit",
  duration: "Dauer",
  phone: "Telefonnummer",
  hexcolor: "Hex-Farbe",
  hex: "Hexadezimalwert",
  base64: "Base64-Wert",
  semver: "Versionsnummer",
  jwt: "JWT",
});

const reasons: Reasons = {
  precision: "Hat zu viele Ziffern, um genau gelesen zu werden",
  ambiguous_number: "Die Zahl muss mit Dezimalpunkt und ohne Trennzeichen geschrieben sein",
  ambiguous_date: "Das Datum muss die Form JJJJ-MM-TT haben",
  no_time_zone: "Die Zeitzone fehlt",
  repeated: "Darf nur einmal angegeben werden",
  conflict: "Wurde in zwei Formen angegeben, die sich widersprechen",
  encoding: "Muss UTF-8-Text sein",
  comma_list: "Der Name muss für jedes Element wiederholt werden, ohne Kommas",
  space_before_time: "Vor der Uhrzeit muss ein T statt eines Leerzeichens stehen",
  date_form: "Das Datum muss die Form JJJJ-MM-TT haben",
  offset_form: "Der Zeitversatz muss die Form +HH:MM haben",
};

const jsonCauses: Record<JSONCause, string> = {
  empty_text: "leerer Text",
  unexpected_end: "vorzeitiges Ende",
  several_values: "mehrere Werte",
  comment: "Kommentar",
  trailing_comma: "Komma am Ende",
  extra_comma: "überzähliges Komma",
  missing_comma: "fehlendes Komma",
  missing_colon: "fehlender Doppelpunkt",
  missing_value: "fehlender Wert",
  unmatched_bracket: "Klammer ohne Gegenstück",
  single_quotes: "einfache Anführungszeichen",
  curly_quotes: "typografische Anführungszeichen",
  unquoted_key: "Schlüssel ohne Anführungszeichen",
  unquoted_text: "Text ohne Anführungszeichen",
  unescaped_quote: "nicht maskiertes Anführungszeichen",
  invalid_escape: "ungültige Escape-Sequenz",
  line_break_in_string: "Zeilenumbruch in einer Zeichenkette",
  control_character: "Steuerzeichen",
  invisible_character: "unsichtbares Zeichen",
  misspelled_keyword: "true, false oder null falsch geschrieben",
  NaN_or_Infinity: "NaN oder Infinity",
  decimal_comma: "Dezimalkomma",
  invalid_number: "ungültige Zahl",
  HTML_or_XML: "HTML oder XML",
  code_fence: "Markdown-Codeblock",
  value_on_several_lines: "Wert über mehrere Zeilen",
};

function bound(origin: Origin, relation: string, limit: number | string): string {
  const isOne = limit === 1;
  const amount = `${relation} ${limit}`;
  if (origin === "number" || origin === "bigint") return `Muss ${amount} sein`;
  if (origin === "string") return `Muss ${amount} Zeichen haben`;
  if (origin === "file") return `Muss ${amount} Byte haben`;
  if (origin === "object") return `Muss ${amount} ${isOne ? "Feld" : "Felder"} haben`;
  return `Muss ${amount} ${isOne ? "Element" : "Elemente"} haben`;
}

/** The German messages. They are model-translated. */
const de: Messages = {
  invalid_type: ({ expected, received }) =>
    expected === "integer"
      ? "Muss eine ganze Zahl sein"
      : `Erwartet: ${typeName(expected)}, erhalten: ${typeName(received)}`,
  missing_property: () => "Pflichtfeld",
  unrecognized_keys: ({ keys, suggestion }) =>
    `${keys.length === 1 ? "Unbekannter" : "Unbekannte"} Schlüssel: ${list(keys.map(quote))}${suggestion === undefined ? "" : `; gemeint ist vielleicht ${quote(suggestion)}`}`,
  too_small: ({ origin, minimum, inclusive, exact }) => {
    if (origin === "date") return `Darf nicht vor ${minimum} liegen`;
    return bound(origin, exact ? "genau" : inclusive ? "mindestens" : "größer als", minimum);
  },
  too_big: ({ origin, maximum, inclusive, exact }) => {
    if (origin === "date") return `Darf nicht nach ${maximum} liegen`;
    return bound(origin, exact ? "genau" : inclusive ? "höchstens" : "kleiner als", maximum);
  },
  not_multiple_of: ({ multipleOf }) => `Muss ein Vielfaches von ${multipleOf} sein`,
  not_finite: () => "Muss eine endliche Zahl sein",
  not_unique: () => "Darf kein Element doppelt enthalten",
  not_allowed: () => "Dieser Wert ist nicht erlaubt",
  missing_entry: ({ expected }) =>
    `Muss ${expected === undefined ? "ein passendes Element" : quote(expected)} enthalten`,
  invalid_string: ({ format, expected }) => {
    if (format === "regex") return "Hat nicht das erwartete Format";
    if (format === "uppercase") return "Darf keine Kleinbuchstaben enthalten";
    if (format === "lowercase") return "Darf keine Großbuchstaben enthalten";
    if (format === "startsWith") return `Muss mit ${quote(expected)} beginnen`;
    if (format === "endsWith") return `Muss mit ${quote(expected)} enden`;
    if (format === "includes") return `Muss ${quote(expected)} enthalten`;
    return `Ungültiges Format, erwartet: ${formatName(format)}`;
  },
  invalid_enum_value: ({ options }) => `Muss ${list(options.map(quote), " oder ")} sein`,
  invalid_literal: ({ expected }) => `Muss ${quote(expected)} sein`,
  invalid_union: (issue) => {
    const { types, options } = issue;
    const closest = listClosest(issue, " oder ");
    if (closest) return `Entspricht keiner der Möglichkeiten: ${closest}`;
    return types.length > 1 || options.length > 0
      ? `Erwartet: ${list([...options.map(quote), ...types.map(typeName)], " oder ")}`
      : "Entspricht keiner der erwarteten Formen";
  },
  ambiguous_union: () => "Darf nur einer der erwarteten Formen entsprechen",
  invalid_intersection: () => "Zwei Regeln ergeben verschiedene Werte für dieses Feld",
  invalid_date: () => "Muss ein gültiges Datum sein",
  invalid_mime_type: ({ options }) => `Muss eine Datei vom Typ ${list(options, " oder ")} sein`,
  invalid_json: ({ line, column, cause }) =>
    `Muss gültiges JSON sein${line === undefined ? "" : ` (Zeile ${line}, Spalte ${column})`}${cause ? `: ${jsonCauses[cause]}` : ""}`,
  unreadable: ({ expected, reason, cause }) =>
    cause
      ? reasons[cause]
      : reason === "syntax"
        ? `Lässt sich nicht als ${typeName(expected)} lesen`
        : reasons[reason],
  irreversible: () => "Würde nicht unverändert zurückgelesen",
  too_deep: ({ maximum }) => `Ist mehr als ${maximum} Ebenen tief verschachtelt oder enthält sich selbst`,
  too_complex: ({ cause }) =>
    cause
      ? "Lässt zu viele Lücken in den Listen"
      : "Wiederholt die eigenen Teile zu oft, um geprüft zu werden",
  custom: () => "Ungültiger Wert",
  unanswered: ({ step }) =>
    step === "check"
      ? "Konnte nicht geprüft werden. Bitte erneut versuchen."
      : "Konnte nicht gesendet werden. Bitte erneut versuchen.",
};

export default de;
