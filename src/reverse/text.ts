import type { PathKey } from "../issues/issue.ts";
import { isKind } from "../kinds/classes.ts";
import { FAILED, type ParseContext } from "../parse/context.ts";
import { kindOf, type SchemaNode } from "../schema/node.ts";
import { isBlob, isDate, isMap, isPlainObject, isSet, writeField } from "../values.ts";
import { demandJSON, jsonAsText } from "./json.ts";
import { keysOf, refuse, type Trail } from "./trail.ts";

// These writers go by the value alone. Whether its schema reads the text back the same is checked afterwards.

/** The text of a single value, and nothing for any other. */
function textOf(value: unknown): string | undefined {
  if (isDate(value)) return value.toJSON() ?? undefined;
  const isSingle = /^(string|number|bigint|boolean)$/.test(typeof value) || value instanceof URLSearchParams;
  return isSingle ? `${value}` : undefined;
}

const isList = (value: unknown): value is unknown[] | Set<unknown> => Array.isArray(value) || isSet(value);

function joined(items: readonly unknown[], separator: string): unknown {
  try {
    return items.join(separator);
  } catch {
    // It is too long for a string.
    return FAILED;
  }
}

/** Visits the parts of a list, an object or a Map, within the parse's limits. Says whether the value is one. */
function eachPart(
  value: unknown,
  context: ParseContext,
  visit: (key: unknown, part: unknown) => void,
): boolean {
  let parts: [unknown, unknown][];
  if (isList(value))
    parts = Object.values(isSet(value) ? [...value] : value).map((item, index) => [index, item]);
  else if (isMap(value)) parts = [...value];
  else if (isPlainObject(value)) parts = Object.entries(value);
  else return false;
  context.enter(value);
  context.spend(value, parts.length);
  for (const [key, part] of parts) if (!context.isFull) visit(key, part);
  context.depth--;
  return true;
}

/** What sets a form and a query apart. */
interface Fields {
  /** Adds one field, or says that it would not arrive as it is. */
  add(name: string, value: string | Blob): boolean;
  readonly listSeparator?: unknown;
}

/** `lines[0][qty]`, as OpenAPI's `deepObject` has it. A key with a bracket can only follow a dot. */
const nameBelow = (name: string, key: string): string =>
  key.includes("]") ? `${name}.${key}` : `${name}[${key}]`;

/** The values that a list sends under its own name. There are none if its items need indexes to keep their places. */
function listedValues(list: Iterable<unknown>, { listSeparator }: Fields): unknown[] | undefined {
  const values: unknown[] = [];
  for (const item of list) {
    const text = textOf(item);
    const isWhole =
      typeof listSeparator === "string" ? text && !text.includes(listSeparator) : text || isBlob(item);
    if (!isWhole) return undefined;
    values.push(text ?? item);
  }
  if (typeof listSeparator !== "string" || values.length === 0) return values;
  const text = joined(values, listSeparator);
  return text === FAILED ? undefined : [text];
}

/** Adds a field for each single value in a group, and says whether it could. */
function addFields(root: unknown, fields: Fields, context: ParseContext): boolean {
  const mark = context.findings.length;
  const add = (name: string | undefined, value: unknown, before: Trail): void => {
    if (value === undefined) return;
    const sent = value === null ? "" : isBlob(value) ? value : textOf(value);
    const listed = isList(value) && name !== undefined ? listedValues(value, fields) : undefined;
    const addPart = (key: unknown, part: unknown): void => {
      const text = textOf(key) ?? "";
      const step: PathKey = typeof key === "number" ? key : text;
      add(name === undefined ? text : nameBelow(name, text), part, { key: step, before });
    };
    const addListed = (key: unknown, part: unknown): void => add(name, part, { key: Number(key), before });
    if (listed) context.spend(value as object, listed.length); // It is a list.
    const isWritten =
      sent === undefined
        ? eachPart(listed ?? value, context, listed ? addListed : addPart)
        : name !== undefined && fields.add(name, sent);
    if (!isWritten) refuse(value, context, keysOf(before));
  };
  add(undefined, root, undefined);
  return context.findings.length === mark;
}

export function asQuery(value: unknown, context: ParseContext, listSeparator: unknown): unknown {
  const query = new URLSearchParams();
  const add: Fields["add"] = (name, sent) => {
    if (typeof sent === "string") query.append(name, sent);
    return typeof sent === "string";
  };
  return addFields(value, { add, listSeparator }, context) ? query : FAILED;
}

/** A multipart body has every line break as CR LF, and some servers drop a byte order mark that comes first. */
const CHANGED_IN_TEXT = /\r(?!\n)|(?<!\r)\n|^\ufeff/;
/** It escapes these in a name, and servers differ on whether they undo that. */
const ESCAPED_IN_NAME = /["\\\r\n]|%(?:22|0a|0d)|^$|^\ufeff/i;

export function asForm(value: unknown, context: ParseContext): unknown {
  const form = new FormData();
  const add: Fields["add"] = (name, sent) => {
    form.append(name, sent);
    const isChanged =
      typeof sent === "string"
        ? CHANGED_IN_TEXT.test(sent)
        : ESCAPED_IN_NAME.test(Reflect.get(sent, "name") ?? "");
    // A lone surrogate has no UTF-8, and not every runtime's FormData shows that before it is sent.
    return !isChanged && !ESCAPED_IN_NAME.test(name) && !/\p{Cs}/u.test(`${name} ${sent}`);
  };
  return addFields(value, { add }, context) ? form : FAILED;
}

/** A value as `wire.json` would read it. What has no such form stays as it is. */
export function asJSON(value: unknown, context: ParseContext): unknown {
  const copy = isPlainObject(value) ? {} : [];
  const addPart = (key: unknown, part: unknown): void => {
    if (Array.isArray(copy)) (copy as unknown[]).push(asJSON(isMap(value) ? [key, part] : part, context));
    else writeField(copy, `${key}`, asJSON(part, context));
  };
  if (eachPart(value, context, addPart)) return copy;
  return typeof value === "object" || typeof value === "bigint" ? (textOf(value) ?? value) : value;
}

/** The schemas to which one hands its own value. */
function layersOf(root: SchemaNode): SchemaNode[] {
  const layers = new Set([root]);
  for (const layer of layers)
    for (const { schema, slot } of layer._children()) if (slot === "same") layers.add(schema);
  return [...layers];
}

const isJSONKind = (schema: SchemaNode): boolean =>
  layersOf(schema).some((layer) => kindOf(layer).name === "json");

/** Whether a variable is an `s.json()` or a list of those, in which even a string has quotes. */
function holdsJSON(group: SchemaNode, name: string, value: unknown): boolean {
  if (!isKind(group, "object", "record")) return false;
  const field = isKind(group, "record")
    ? group.value
    : Object.hasOwn(group.shape, name)
      ? group.shape[name]
      : group._rest;
  if (typeof field !== "object") return false;
  const listsJSON = (layer: SchemaNode): boolean =>
    layer._children().some(({ schema, slot }) => slot === "part" && isJSONKind(schema));
  return isJSONKind(field) || (isList(value) && layersOf(field).some(listsJSON));
}

/** Whether text keeps its meaning as an item between commas. */
const fitsBetweenCommas = (text: string | undefined): boolean =>
  text !== undefined && text !== "" && text === text.trim() && !/,|^\[/.test(text);

function variableOf(value: unknown, isJSON: boolean, context: ParseContext): unknown {
  const text = isJSON ? undefined : value === null ? "" : textOf(value);
  if (text !== undefined) return text;
  const json = demandJSON(asJSON(value, context), context);
  if (json === FAILED) return FAILED;
  const items = !isJSON && isList(value) && Array.isArray(json) ? json.map(textOf) : [];
  return items.length > 0 && items.every(fitsBetweenCommas) ? joined(items, ",") : jsonAsText(json);
}

/** Makes the function that writes the variables of a schema. */
export function variablesWriter(source: SchemaNode): (value: unknown, context: ParseContext) => unknown {
  const groups = layersOf(source);
  return (value, context) => {
    const mark = context.findings.length;
    const variables = {};
    const add = (key: unknown, part: unknown): void => {
      if (part === undefined) return;
      const name = textOf(key) ?? "";
      const isJSON = groups.some((group) => holdsJSON(group, name, part));
      const before = context.findings.length;
      const text = variableOf(part, isJSON, context);
      if (context.findings.length > before) context.prefix(before, [name]);
      // A process keeps its variables as UTF-8 that ends at a zero byte.
      else if (typeof text !== "string" || /[\0\p{Cs}]/u.test(text)) refuse(part, context, [name]);
      writeField(variables, name, text);
    };
    if (value !== undefined && !eachPart(value, context, add)) refuse(value, context);
    return context.findings.length > mark ? FAILED : variables;
  };
}
