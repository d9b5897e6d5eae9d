import { demandFlag, demandOptions } from "../definition-error.ts";
import { issue, tooBig, type ValidationIssue } from "../issues/issue.ts";
import { demandLimit, PARSE_OPTIONS, type ParseOptions } from "../parse/settings.ts";
import type { Result } from "../result.ts";
import { demandSchema, type SchemaNode } from "../schema/node.ts";
import { notText } from "../wire/bytes.ts";
import { fromJSONValue } from "../wire/text/exact.ts";
import { Exact, Faults, Reading } from "../wire/text/reading.ts";
import { ChunkDecoder, NOT_TEXT } from "./decoder.ts";
import { DEFAULT_MAX_BYTES } from "./limit.ts";
import { type Line, LineSplitter, LONE_BRACKET } from "./lines.ts";
import { parseRecord, refuse, unlessEmpty } from "./record-results.ts";
import type { Soon } from "./steps.ts";
import { unpacking } from "./unpacking.ts";

/** Options of `ndjson`. */
export interface NdjsonOptions extends ParseOptions {
  /** The most bytes that a line may take as UTF-8, without its ending. Defaults to 16 MiB. */
  maxLineBytes?: number | undefined;
  /** Lets a bigint read a bare integer, exactly, as in `wire.jsonText`. */
  bigints?: boolean | undefined;
}

/** The Result of one line, with its number. The first line is 1, and blank lines count. */
export type LineResult<Data> = Result<Data> & { readonly line: number };

/** Says why a line is not JSON. */
function explain(text: string, { list: [fault] }: Faults, line: number): ValidationIssue {
  if (text.includes(NOT_TEXT)) return notText();
  // The line was read without its indent, in which a byte order mark takes no column.
  const indent = text.length - text.trimStart().length - Number(text.startsWith("\ufeff"));
  const found = issue("invalid_json", { line, column: (fault?.issue.column ?? 1) + indent });
  if (fault?.issue.cause) found.cause = fault.issue.cause;
  if (LONE_BRACKET.test(text)) found.cause = "value_on_several_lines";
  return found;
}

const numbered = ({ ok, data, error }: Result<unknown>, line: number): LineResult<unknown> =>
  ok ? { ok, data, line } : { ok, error, line };

/**
 * A web stream from the bytes or text of JSON Lines to Results. Each line is read as by `wire.jsonText`.
 * A bad line is an Err, and the stream goes on.
 */
export function ndjson<Source extends SchemaNode>(
  schema: Source,
  options: NdjsonOptions = {},
): TransformStream<Uint8Array | ArrayBuffer | string, LineResult<Source["_output"]>> {
  const known = { maxLineBytes: true, bigints: true, ...PARSE_OPTIONS } as const;
  const { maxLineBytes = DEFAULT_MAX_BYTES, bigints, ...rest } = demandOptions("ndjson", options, known);
  demandFlag("bigints", bigints);
  const revived = fromJSONValue(demandSchema(schema), bigints);
  const reading = Reading.of(revived, { bigints });
  const parseOptions = unlessEmpty(rest);
  const decoder = new ChunkDecoder();
  const splitter = new LineSplitter(demandLimit("maxLineBytes", maxLineBytes));
  let lastLine = 0;

  /** The Result of a line, or nothing for a blank one. */
  function judge(text: Line, line: number): Soon<Result<unknown>> | undefined {
    if (text === undefined) return refuse(text, tooBig("file", maxLineBytes), parseOptions);
    // Only a line that does not start as a record usually does can be blank, or follow a byte order mark.
    const json = text.startsWith("{") ? text : text.trim();
    if (json === "") return undefined;
    const value = reading.read(json);
    if (value instanceof Faults) return refuse(text, explain(text, value, line), parseOptions);
    if (value instanceof Exact) return parseRecord(value.schema, value.value, parseOptions, line);
    return parseRecord(revived, value, parseOptions, line);
  }

  function* resultsOf(lines: readonly Line[]): Iterator<Soon<LineResult<unknown>>> {
    for (const text of lines) {
      const line = ++lastLine;
      const result = judge(text, line);
      if (result instanceof Promise) yield result.then((late) => numbered(late, line));
      else if (result) yield numbered(result, line);
    }
  }

  return unpacking(
    (chunk) => resultsOf(splitter.split(decoder.decode(chunk))),
    () => resultsOf(splitter.split(`${decoder.finish()}\n`)),
  );
}
