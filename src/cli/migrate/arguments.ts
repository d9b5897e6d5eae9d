// Rewrites one argument of a call, for each sort of parameter that the tables name.

import { ts } from "ts-morph";
import { type Draft, shortNameOf, Untranslatable } from "./draft.ts";
import { after, before, type Edit, removeFrom, replace, splice } from "./edits.ts";
import { allowsUndefined, kindOf, layersOf } from "./mapping/conditions.ts";
import { needsAlways } from "./mapping/refinements.ts";
import type { Parameter } from "./mapping/spelling.ts";
import { keyOf, quoteOf } from "./syntax.ts";

type Rewrite = (given: ts.Expression, draft: Draft) => void;

function refuse({ use }: Draft, what: string): never {
  throw new Untranslatable(`okshape's ${shortNameOf(use)} does not take ${what}`);
}

const isText = (node: ts.Node, { use: { types } }: Draft): boolean =>
  types.optionsOf(types.typeOf(node)).every(({ flags }) => flags & ts.TypeFlags.StringLike);

/** Whether a value is text, or a function that gives text and asks for nothing. */
function isMessage(node: ts.Node, draft: Draft): boolean {
  const [signature] = draft.use.types.typeOf(node).getCallSignatures();
  if (!signature) return isText(node, draft);
  return signature.parameters.length === 0 && !!(signature.getReturnType().flags & ts.TypeFlags.StringLike);
}

interface Entry {
  readonly key: string;
  readonly property: ts.PropertyAssignment | ts.ShorthandPropertyAssignment;
  readonly value: ts.Expression;
}

/** The entries of an object that is written out in place, and has only these keys. */
function entriesOf(given: ts.Expression, draft: Draft, known?: readonly string[]): Entry[] {
  if (!ts.isObjectLiteralExpression(given)) refuse(draft, "options that are not written out in place");
  return given.properties.map((property) => {
    const key = keyOf(property);
    if (
      key === undefined ||
      !(ts.isPropertyAssignment(property) || ts.isShorthandPropertyAssignment(property))
    )
      refuse(draft, "options that are not written out in place");
    if (known && !known.includes(key)) refuse(draft, `the option ${key}`);
    return { key, property, value: ts.isPropertyAssignment(property) ? property.initializer : property.name };
  });
}

const MESSAGE_KEYS = ["message", "error"];

/** The message of Zod 3's `errorMap: () => ({ message })`, or else the value itself. */
function messageIn({ key, value }: Entry, draft: Draft): ts.Expression {
  if (key === "errorMap" && ts.isArrowFunction(value) && ts.isParenthesizedExpression(value.body)) {
    const [entry] = entriesOf(value.body.expression, draft, ["message"]);
    const isFixed = entry && (value.parameters.length === 0 || ts.isStringLiteralLike(entry.value));
    if (isFixed) return entry.value;
  }
  return isMessage(value, draft) ? value : refuse(draft, "a function of Zod's issue as a message");
}

/** Keeps the known options, and makes the message among them an argument of its own. */
function options(given: ts.Expression, draft: Draft, known: readonly string[]): void {
  if (isText(given, draft)) return;
  const entries = entriesOf(given, draft, [...known, ...MESSAGE_KEYS]);
  const message = entries.find(({ key }) => MESSAGE_KEYS.includes(key));
  const kept = entries.filter((entry) => entry !== message);
  if (kept.some(({ key, value }) => key === "precision" && !ts.isNumericLiteral(value)))
    refuse(draft, "this precision");
  if (entries.length === 0) draft.dropped.push(given);
  if (!message) return;
  const rest = kept.length > 0 ? `{ ${kept.map(({ property }) => property.getText()).join(", ")} }, ` : "";
  const text = messageIn(message, draft);
  const file = given.getSourceFile();
  draft.edits.push(
    splice(file, given.getStart(), text.getStart(), rest),
    splice(file, text.end, given.end, ""),
  );
}

const error: Rewrite = (given, draft) => {
  draft.dropped.push(given);
  if (isText(given, draft)) {
    draft.suffix += `.error(${given.getText()})`;
    return;
  }
  const known = [...MESSAGE_KEYS, "errorMap", "required_error", "invalid_type_error", "description"];
  const texts = new Map(
    entriesOf(given, draft, known).map((entry) => [entry.key, messageIn(entry, draft).getText()]),
  );
  const absent = texts.get("required_error");
  const wrong = ["error", "message", "errorMap", "invalid_type_error"]
    .map((key) => texts.get(key))
    .find(Boolean);
  const quote = quoteOf(given.getSourceFile());
  const message =
    absent && wrong
      ? `(_, { code }) => (code === ${quote}missing_property${quote} ? ${absent} : ${wrong})`
      : (absent ?? wrong);
  if (message) draft.suffix += `.error(${message})`;
  if (absent || texts.has("invalid_type_error")) draft.differences.push([given, "message"]);
  if (texts.has("description")) draft.suffix += `.describe(${texts.get("description")})`;
};

const mask: Rewrite = (given, draft) => {
  const entries = entriesOf(given, draft);
  if (entries.length === 0 || entries.some(({ value }) => value.kind !== ts.SyntaxKind.TrueKeyword))
    refuse(draft, "a mask that is empty, or has a value other than true");
  const file = given.getSourceFile();
  const quote = quoteOf(file);
  for (const { key, property } of entries) {
    const isQuoted = ts.isStringLiteral(property.name);
    draft.edits.push(replace(property, isQuoted ? property.name.getText() : quote + key + quote));
  }
  // Keys on lines of their own keep those lines.
  const [, opening = "", closing = ""] = /^(\{ ?).*?((?<=\S) ?\}|\})$/s.exec(given.getText()) ?? [];
  draft.edits.push(
    splice(file, given.getStart(), given.getStart() + opening.length, ""),
    splice(file, given.end - closing.length, given.end, ""),
  );
};

function rename({ property }: Entry, key: string): Edit {
  return ts.isPropertyAssignment(property) ? replace(property.name, key) : before(property, `${key}: `);
}

const ALWAYS = "{ always: true }";

const report: Rewrite = (given, draft) => {
  const isAlways = needsAlways(draft.use);
  if (isText(given, draft)) {
    if (isAlways) draft.edits.push(before(given, "{ message: "), after(given, ", always: true }"));
    return;
  }
  const entries = entriesOf(given, draft, [...MESSAGE_KEYS, "path", "params", "abort"]);
  for (const entry of entries.filter(({ key }) => MESSAGE_KEYS.includes(key))) {
    messageIn(entry, draft);
    if (entry.key === "error") draft.edits.push(rename(entry, "message"));
  }
  const last = entries.findLast(({ key }) => key !== "abort");
  if (isAlways) draft.edits.push(last ? after(last.property, ", always: true") : replace(given, ALWAYS));
  if (last || !isAlways) dropKeys(given, entries, ["abort"], draft);
};

function dropKeys(given: ts.Expression, entries: Entry[], keys: readonly string[], draft: Draft): void {
  const dropped = entries.filter(({ key }) => keys.includes(key)).map(({ property }) => property);
  if (ts.isObjectLiteralExpression(given)) draft.edits.push(...removeFrom(given.properties, dropped));
}

const issue: Rewrite = (given, draft) => {
  if (!ts.isObjectLiteralExpression(given) || given.properties.some(ts.isSpreadAssignment)) return;
  const entries = entriesOf(given, draft);
  // Any issue ends the chain here, and none holds the input.
  dropKeys(given, entries, ["fatal", "continue", "input"], draft);
  for (const entry of entries) if (entry.key === "type") draft.edits.push(rename(entry, "origin"));
  if (!entries.some(({ key }) => key === "message")) draft.differences.push([given, "issues"]);
};

/**
 * Before 4.6, Zod lets the key of an `unknown` be absent, and we do not. From then on it wants the key of an
 * `undefined` to be there, and we do not.
 */
const shape: Rewrite = (given, draft) => {
  const { edits, differences } = draft;
  const { types, release } = draft.use;
  const doubtful = release.isEarly ? /^(any|unknown)$/ : /^(undefined|void|literal)$/;
  for (const field of types.typeOf(given).getProperties()) {
    // This is how the compiler names a key that is a symbol.
    if (field.name.startsWith("__@")) refuse(draft, "a symbol as a key");
    const type = types.checker.getTypeOfSymbol(field);
    const kinds = layersOf(types, type).map(kindOf);
    if (!kinds.some((kind) => doubtful.test(kind)) || !allowsUndefined(types, type, "_input")) continue;
    if (kinds.some((kind) => /^(optional|default|catch)$/.test(kind))) continue;
    const property = field.valueDeclaration;
    const value =
      property?.parent === given && ts.isPropertyAssignment(property) ? property.initializer : undefined;
    // Only in Zod 3 is such a key optional in the object's type too.
    if (value && release.major === 3 && !kinds.includes("effects") && ts.isLeftHandSideExpression(value))
      edits.push({ ...after(value, ".optional()"), rank: value.parent.getWidth() });
    else differences.push([value ?? given, "absent"]);
  }
};

const REWRITES: Readonly<Record<Extract<Parameter, string>, Rewrite>> = {
  value: () => {},
  message: (given, draft) => options(given, draft, []),
  fallback: (given, draft) => {
    const signatures = draft.use.types.typeOf(given).getCallSignatures();
    if (signatures.some(({ parameters }) => parameters.length > 0)) refuse(draft, "a function of the error");
  },
  settings: (given, draft) => {
    entriesOf(given, draft, ["path", "reportInput", "jitless"]);
    draft.dropped.push(given);
    draft.differences.push([given, "settings"]);
  },
  rest: (given, draft) => {
    const { types, call } = draft.use;
    if (types.sortOf(types.typeOf(given)) !== "schema") return error(given, draft);
    draft.edits.push(
      splice(given.getSourceFile(), call?.arguments[0]?.end ?? 0, given.getStart(), ").rest("),
    );
  },
  error,
  mask,
  report,
  issue,
  shape,
};

/** Rewrites the arguments of a call. */
export function rewriteArguments(
  call: ts.CallExpression,
  parameters: readonly Parameter[],
  draft: Draft,
): void {
  for (const [index, given] of call.arguments.entries()) {
    const parameter = parameters[index];
    if (parameter === undefined || ts.isSpreadElement(given)) refuse(draft, "these arguments");
    if (typeof parameter === "string") REWRITES[parameter](given, draft);
    else options(given, draft, parameter);
  }
  const last = call.arguments.at(-1);
  // The rank puts it behind all that the last argument's own translation adds.
  if (last && parameters[call.arguments.length] === "report" && needsAlways(draft.use))
    draft.edits.push({ ...after(last, `, ${ALWAYS}`), rank: call.getWidth() });
  draft.edits.push(...removeFrom(call.arguments, draft.dropped));
}
