import { parseSoonest } from "../base/parse.ts";
import { ParseContext } from "../core/context.ts";
import { issue, tooBig, type ValidationIssue } from "../core/issue.ts";
import { demandSchema, type SchemaNode } from "../core/node.ts";
import type { Result } from "../core/result.ts";
import { type ParseOptions, settingsFor } from "../core/settings.ts";
import { fromJSON } from "../wire/json.ts";
import { placeOfSyntaxError } from "../wire/json-syntax.ts";
import { ChunkDecoder, NOT_TEXT } from "./decoder.ts";
import { demandLimit } from "./limit.ts";
import { type Line, LineSplitter } from "./lines.ts";

/** A web stream from values to their Results, in the same order. */
export function validateStream<Source extends SchemaNode>(
  schema: Source,
  options?: ParseOptions,
): TransformStream<unknown, Result<Source["_output"]>> {
  demandSchema(schema);
  return new TransformStream({
    transform(value, controller) {
      const result = parseSoonest(schema, value, options);
      return result instanceof Promise
        ? result.then((late) => controller.enqueue(late))
        : controller.enqueue(result);
    },
  });
}

/** Options of `ndjson`. */
export interface NdjsonOptions extends ParseOptions {
  /** The most bytes that a line may take as UTF-8, without its ending. Defaults to 16 MiB. */
  maxLineBytes?: number | undefined;
}

/** The Result of one line, with its number. The first line is 1, and blank lines count. */
export type LineResult<Data> = Result<Data> & { readonly line: number };

const BLANK = Symbol("blank");
const BROKEN = Symbol("broken");

/** Only a line that does not start as a record usually does can be blank, or follow a byte order mark. */
function readLine(text: string): unknown {
  const json = text.startsWith("{") ? text : text.trim();
  if (json === "") return BLANK;
  try {
    return JSON.parse(json);
  } catch {
    return BROKEN;
  }
}

/** Says why a line is not JSON. */
function explain(text: Line, line: number, maxLineBytes: number): ValidationIssue {
  if (text === undefined) return tooBig("file", maxLineBytes);
  if (text.includes(NOT_TEXT)) return issue("unreadable", { expected: "JSON", reason: "encoding" });
  return issue("invalid_json", { ...placeOfSyntaxError(text.replace(/^\ufeff/, "")), line });
}

function refuse(text: Line, found: ValidationIssue, options: ParseOptions | undefined): Result<never> {
  const context = new ParseContext(settingsFor(options));
  context.fail(found, text);
  return context.toErr();
}

/**
 * A web stream from the bytes or text of JSON Lines to Results. Each line is read as `wire.json` reads a
 * value. A bad line is an Err, and the stream goes on.
 */
export function ndjson<Source extends SchemaNode>(
  schema: Source,
  { maxLineBytes = 16 * 1024 * 1024, ...rest }: NdjsonOptions = {},
): TransformStream<Uint8Array | ArrayBuffer | string, LineResult<Source["_output"]>> {
  type Controller = TransformStreamDefaultController<LineResult<unknown>>;
  const reading = fromJSON(demandSchema(schema));
  const options = Object.keys(rest).length > 0 ? rest : undefined;
  const decoder = new ChunkDecoder();
  const splitter = new LineSplitter(demandLimit("maxLineBytes", maxLineBytes));
  let line = 0;

  async function pass(chunk: string, controller: Controller): Promise<void> {
    for (const text of splitter.split(chunk)) {
      line++;
      const value = text === undefined ? BROKEN : readLine(text);
      if (value === BLANK) continue;
      const parsed =
        value === BROKEN
          ? refuse(text, explain(text, line, maxLineBytes), options)
          : parseSoonest(reading, value, options);
      const { ok, data, error } = parsed instanceof Promise ? await parsed : parsed;
      controller.enqueue(ok ? { ok, data, line } : { ok, error, line });
    }
  }

  return new TransformStream({
    transform: (chunk, controller) => pass(decoder.decode(chunk), controller),
    flush: (controller) => pass(`${decoder.finish()}\n`, controller),
  });
}
