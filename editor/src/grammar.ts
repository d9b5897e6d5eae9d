import { TYPE_NAMES } from "../../src/shorthand/syntax/names.ts";

// The colours. Every scope starts with a standard name, so that each theme has a colour for it.

const regex = String.raw;
const scope = (name: string) => ({ name: `${name}.okshape` });
const include = (...rules: string[]) =>
  rules.map((rule) => ({ include: rule.includes("#") ? rule : `#${rule}` }));
const token = (name: string, match: string) => ({ ...scope(name), match });

const LETTER = regex`(?:(?!-->)[^\s|()\[\]<>{},?!="'\\:&*])`;
const WORD = `${LETTER}++`;
const TYPE = `(?:${TYPE_NAMES.join("|").replaceAll(".", regex`\.`)}|[rR]ecord(?=\\s*<))(?!${LETTER})`;
const KEYWORD = `(?:true|false|null|undefined)(?!${LETTER})`;
const NUMBER = regex`-?\d+(?:\.\d+)?(?:e[+-]?\d+)?(?!${LETTER})`;
/** Quotes inside the string may be escaped. */
const QUOTED = regex`\\?".*?"|\\?'.*?'`;
const BAR = regex`\s*\|\s*`;

const operator = scope("keyword.operator");

/** A whole string is one match, so that nothing half typed inside it can colour the rest of the file. */
const string = (quote: string, kind: string, inside: string, end: string) => ({
  match: regex`(?<=[:\[]|^)\s*((${quote})((?:\\.|${inside})*+)(${end}))`,
  captures: {
    1: scope(`string.${kind}`),
    2: scope("punctuation.definition.string.begin"),
    3: { patterns: include("conditional", "lastMessage", "type") },
    4: scope("punctuation.definition.string.end"),
  },
});

const message = (end: string) => ({
  match: `(-->)(.*?)(?=${end})`,
  captures: { 1: operator, 2: scope("string.unquoted.message") },
});

const shorthand = {
  conditional: {
    patterns: [
      {
        begin: regex`(?<![\w|=-])when(?=[\s(!])`,
        beginCaptures: { 0: scope("keyword.control") },
        end: regex`(?=\*\?)`,
        patterns: include("condition"),
      },
      {
        begin: regex`\*\?`,
        end: ":",
        captures: { 0: scope("keyword.control") },
        patterns: [...include("conditional"), message(" : |$"), ...include("type")],
      },
    ],
  },
  lastMessage: message("$"),
  condition: {
    patterns: [
      {
        begin: regex`\.(\$\w*)\s*\(`,
        beginCaptures: { 1: scope("support.function") },
        end: regex`\)|(?=\*\?)`,
        patterns: include("literal"),
      },
      {
        match: regex`([!<>]?=|[<>])\s*(${QUOTED}|(?:${LETTER}|:)*)`,
        captures: { 1: scope("keyword.operator.comparison"), 2: { patterns: include("literal") } },
      },
      token("keyword.operator.logical", regex`&&|\|\||!`),
      token("variable.other.property", regex`${QUOTED}|(?:(?!\.)${LETTER})+`),
    ],
  },
  type: {
    patterns: [
      token("string.regexp", regex`(?<=\()\s*/(?>\\\\.|\[[^\]]*\]|.)+?/[a-z]*(?=\))`),
      { match: regex`(=)\s*(${WORD})?`, captures: { 1: operator, 2: { patterns: include("literal") } } },
      // Where one bare word of a union is no type, all of them are literals.
      {
        match: `(?=(?:${WORD}${BAR})*(?!${TYPE}|${KEYWORD}|${NUMBER})${WORD})${WORD}(?:${BAR}${WORD})+`,
        captures: { 0: { patterns: [token("keyword.operator", regex`\|`), ...include("literal")] } },
      },
      token("support.type.primitive", TYPE),
      token("keyword.operator", regex`[|?!]|\[\]`),
      ...include("literal"),
    ],
  },
  literal: {
    patterns: [
      token("constant.language", KEYWORD),
      token("constant.numeric", NUMBER),
      token("variable.other.enummember", `${QUOTED}|${WORD}`),
    ],
  },
};

/** Only a field's own string is shorthand. Any other expression goes back to TypeScript's grammar. */
const definition = {
  object: {
    begin: regex`\{`,
    end: regex`\}|(?=\))`,
    captures: { 0: scope("punctuation.definition.block") },
    patterns: [
      ...include("source.ts#comment"),
      {
        begin: regex`(?:([\w$]+)|("(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'))\s*(:)`,
        beginCaptures: {
          1: scope("meta.object-literal.key"),
          2: scope("string.quoted"),
          3: scope("punctuation.separator.key-value"),
        },
        end: regex`(?=[,})])|^(?=\s*(?:[\w$]+|"[^"]*"|'[^']*')\s*:)`,
        patterns: include("value"),
      },
      ...include("source.ts#object-member"),
    ],
  },
  value: {
    patterns: [
      string('"', "quoted.double", regex`[^"\\\n]`, '"|$'),
      string("'", "quoted.single", regex`[^'\\\n]`, "'|$"),
      string("`", "template", "[^`\\\\$]|\\$(?!\\{)", "`"),
      { begin: regex`(?<=[:\[]|^)\s*(?=\{)`, end: regex`(?<=\})|(?=\))`, patterns: include("object") },
      { begin: regex`(?<=[:\[]|^)\s*\[`, end: regex`\]|(?=[})])`, patterns: include("value") },
      // The colon of `a ? b : c` starts no field.
      { begin: regex`(?=\?)`, end: regex`(?=[,})\]])`, patterns: include("source.ts#expression") },
      ...include("source.ts#expressionWithoutIdentifiers", "source.ts#identifiers"),
    ],
  },
};

/** A TextMate grammar that is injected into TypeScript's and JavaScript's. */
export const grammar: object = {
  scopeName: "okshape.injection",
  injectionSelector: "L:source -comment -string",
  patterns: [
    {
      begin: regex`(?<![\w$])(?<!new )(?<!function )(Interface)\s*\((?=\s*(?:\{|$))`,
      beginCaptures: { 1: scope("entity.name.function") },
      end: regex`\)`,
      patterns: [
        { begin: regex`\s*(?=\{)`, end: regex`(?<=\})|(?=\))`, patterns: include("object") },
        ...include("source.ts#expression"),
      ],
    },
  ],
  repository: { ...definition, ...shorthand },
};
