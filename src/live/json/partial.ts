import { demandOptions } from "../../definition-error.ts";
import { tooBig } from "../../issues/issue.ts";
import {
  DEFAULT_MAX_DEPTH,
  demandLimit,
  PARSE_OPTIONS,
  type ParseOptions,
  settingsFor,
} from "../../parse/settings.ts";
import type { Result } from "../../result.ts";
import { parseSoonest } from "../../schema/calls.ts";
import { demandSchema, type SchemaNode } from "../../schema/node.ts";
import { notText } from "../../wire/bytes.ts";
import { DEFAULT_MAX_BYTES } from "../limit.ts";
import { refuse, unlessEmpty } from "../record-results.ts";
import type { Soon } from "../steps.ts";
import { expectationOf } from "./expect.ts";
import type { ChunkReader } from "./from-chunks.ts";
import { PartialBuilder } from "./partial-builder.ts";
import type { PartialUpdate } from "./partial-types.ts";
import { type JSONStream, relay } from "./relay.ts";
import { schemasFor } from "./text-schema.ts";
import { Transcript } from "./transcript.ts";

/** Options of `jsonPartial`. */
export interface JSONPartialOptions extends ParseOptions {
  /** The most bytes that the whole answer may take. Text counts as UTF-8. Defaults to 16 MiB. */
  maxBytes?: number | undefined;
}

// Each partial needs new copies of the containers that are still open. For a long list, one after every chunk would
// take time in proportion to the square of its length. So a large copy waits until enough text has come to pay for it.
const FREE_COST = 1024;
const COST_PER_CHARACTER = 64;

type Update = PartialUpdate<unknown>;

const finished = (result: Result<unknown>): Update => ({ done: true, result });

class PartialReader implements ChunkReader<Update> {
  refusal: Error | undefined = undefined;
  private readonly schema: SchemaNode;
  private readonly transcript: Transcript;
  private readonly builder: PartialBuilder;
  private state: "reading" | "ending" | "done" = "reading";
  /** How costly a partial the text since the last one has paid for. */
  private allowance = FREE_COST;

  constructor(
    schema: SchemaNode,
    private readonly maxBytes: number,
    private readonly options: ParseOptions | undefined,
  ) {
    const { text, value } = schemasFor(schema);
    this.schema = text;
    this.transcript = new Transcript(maxBytes);
    // A late tag has the levels below it read again, on the stack.
    const deepest = Math.min(settingsFor(options).maxDepth, DEFAULT_MAX_DEPTH);
    this.builder = new PartialBuilder(expectationOf(value), deepest);
  }

  take(chunk: unknown): void {
    const piece = this.transcript.add(chunk);
    this.builder.read(piece);
    this.allowance += piece.length * COST_PER_CHARACTER;
    if (this.transcript.isTooBig) this.end();
  }

  end(): void {
    this.builder.read(this.transcript.finish());
    if (!this.transcript.isTooBig) this.builder.finish();
    this.state = "ending";
    this.allowance = Infinity;
  }

  next(): Soon<Update> | undefined {
    const { builder, transcript, options } = this;
    if (builder.hasChanged && builder.cost <= this.allowance) {
      this.allowance = FREE_COST;
      return { done: false, partial: builder.snapshot() };
    }
    if (this.state !== "ending") return undefined;
    this.state = "done";
    if (transcript.isTooBig) {
      const result = refuse(undefined, tooBig("file", this.maxBytes), options);
      this.refusal = result.error;
      return finished(result);
    }
    const { whole } = transcript;
    if (whole === undefined) return finished(refuse(undefined, notText(), options));
    const result = parseSoonest(this.schema, whole, options);
    return result instanceof Promise ? result.then(finished) : finished(result);
  }
}

/**
 * A web stream from the bytes or text of one JSON value, such as a model's answer, to what can be shown of it so
 * far. The last update has the Result that `wire.jsonText` gives for the whole text.
 *
 * @example for await (const { partial } of answer.pipeThrough(jsonPartial(Recipe))) if (partial) show(partial);
 */
export function jsonPartial<Source extends SchemaNode>(
  schema: Source,
  options: JSONPartialOptions = {},
): JSONStream<PartialUpdate<Source["_output"]>> {
  const known = { maxBytes: true, ...PARSE_OPTIONS } as const;
  const { maxBytes = DEFAULT_MAX_BYTES, ...rest } = demandOptions("jsonPartial", options, known);
  const parseOptions = unlessEmpty(rest);
  const reader = new PartialReader(demandSchema(schema), demandLimit("maxBytes", maxBytes), parseOptions);
  return relay(reader as ChunkReader<PartialUpdate<Source["_output"]>>); // It shows only what the schema would give.
}
