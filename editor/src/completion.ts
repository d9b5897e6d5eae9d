import { parsePath } from "../../src/shorthand/syntax/condition.ts";
import { parseDefinition } from "../../src/shorthand/syntax/definition.ts";
import { isBare, writeLiteral } from "../../src/shorthand/syntax/literal.ts";
import { Unexpected } from "../../src/shorthand/syntax/mistake.ts";
import { isTextName } from "../../src/shorthand/syntax/names.ts";
import { choicesOf, type Outline } from "../../src/shorthand/syntax/outline.ts";
import { Scanner } from "../../src/shorthand/syntax/scanner.ts";
import type { Span } from "../../src/shorthand/syntax/tree.ts";
import { METHODS, TYPES } from "./glossary.ts";
import { covers, follow, type Source, type Text, textAt, treeOf, type Value } from "./source.ts";

export const TRIGGERS: readonly string[] = ['"', "'", ":", "|", "=", "(", ".", "$"];

export interface Completion {
  readonly label: string;
  readonly kind: "type" | "keyword" | "field" | "method" | "value";
  readonly detail: string;
  /** What to insert. With `isSnippet`, `${1:name}` in it is a place for the user to fill in. */
  readonly text: string;
  readonly isSnippet: boolean;
  /** What it replaces. */
  readonly span: Span;
}

type Offer = Omit<Completion, "span">;

const plain = (kind: Offer["kind"], label: string, detail = "", text = label): Offer => ({
  label,
  kind,
  detail,
  text,
  isSnippet: false,
});

/** In a form, `‹name›` is a place for the user to fill in. */
function snippet(kind: Offer["kind"], label: string, detail: string, form: string): Offer {
  let places = 0;
  const text = form.replaceAll("$", "\\$").replace(/‹(\w+)›/g, (_, name) => `\${${++places}:${name}}`);
  return { label, kind, detail, text, isSnippet: true };
}

const TYPE_OFFERS = [
  ...Object.entries(TYPES).map(([name, meaning]) => plain("type", name, meaning)),
  snippet("type", "record", "an object with any keys", "record<‹string›, ‹any›>"),
];
const WHEN = snippet(
  "keyword",
  "when",
  "a type that depends on other fields",
  "when ‹condition› *? ‹then› : ‹else›",
);
const KEYWORD_OFFERS = ["true", "false", "null"].map((word) => plain("value", word));

/** What the parser wants next, if the text is right so far but not finished. */
function expectedAfter(text: string): string | undefined {
  try {
    parseDefinition(text);
    return undefined;
  } catch (error) {
    return error instanceof Unexpected && error.span.end === text.length ? error.expected : undefined;
  }
}

/** The value that the path at the end of a text leads to. */
function valueAtEnd(text: string, { field }: Text): Value {
  const written = /(?:\[[^\]]*\]|[^\s|&!()])*$/.exec(text.trimEnd())?.[0] ?? "";
  try {
    const keys = parsePath(new Scanner(written)).map(({ key }) => key);
    return field && follow(field.holder, keys).value;
  } catch {
    return undefined;
  }
}

function fieldOffers(group: Value, own: Text): Offer[] {
  const members = group?.kind === "group" ? [...group.members.values()] : [];
  return members
    .filter((member) => member !== own.field?.member)
    .map(({ name, value }) => {
      const detail = value?.kind === "text" ? value.literal.value : "";
      return plain("field", name, detail, isBare(name) ? name : `[${JSON.stringify(name)}]`);
    });
}

function methodOffers(hasArguments: boolean): Offer[] {
  return Object.entries(METHODS).map(([name, { meaning, takes }]) => {
    const call = hasArguments ? "" : `(${takes.map((argument) => `‹${argument}›`)})`;
    return snippet("method", `$${name}`, meaning, `$${name}${call}`);
  });
}

const valuesOf = (outline: Outline): unknown[] =>
  choicesOf(outline).flatMap((choice) => {
    if (choice.kind === "literal") return choice.value === undefined ? [] : [choice.value];
    if (choice.kind === "named") return choice.name.startsWith("bool") ? [true, false] : [];
    return choice.kind === "array" ? valuesOf(choice.item) : [];
  });

/** In a condition, the values that the field on the left can hold. */
function valueOffers(before: string, text: Text): Offer[] {
  const tree = treeOf(valueAtEnd(before.replace(/(?:!?=|\.\$\w+\([^()]*)\s*$/, ""), text));
  const values = tree && /\S\s*(?:!?=|[(,])\s*$/.test(before) ? [...new Set(valuesOf(tree))] : [];
  return values.length > 0 ? values.map((value) => plain("value", writeLiteral(value))) : KEYWORD_OFFERS;
}

function rangeOffers(before: string, after: string): Offer[] {
  const name = /([\w.]+|\])\s*\($/.exec(before)?.[1];
  if (!name) return [];
  const forms = { "‹min›,‹max›": "from and to", "‹min›,": "at least", ",‹max›": "at most" };
  return Object.entries({ ...forms, ...(isTextName(name) && { "/‹pattern›/": "a regex" }) }).map(
    ([form, detail]) =>
      snippet("value", form.replace(/[‹›]/g, ""), detail, after.startsWith(")") ? form : `${form})`),
  );
}

function offersAt(before: string, after: string, text: Text): Offer[] {
  switch (expectedAfter(before)) {
    case "a type":
      return text.field && /(?:^|\*\?|:)\s*$/.test(before) ? [...TYPE_OFFERS, WHEN] : TYPE_OFFERS;
    case "a field's name":
      if (!before.endsWith(".")) return fieldOffers(text.field?.holder, text);
      return [
        ...fieldOffers(valueAtEnd(before.slice(0, -1), text), text),
        ...methodOffers(after.startsWith("(")),
      ];
    case "a value":
      return valueOffers(before, text);
    case "a range":
      return rangeOffers(before, after);
    default:
      return [];
  }
}

/** What can be written at an offset. The library's parser says what it expects there. */
export function complete(source: Source, offset: number): Completion[] {
  const gap = source.gaps.find((span) => covers(span, offset));
  if (gap) {
    const [lead, span] = [offset === gap.start ? " " : "", { start: offset, end: offset }];
    return [...TYPE_OFFERS, WHEN].map((offer) => ({ ...offer, text: `${lead}"${offer.text}"`, span }));
  }
  const text = textAt(source, offset);
  if (!text) return [];
  const { literal } = text;
  const { value } = literal;
  const cursor = literal.inValue(offset);
  const startOf = (word: RegExp): number => value.slice(0, cursor).search(word);
  // A dot is a part of a type's name, as in url.https, but ends a step of a path.
  const dotted = startOf(/[\w.]*$/);
  const start = expectedAfter(value.slice(0, dotted)) === "a type" ? dotted : startOf(/[\p{L}\d_$-]*$/u);
  const end = cursor + value.slice(cursor).search(/[^\p{L}\d_]|$/u);
  return offersAt(value.slice(0, start), value.slice(end), text).map((offer) => {
    // A name in brackets takes the place of the dot before it.
    const from = offer.text.startsWith("[") && value[start - 1] === "." ? start - 1 : start;
    const written = offer.isSnippet ? offer.text : literal.escape(offer.text);
    return { ...offer, text: written, span: literal.inFile({ start: from, end }) };
  });
}
