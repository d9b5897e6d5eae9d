import type { JSONCause, Origin } from "../issues/issue.ts";
import { list, listClosest, type Messages, quote, type Reasons } from "./catalogue.ts";
import { namer } from "./namer.ts";

const typeName = namer({
  string: "texte",
  number: "nombre",
  integer: "nombre entier",
  bigint: "BigInt",
  boolean: "booléen",
  date: "date",
  datetime: "date et heure",
  array: "liste",
  object: "objet",
  set: "ensemble",
  map: "dictionnaire",
  file: "fichier",
  function: "fonction",
  symbol: "symbole",
  promise: "Promise",
  nan: "NaN",
  "JSON value": "valeur JSON",
});

const formatName = namer({
  email: "adresse e-mail",
  url: "URL",
  uri: "URI",
  uuid: "UUID",
  hostname: "nom d’hôte",
  ip: "adresse IP",
  ipv4: "adresse IPv4",
  ipv6: "adresse IPv6",
  cidr: "plage CIDR",
  date: "date",
  time: "heure",
  datetime: "date et heure",
  duration: "durée",
  phone: "numéro de téléphone",
  hexcolor: "couleur hexadécimale",
  hex: "valeur hexadécimale",
  base64: "valeur en base64",
  semver: "numéro de version",
  jwt: "JWT",
});

const reasons: Reasons = {
  precision: "Comporte trop de chiffres pour une lecture exacte",
  ambiguous_number: "Écrivez le nombre avec un point décimal et sans séparateurs",
  ambiguous_date: "Écrivez la date sous la forme AAAA-MM-JJ",
  no_time_zone: "Il manque le fuseau horaire",
  repeated: "Ne doit figurer qu’une seule fois",
  conflict: "Figure sous deux formes incompatibles",
  encoding: "Doit être du texte en UTF-8",
  comma_list: "Répétez le nom pour chaque élément, sans virgules",
  space_before_time: "Écrivez un T, et non une espace, avant l’heure",
  date_form: "Écrivez la date sous la forme AAAA-MM-JJ",
  offset_form: "Écrivez le décalage horaire sous la forme +HH:MM",
};

const jsonCauses: Record<JSONCause, string> = {
  empty_text: "texte vide",
  unexpected_end: "fin prématurée",
  several_values: "plusieurs valeurs",
  comment: "commentaire",
  trailing_comma: "virgule finale",
  extra_comma: "virgule en trop",
  missing_comma: "virgule manquante",
  missing_colon: "deux-points manquant",
  missing_value: "valeur manquante",
  unmatched_bracket: "crochet ou accolade sans correspondance",
  single_quotes: "guillemets simples",
  curly_quotes: "guillemets typographiques",
  unquoted_key: "clé sans guillemets",
  unquoted_text: "texte sans guillemets",
  unescaped_quote: "guillemet non échappé",
  invalid_escape: "séquence d’échappement invalide",
  line_break_in_string: "saut de ligne dans une chaîne",
  control_character: "caractère de contrôle",
  invisible_character: "caractère invisible",
  misspelled_keyword: "true, false ou null mal écrit",
  NaN_or_Infinity: "NaN ou Infinity",
  decimal_comma: "virgule décimale",
  invalid_number: "nombre invalide",
  HTML_or_XML: "HTML ou XML",
  code_fence: "bloc de code Markdown",
  value_on_several_lines: "valeur sur plusieurs lignes",
};

function bound(origin: Origin, relation: string, limit: number | string): string {
  const isOne = Number(limit) < 2;
  const amount = `${relation} ${limit}`;
  if (origin === "number" || origin === "bigint") return `Doit valoir ${amount}`;
  if (origin === "string") return `Doit contenir ${amount} ${isOne ? "caractère" : "caractères"}`;
  if (origin === "file") return `Doit contenir ${amount} ${isOne ? "octet" : "octets"}`;
  if (origin === "object") return `Doit contenir ${amount} ${isOne ? "champ" : "champs"}`;
  return `Doit contenir ${amount} ${isOne ? "élément" : "éléments"}`;
}

/** The French messages. They are model-translated. */
const fr: Messages = {
  invalid_type: ({ expected, received }) =>
    expected === "integer"
      ? "Doit être un nombre entier"
      : `Attendu : ${typeName(expected)}, reçu : ${typeName(received)}`,
  missing_property: () => "Obligatoire",
  unrecognized_keys: ({ keys, suggestion }) =>
    `${keys.length === 1 ? "Clé inconnue" : "Clés inconnues"} : ${list(keys.map(quote))}${suggestion === undefined ? "" : ` ; il s’agit peut-être de ${quote(suggestion)}`}`,
  too_small: ({ origin, minimum, inclusive, exact }) => {
    if (origin === "date") return `La date ne doit pas être antérieure à ${minimum}`;
    return bound(origin, exact ? "exactement" : inclusive ? "au moins" : "plus de", minimum);
  },
  too_big: ({ origin, maximum, inclusive, exact }) => {
    if (origin === "date") return `La date ne doit pas être postérieure à ${maximum}`;
    return bound(origin, exact ? "exactement" : inclusive ? "au plus" : "moins de", maximum);
  },
  not_multiple_of: ({ multipleOf }) => `Doit être un multiple de ${multipleOf}`,
  not_finite: () => "Doit être un nombre fini",
  not_unique: () => "Ne doit pas contenir de doublon",
  not_allowed: () => "Cette valeur n’est pas autorisée",
  missing_entry: ({ expected }) =>
    `Doit contenir ${expected === undefined ? "un élément correspondant" : quote(expected)}`,
  invalid_string: ({ format, expected }) => {
    if (format === "regex") return "N’a pas le format attendu";
    if (format === "uppercase") return "Doit être en majuscules";
    if (format === "lowercase") return "Doit être en minuscules";
    if (format === "startsWith") return `Doit commencer par ${quote(expected)}`;
    if (format === "endsWith") return `Doit se terminer par ${quote(expected)}`;
    if (format === "includes") return `Doit contenir ${quote(expected)}`;
    return `Format invalide, attendu : ${formatName(format)}`;
  },
  invalid_enum_value: ({ options }) => `Doit être ${list(options.map(quote), " ou ")}`,
  invalid_literal: ({ expected }) => `Doit être ${quote(expected)}`,
  invalid_union: (issue) => {
    const { types, options } = issue;
    const closest = listClosest(issue, " ou ");
    if (closest) return `Ne correspond à aucune option : ${closest}`;
    return types.length > 1 || options.length > 0
      ? `Attendu : ${list([...options.map(quote), ...types.map(typeName)], " ou ")}`
      : "Ne correspond à aucune des formes attendues";
  },
  ambiguous_union: () => "Doit correspondre à une seule des formes attendues",
  invalid_intersection: () => "Deux règles donnent des valeurs différentes pour ce champ",
  invalid_date: () => "Doit être une date valide",
  invalid_mime_type: ({ options }) => `Doit être un fichier de type ${list(options, " ou ")}`,
  invalid_json: ({ line, column, cause }) =>
    `Doit être du JSON valide${line === undefined ? "" : ` (ligne ${line}, colonne ${column})`}${cause ? ` : ${jsonCauses[cause]}` : ""}`,
  unreadable: ({ expected, reason, cause }) =>
    cause
      ? reasons[cause]
      : reason === "syntax"
        ? `Valeur illisible, attendu : ${typeName(expected)}`
        : reasons[reason],
  irreversible: () => "Ne serait pas relu à l’identique",
  too_deep: ({ maximum }) => `Dépasse ${maximum} niveaux d’imbrication ou se contient soi-même`,
  too_complex: ({ cause }) =>
    cause
      ? "Laisse trop de trous dans ses listes"
      : "Répète trop souvent ses propres parties pour permettre une vérification",
  custom: () => "Valeur invalide",
  unanswered: ({ step }) =>
    step === "check"
      ? "Vérification impossible. Veuillez réessayer."
      : "Envoi impossible. Veuillez réessayer.",
};

export default fr;
