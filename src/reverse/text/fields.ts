import type { PathKey } from "../../issues/issue.ts";
import { FAILED, type ParseContext } from "../../parse/context.ts";
import { isBlob } from "../../values.ts";
import { keysOf, refuse, type Trail } from "../trail.ts";

import { eachPart, isList, joined, textOf } from "./values.ts";

/** The form or the query that is being written. */
interface Outgoing {
  /** Adds one field, or says that it would not arrive as it is. */
  add(name: string, value: string | Blob): boolean;
  readonly listSeparator?: unknown;
}

/** `lines[0][qty]`, as OpenAPI's `deepObject` has it. A key with a bracket can only follow a dot. */
const nameBelow = (name: string, key: string): string =>
  key.includes("]") ? `${name}.${key}` : `${name}[${key}]`;

/** The values that a list sends under its own name. There are none if its items need indexes to keep their places. */
function listedValues(list: Iterable<unknown>, { listSeparator }: Outgoing): unknown[] | undefined {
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
function addFields(root: unknown, fields: Outgoing, context: ParseContext): boolean {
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
  const add: Outgoing["add"] = (name, sent) => {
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
  const add: Outgoing["add"] = (name, sent) => {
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
