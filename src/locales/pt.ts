import type { JSONCause, Origin } from "../issues/issue.ts";
import { list, listClosest, type Messages, quote, type Reasons } from "./catalogue.ts";
import { namer } from "./namer.ts";

const typeName = namer({
  string: "texto",
  number: "número",
  integer: "número inteiro",
  bigint: "BigInt",
  boolean: "booleano",
  date: "data",
  datetime: "data e hora",
  array: "lista",
  object: "objeto",
  set: "conjunto",
  map: "mapa",
  file: "arquivo",
  function: "função",
  symbol: "símbolo",
  promise: "Promise",
  nan: "NaN",
  "JSON value": "valor JSON",
});

const formatName = namer({
  email: "e-mail",
  url: "URL",
  uri: "URI",
  uuid: "UUID",
  hostname: "nome de host",
  ip: "endereço IP",
  ipv4: "endereço IPv4",
  ipv6: "endereço IPv6",
  cidr: "intervalo CIDR",
  date: "data",
  time: "hora",
  datetime: "data e hora",
  duration: "duração",
  phone: "número de telefone",
  hexcolor: "cor hexadecimal",
  hex: "valor hexadecimal",
  base64: "valor em base64",
  semver: "número de versão",
  jwt: "JWT",
});

const reasons: Reasons = {
  precision: "Tem dígitos demais para ser lido com exatidão",
  ambiguous_number: "Escreva o número com ponto decimal e sem separadores",
  ambiguous_date: "Escreva a data como AAAA-MM-DD",
  no_time_zone: "Falta o fuso horário",
  repeated: "Só pode ser informado uma vez",
  conflict: "Foi informado de duas formas incompatíveis",
  encoding: "Deve ser texto em UTF-8",
  comma_list: "Repita o nome para cada item, sem vírgulas",
  space_before_time: "Escreva um T, e não um espaço, antes da hora",
  date_form: "Escreva a data como AAAA-MM-DD",
  offset_form: "Escreva a diferença de fuso como +HH:MM",
};

const jsonCauses: Record<JSONCause, string> = {
  empty_text: "texto vazio",
  unexpected_end: "fim inesperado",
  several_values: "vários valores",
  comment: "comentário",
  trailing_comma: "vírgula final",
  extra_comma: "vírgula a mais",
  missing_comma: "falta uma vírgula",
  missing_colon: "faltam os dois-pontos",
  missing_value: "falta um valor",
  unmatched_bracket: "colchete ou chave sem par",
  single_quotes: "aspas simples",
  curly_quotes: "aspas tipográficas",
  unquoted_key: "chave sem aspas",
  unquoted_text: "texto sem aspas",
  unescaped_quote: "aspas sem escape",
  invalid_escape: "sequência de escape inválida",
  line_break_in_string: "quebra de linha em um texto",
  control_character: "caractere de controle",
  invisible_character: "caractere invisível",
  misspelled_keyword: "true, false ou null mal escrito",
  NaN_or_Infinity: "NaN ou Infinity",
  decimal_comma: "vírgula decimal",
  invalid_number: "número inválido",
  HTML_or_XML: "HTML ou XML",
  code_fence: "bloco de código Markdown",
  value_on_several_lines: "valor em várias linhas",
};

function bound(origin: Origin, relation: string, limit: number | string): string {
  const isOne = limit === 1;
  const amount = `${relation} ${limit}`;
  if (origin === "number" || origin === "bigint") return `Deve ser ${amount}`;
  if (origin === "string") return `Deve ter ${amount} ${isOne ? "caractere" : "caracteres"}`;
  if (origin === "file") return `Deve ter ${amount} ${isOne ? "byte" : "bytes"}`;
  if (origin === "object") return `Deve ter ${amount} ${isOne ? "campo" : "campos"}`;
  return `Deve ter ${amount} ${isOne ? "item" : "itens"}`;
}

/** The Brazilian Portuguese messages. They are model-translated. */
const pt: Messages = {
  invalid_type: ({ expected, received }) =>
    expected === "integer"
      ? "Deve ser um número inteiro"
      : `Esperado: ${typeName(expected)}, recebido: ${typeName(received)}`,
  missing_property: () => "Obrigatório",
  unrecognized_keys: ({ keys, suggestion }) =>
    `${keys.length === 1 ? "Chave desconhecida" : "Chaves desconhecidas"}: ${list(keys.map(quote))}${suggestion === undefined ? "" : `; talvez quisesse dizer ${quote(suggestion)}`}`,
  too_small: ({ origin, minimum, inclusive, exact }) => {
    if (origin === "date") return `Não pode ser anterior a ${minimum}`;
    return bound(origin, exact ? "exatamente" : inclusive ? "no mínimo" : "maior que", minimum);
  },
  too_big: ({ origin, maximum, inclusive, exact }) => {
    if (origin === "date") return `Não pode ser posterior a ${maximum}`;
    return bound(origin, exact ? "exatamente" : inclusive ? "no máximo" : "menor que", maximum);
  },
  not_multiple_of: ({ multipleOf }) => `Deve ser múltiplo de ${multipleOf}`,
  not_finite: () => "Deve ser um número finito",
  not_unique: () => "Não pode ter itens repetidos",
  not_allowed: () => "Este valor não é permitido",
  missing_entry: ({ expected }) =>
    `Deve conter ${expected === undefined ? "um item correspondente" : quote(expected)}`,
  invalid_string: ({ format, expected }) => {
    if (format === "regex") return "Não está no formato esperado";
    if (format === "uppercase") return "Deve estar em maiúsculas";
    if (format === "lowercase") return "Deve estar em minúsculas";
    if (format === "startsWith") return `Deve começar com ${quote(expected)}`;
    if (format === "endsWith") return `Deve terminar com ${quote(expected)}`;
    if (format === "includes") return `Deve incluir ${quote(expected)}`;
    return `Formato de ${formatName(format)} inválido`;
  },
  invalid_enum_value: ({ options }) => `Deve ser ${list(options.map(quote), " ou ")}`,
  invalid_literal: ({ expected }) => `Deve ser ${quote(expected)}`,
  invalid_union: (issue) => {
    const { types, options } = issue;
    const closest = listClosest(issue, " ou ");
    if (closest) return `Não corresponde a nenhuma opção: ${closest}`;
    return types.length > 1 || options.length > 0
      ? `Esperado: ${list([...options.map(quote), ...types.map(typeName)], " ou ")}`
      : "Não corresponde a nenhuma das formas esperadas";
  },
  ambiguous_union: () => "Deve corresponder a apenas uma das formas esperadas",
  invalid_intersection: () => "Duas regras dão valores diferentes para este campo",
  invalid_date: () => "Deve ser uma data válida",
  invalid_mime_type: ({ options }) => `Deve ser um arquivo do tipo ${list(options, " ou ")}`,
  invalid_json: ({ line, column, cause }) =>
    `Deve ser um JSON válido${line === undefined ? "" : ` (linha ${line}, coluna ${column})`}${cause ? `: ${jsonCauses[cause]}` : ""}`,
  unreadable: ({ expected, reason, cause }) =>
    cause
      ? reasons[cause]
      : reason === "syntax"
        ? `Não pode ser lido como ${typeName(expected)}`
        : reasons[reason],
  irreversible: () => "Não seria lido de volta da mesma forma",
  too_deep: ({ maximum }) => `Tem mais de ${maximum} níveis de aninhamento ou contém a si mesmo`,
  too_complex: ({ cause }) =>
    cause ? "Deixa lacunas demais nas listas" : "Repete as próprias partes vezes demais para ser verificado",
  custom: () => "Valor inválido",
  unanswered: ({ step }) =>
    step === "check"
      ? "Não foi possível verificar. Tente novamente."
      : "Não foi possível enviar. Tente novamente.",
};

export default pt;
