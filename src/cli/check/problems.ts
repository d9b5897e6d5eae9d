import { Buffer } from "node:buffer";
import type { JSONCause, ValidationIssue } from "../../issues/issue.ts";
import { ChunkDecoder, NOT_TEXT } from "../../live/decoder.ts";
import { type Line, LineSplitter, LONE_BRACKET } from "../../live/lines.ts";
import type { Soon } from "../../live/steps.ts";
import { showIssue } from "../../locales/catalogue.ts";
import { settingsFor } from "../../parse/settings.ts";
import type { Result } from "../../result.ts";
import { parseSoonest } from "../../schema/calls.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { CommandError, reasonOf } from "../errors.ts";

/** Something wrong at one place of a file. */
interface Problem {
  readonly line: number;
  readonly column: number;
  readonly message: string;
}

type Chunks = AsyncIterable<Uint8Array>;

const MEBIBYTE = 1024 * 1024;
/** A value is held whole, as text and as data, and a string cannot be much longer than this. */
const LARGEST_JSON_FILE = 256 * MEBIBYTE;
const LONGEST_LINE = 16 * MEBIBYTE;
/** How many problems may wait to be printed. */
const BATCH = 1000;

/** A syntax error's own message repeats its position, which in JSON Lines is not even the file's. */
function messageOf(issue: ValidationIssue, lineText: string | undefined): string {
  if (issue.code !== "invalid_json" || issue.path.length > 0) return showIssue(issue);
  const isIndented = lineText !== undefined && LONE_BRACKET.test(lineText);
  const cause = isIndented ? "value_on_several_lines" : (issue.cause as JSONCause | undefined); // The code says which sort of cause it is.
  const message = settingsFor(undefined).messages.invalid_json({ cause });
  const mayBeLines = lineText === undefined && cause === "several_values";
  return mayBeLines ? `${message}. For JSON Lines, pass --lines` : message;
}

/** The problems of one value, in the order of the text. `lineText` is given for a line of JSON Lines. */
function problemsOf({ error }: Result<unknown>, firstLine: number, lineText?: string): Problem[] {
  if (!error) return [];
  const problems = error.issues
    .map((issue) => ({
      line: firstLine + (issue.line ?? 1) - 1,
      column: issue.column ?? 1,
      message: messageOf(issue, lineText),
    }))
    .sort((one, other) => one.line - other.line || one.column - other.column);
  const last = problems.at(-1);
  return error.truncated && last ? [...problems, { ...last, message: "There may be more issues" }] : problems;
}

const ruleThrew = (error: unknown, where = ""): CommandError =>
  new CommandError(`a rule of the schema threw${where}: ${reasonOf(error)}`);

/** The problems of a file that is one JSON value. */
export async function* problemsInJSON(chunks: Chunks, schema: SchemaNode): AsyncGenerator<Problem[]> {
  const pieces: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of chunks) {
    size += chunk.length;
    if (size > LARGEST_JSON_FILE)
      throw new CommandError(
        `it is over ${LARGEST_JSON_FILE / MEBIBYTE} MiB. Only JSON Lines (--lines) may be larger`,
      );
    pieces.push(chunk);
  }
  try {
    yield problemsOf(await parseSoonest(schema, Buffer.concat(pieces.splice(0)), undefined), 1);
  } catch (error) {
    throw ruleThrew(error);
  }
}

async function* linesOf(chunks: Chunks): AsyncGenerator<Line[]> {
  const decoder = new ChunkDecoder();
  const splitter = new LineSplitter(LONGEST_LINE);
  for await (const chunk of chunks) yield splitter.split(decoder.decode(chunk));
  yield splitter.split(`${decoder.finish()}\n`);
}

function problemsOfLine(text: Line, line: number, schema: SchemaNode): Soon<Problem[]> {
  const refusal = (message: string): Problem[] => [{ line, column: 1, message }];
  if (text === undefined) return refusal(`The line is over ${LONGEST_LINE / MEBIBYTE} MiB`);
  if (text.trim() === "") return [];
  if (text.includes(NOT_TEXT))
    return refusal(settingsFor(undefined).messages.unreadable({ expected: "JSON", reason: "encoding" }));
  const result = parseSoonest(schema, text, undefined);
  return result instanceof Promise
    ? result.then((late) => problemsOf(late, line, text))
    : problemsOf(result, line, text);
}

/** The problems of a JSON Lines file, a few at a time. It reads on only when it is asked for more. */
export async function* problemsInLines(chunks: Chunks, schema: SchemaNode): AsyncGenerator<Problem[]> {
  const waiting: Problem[] = [];
  let line = 0;
  for await (const lines of linesOf(chunks)) {
    for (const text of lines) {
      try {
        const found = problemsOfLine(text, ++line, schema);
        for (const problem of found instanceof Promise ? await found : found) waiting.push(problem);
      } catch (error) {
        yield waiting;
        throw ruleThrew(error, ` at line ${line}`);
      }
      if (waiting.length >= BATCH) yield waiting.splice(0);
    }
    yield waiting.splice(0);
  }
}
