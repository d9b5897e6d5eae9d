import { demand, demandOptions } from "../../definition-error.ts";
import { type PathKey, tooBig } from "../../issues/issue.ts";
import { demandLimit, PARSE_OPTIONS, type ParseOptions, settingsFor } from "../../parse/settings.ts";
import type { Err, Result } from "../../result.ts";
import { demandSchema, type SchemaNode } from "../../schema/node.ts";
import { DEFAULT_MAX_BYTES } from "../limit.ts";
import { parseRecord, refuse, unlessEmpty } from "../record-results.ts";
import type { Soon } from "../steps.ts";
import type { ChunkReader } from "./from-chunks.ts";
import { DeadEnd, ItemFinder } from "./item-finder.ts";
import { type JSONStream, relay } from "./relay.ts";
import { schemasFor } from "./text-schema.ts";
import { Utf8Converter } from "./utf8.ts";

/** Options of `jsonItems`. */
export interface JSONItemsOptions extends ParseOptions {
  /** The keys and indexes that lead to the array, such as `["data"]`. By default it is the whole document. */
  path?: readonly PathKey[] | undefined;
  /** The most bytes that an item may take as UTF-8. Defaults to 16 MiB. */
  maxItemBytes?: number | undefined;
}

/** The Result of one item, with its index from 0. An Err with no index is about the document, and is the last. */
export type ItemResult<Data> =
  (Result<Data> & { readonly index: number }) | (Err & { readonly index?: undefined });

/** Each open bracket must be remembered. `maxDepth` counts a schema's recursion, so it can only raise this. */
const DEEPEST_NESTING = 100_000;

const numbered = ({ ok, data, error }: Result<unknown>, index: number): ItemResult<unknown> =>
  ok ? { ok, data, index } : { ok, error, index };

class ItemReader implements ChunkReader<ItemResult<unknown>> {
  refusal: Error | undefined = undefined;
  private readonly converter = new Utf8Converter();
  private readonly finder: ItemFinder;
  private count = 0;

  constructor(
    private readonly schema: SchemaNode,
    path: readonly PathKey[],
    private readonly maxItemBytes: number,
    private readonly options: ParseOptions | undefined,
  ) {
    this.finder = new ItemFinder(
      path,
      maxItemBytes,
      Math.max(DEEPEST_NESTING, settingsFor(options).maxDepth),
    );
  }

  take(chunk: unknown): void {
    this.finder.take(this.converter.convert(chunk), false);
  }

  end(): void {
    this.finder.take(this.converter.finish(), true);
  }

  next(): Soon<ItemResult<unknown>> | undefined {
    const found = this.refusal ? undefined : this.finder.next();
    if (found === undefined) return undefined;
    if (found instanceof DeadEnd) {
      const last = refuse(undefined, found.issue, this.options, found.path);
      this.refusal = last.error;
      return last;
    }
    const index = this.count++;
    const result =
      found === "too big"
        ? refuse(undefined, tooBig("file", this.maxItemBytes), this.options)
        : parseRecord(this.schema, found, this.options, index, "index");
    return result instanceof Promise ? result.then((late) => numbered(late, index)) : numbered(result, index);
  }
}

const isStep = (step: unknown): boolean =>
  typeof step === "string" || (Number.isSafeInteger(step) && Number(step) >= 0);

/**
 * A web stream from the bytes or text of one JSON array to a Result for each item, which is read as
 * `wire.jsonText` reads a value. A bad item is an Err, and the stream goes on.
 *
 * @example response.body.pipeThrough(jsonItems(Order, { path: ["data"] }))
 */
export function jsonItems<Source extends SchemaNode>(
  item: Source,
  options: JSONItemsOptions = {},
): JSONStream<ItemResult<Source["_output"]>> {
  const known = { path: true, maxItemBytes: true, ...PARSE_OPTIONS } as const;
  const { path = [], maxItemBytes = DEFAULT_MAX_BYTES, ...rest } = demandOptions("jsonItems", options, known);
  demand(
    Array.isArray(path) && [...path].every(isStep),
    'A path is an array of keys and indexes, such as ["data", 0]',
  );
  const { text } = schemasFor(demandSchema(item));
  const parseOptions = unlessEmpty(rest);
  return relay(new ItemReader(text, [...path], demandLimit("maxItemBytes", maxItemBytes), parseOptions));
}
