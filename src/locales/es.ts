import type { JSONCause, Origin } from "../issues/issue.ts";
import { list, listClosest, type Messages, quote, type Reasons } from "./catalogue.ts";
import { namer } from "./namer.ts";

const typeName = namer({
  string: "texto",
  number: "número",
  integer: "número entero",
  bigint: "BigInt",
  boolean: "booleano",
  date: "fecha",
  datetime: "fecha y hora",
  array: "lista",
  object: "objeto",
  set: "conjunto",
  map: "mapa",
  file: "archivo",
  function: "función",
  symbol: "símbolo",
  promise: "Promise",
  nan: "NaN",
  "JSON value": "valor JSON",
});

const formatName = namer({
  email: "correo electrónico",
  url: "URL",
  uri: "URI",
  uuid: "UUID",
  hostname: "nombre de host",
  ip: "dirección IP",
  ipv4: "dirección IPv4",
  ipv6: "dirección IPv6",
  cidr: "rango CIDR",
  date: "fecha",
  time: "hora",
  datetime: "fecha y hora",
  duration: "duración",
  phone: "número de teléfono",
  hexcolor: "color hexadecimal",
  hex: "valor hexadecimal",
  base64: "valor en base64",
  semver: "número de versión",
  jwt: "JWT",
});

const reasons: Reasons = {
  precision: "Tiene demasiados dígitos para leerse con exactitud",
  ambiguous_number: "Escriba el número con punto decimal y sin separadores",
  ambiguous_date: "Escriba la fecha como AAAA-MM-DD",
  no_time_zone: "Falta la zona horaria",
  repeated: "Solo puede indicarse una vez",
  conflict: "Se indicó de dos formas incompatibles",
  encoding: "Debe ser texto en UTF-8",
  comma_list: "Repita el nombre para cada elemento, sin comas",
  space_before_time: "Escriba una T, y no un espacio, antes de la hora",
  date_form: "Escriba la fecha como AAAA-MM-DD",
  offset_form: "Escriba el desfase horario como +HH:MM",
};

const jsonCauses: Record<JSONCause, string> = {
  empty_text: "texto vacío",
  unexpected_end: "final inesperado",
  several_values: "varios valores",
  comment: "comentario",
  trailing_comma: "coma final",
  extra_comma: "coma de más",
  missing_comma: "falta una coma",
  missing_colon: "faltan los dos puntos",
  missing_value: "falta un valor",
  unmatched_bracket: "corchete o llave sin pareja",
  single_quotes: "comillas simples",
  curly_quotes: "comillas tipográficas",
  unquoted_key: "clave sin comillas",
  unquoted_text: "texto sin comillas",
  unescaped_quote: "comilla sin escapar",
  invalid_escape: "secuencia de escape no válida",
  line_break_in_string: "salto de línea en una cadena",
  control_character: "carácter de control",
  invisible_character: "carácter invisible",
  misspelled_keyword: "true, false o null mal escrito",
  NaN_or_Infinity: "NaN o Infinity",
  decimal_comma: "coma decimal",
  invalid_number: "número no válido",
  HTML_or_XML: "HTML o XML",
  code_fence: "bloque de código de Markdown",
  value_on_several_lines: "valor repartido en varias líneas",
};

function bound(origin: Origin, relation: string, limit: number | string): string {
  const isOne = limit === 1;
  const amount = `${relation} ${limit}`;
  if (origin === "number" || origin === "bigint") return `Debe ser ${amount}`;
  if (origin === "string") return `Debe tener ${amount} ${isOne ? "carácter" : "caracteres"}`;
  if (origin === "file") return `Debe tener ${amount} ${isOne ? "byte" : "bytes"}`;
  if (origin === "object") return `Debe tener ${amount} ${isOne ? "campo" : "campos"}`;
  return `Debe tener ${amount} ${isOne ? "elemento" : "elementos"}`;
}

/** The Spanish messages. They are model-translated. */
const es: Messages = {
  invalid_type: ({ expected, received }) =>
    expected === "integer"
      ? "Debe ser un número entero"
      : `Se esperaba ${typeName(expected)}, se recibió ${typeName(received)}`,
  missing_property: () => "Obligatorio",
  unrecognized_keys: ({ keys, suggestion }) =>
    `${keys.length === 1 ? "Clave desconocida" : "Claves desconocidas"}: ${list(keys.map(quote))}${suggestion === undefined ? "" : `; quizá quería decir ${quote(suggestion)}`}`,
  too_small: ({ origin, minimum, inclusive, exact }) => {
    if (origin === "date") return `No puede ser anterior a ${minimum}`;
    return bound(origin, exact ? "exactamente" : inclusive ? "como mínimo" : "mayor que", minimum);
  },
  too_big: ({ origin, maximum, inclusive, exact }) => {
    if (origin === "date") return `No puede ser posterior a ${maximum}`;
    return bound(origin, exact ? "exactamente" : inclusive ? "como máximo" : "menor que", maximum);
  },
  not_multiple_of: ({ multipleOf }) => `Debe ser múltiplo de ${multipleOf}`,
  not_finite: () => "Debe ser un número finito",
  not_unique: () => "No puede tener elementos repetidos",
  not_allowed: () => "Este valor no está permitido",
  missing_entry: ({ expected }) =>
    `Debe contener ${expected === undefined ? "un elemento que coincida" : quote(expected)}`,
  invalid_string: ({ format, expected }) => {
    if (format === "regex") return "No tiene el formato esperado";
    if (format === "uppercase") return "Debe estar en mayúsculas";
    if (format === "lowercase") return "Debe estar en minúsculas";
    if (format === "startsWith") return `Debe empezar por ${quote(expected)}`;
    if (format === "endsWith") return `Debe terminar en ${quote(expected)}`;
    if (format === "includes") return `Debe incluir ${quote(expected)}`;
    return `Formato de ${formatName(format)} no válido`;
  },
  invalid_enum_value: ({ options }) => `Debe ser ${list(options.map(quote), " o ")}`,
  invalid_literal: ({ expected }) => `Debe ser ${quote(expected)}`,
  invalid_union: (issue) => {
    const { types, options } = issue;
    const closest = listClosest(issue, " o ");
    if (closest) return `No coincide con ninguna opción: ${closest}`;
    return types.length > 1 || options.length > 0
      ? `Se esperaba ${list([...options.map(quote), ...types.map(typeName)], " o ")}`
      : "No coincide con ninguna de las formas esperadas";
  },
  ambiguous_union: () => "Debe coincidir con solo una de las formas esperadas",
  invalid_intersection: () => "Dos reglas dan valores distintos para este campo",
  invalid_date: () => "Debe ser una fecha válida",
  invalid_mime_type: ({ options }) => `Debe ser un archivo de tipo ${list(options, " o ")}`,
  invalid_json: ({ line, column, cause }) =>
    `Debe ser JSON válido${line === undefined ? "" : ` (línea ${line}, columna ${column})`}${cause ? `: ${jsonCauses[cause]}` : ""}`,
  unreadable: ({ expected, reason, cause }) =>
    cause
      ? reasons[cause]
      : reason === "syntax"
        ? `No se puede leer como ${typeName(expected)}`
        : reasons[reason],
  irreversible: () => "No se volvería a leer igual",
  too_deep: ({ maximum }) => `Tiene más de ${maximum} niveles de anidación o se contiene a sí mismo`,
  too_complex: ({ cause }) =>
    cause
      ? "Deja demasiados huecos en sus listas"
      : "Repite sus propias partes demasiadas veces para comprobarse",
  custom: () => "Valor no válido",
  unanswered: ({ step }) =>
    step === "check" ? "No se pudo comprobar. Inténtelo de nuevo." : "No se pudo enviar. Inténtelo de nuevo.",
};

export default es;
