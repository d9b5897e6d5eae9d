import type { Schema } from "../base/schema.ts";
import type { ParseContext } from "../core/context.ts";
import { invalidType, issue } from "../core/issue.ts";
import type { SchemaNode } from "../core/node.ts";
import { fromJSON } from "./json.ts";
import { type Read, withReader } from "./reader.ts";
import { WireSchema } from "./rebuild.ts";

/** Decodes UTF-8, or UTF-16 that starts with a byte order mark. Returns nothing for bytes that are neither. */
function decode(source: ArrayBuffer | ArrayBufferView): string | undefined {
  try {
    const bytes = ArrayBuffer.isView(source)
      ? new Uint8Array(source.buffer, source.byteOffset, source.byteLength)
      : new Uint8Array(source);
    const mark = ((bytes[0] ?? 0) << 8) | (bytes[1] ?? 0);
    const encoding = mark === 0xfffe ? "utf-16le" : mark === 0xfeff ? "utf-16be" : "utf-8";
    // JSON starts with ASCII, so an early zero byte is UTF-16 or UTF-32 that came without its mark.
    const text = new TextDecoder(encoding, { fatal: true }).decode(bytes);
    return text.slice(0, 2).includes("\0") ? undefined : text;
  } catch {
    return undefined;
  }
}

/** Finds what people add to JSON by mistake: a comment, NaN, a single quote, a code fence or a last comma. */
function findStray(text: string): number | undefined {
  const token = /["\\]|true|false|null|,[ \t\r\n]*[\]}]|[^ \t\r\n\d{}[\]:,.eE+-]/g;
  let isInString = false;
  for (let found = token.exec(text); found; found = token.exec(text)) {
    if (found[0] === '"') isInString = !isInString;
    else if (isInString) token.lastIndex += found[0] === "\\" ? 1 : 0;
    else if (!/^(true|false|null)$/.test(found[0])) return found.index;
  }
  return undefined;
}

/** Finds where a syntax error is. Engines word this differently, and some do not say. */
function placeOf(error: unknown, text: string): { line?: number; column?: number } {
  const message = error instanceof Error ? error.message : "";
  const [, line, column] = /at line (\d+) column (\d+) of the JSON data$/.exec(message) ?? [];
  if (line) return { line: Number(line), column: Number(column) };
  const isAtEnd = /^(Unexpected end of JSON|JSON Parse error: Unexpected EOF)/.test(message);
  const position = isAtEnd
    ? text.length
    : (/at position (\d+)( \(line[^)]*\))?$/.exec(message)?.[1] ?? findStray(text));
  if (position === undefined) return {};
  const lines = text.slice(0, Number(position)).split(/\r\n?|\n/);
  return { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1 };
}

/** Parses JSON text. A syntax error is one issue, which never quotes the text. */
export function parseJSON(text: string, context: ParseContext): unknown {
  try {
    return JSON.parse(text);
  } catch (error) {
    return context.fail(issue("invalid_json", placeOf(error, text)), text);
  }
}

const isBytes = (value: unknown): value is ArrayBuffer | ArrayBufferView =>
  ArrayBuffer.isView(value) || Object.prototype.toString.call(value) === "[object ArrayBuffer]";

const readText: Read = (raw, context) => {
  if (typeof raw === "string") return parseJSON(raw.replace(/^\ufeff/, ""), context);
  if (!isBytes(raw)) return context.fail(invalidType("string", raw), raw);
  const text = decode(raw);
  if (text !== undefined) return parseJSON(text, context);
  return context.fail(issue("unreadable", { expected: "JSON", reason: "encoding" }), raw);
};

/** Reads JSON text, or its bytes in UTF-8 or in UTF-16 with a byte order mark, as `json` would once parsed. */
export function jsonText<Source extends SchemaNode>(
  schema: Source,
): Schema<Source["_output"], string | Uint8Array | ArrayBuffer> {
  return new WireSchema(schema, (source) =>
    withReader(fromJSON(source), readText, () => [{ type: "string" }, { type: "object", name: "bytes" }]),
  );
}
