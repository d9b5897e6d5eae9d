import { evaluate } from "../../compiler/compile.ts";
import { invalidType, issue, type PathKey, type ValidationIssue } from "../../issues/issue.ts";
import { UNRESOLVED } from "../../parse/parser.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { decodeText, isBytes, notText, toBytes } from "../bytes.ts";
import type { Exceptions } from "../json-reader/emit.ts";
import { FastReader } from "../json-reader/index.ts";
import { emitProbe, type Probe } from "../json-reader/probe.ts";
import { NotJSON, readJSON } from "../json-syntax.ts";
import { Exactness } from "./exact.ts";
import { mayHoldLargeNumber, noteLargeNumbers } from "./large-numbers.ts";
import { repeatedKeys } from "./repeated-keys.ts";

/** Options of `wire.jsonText`. */
export interface JSONTextOptions {
  /** Gives each issue the `line` and `column` of its value in the text, from 1. */
  positions?: boolean | undefined;
  /** With `"refuse"`, a key that an object has twice is an issue. By default the last wins, as in `JSON.parse`. */
  duplicateKeys?: "last" | "refuse" | undefined;
  /** Lets a bigint read a bare integer, exactly, as well as a string of digits. */
  bigints?: boolean | undefined;
}

/** What reading gives in place of a value that the schema can parse as it is. */
export abstract class Unusual {}

/** The text cannot be read, for these reasons. */
export class Faults extends Unusual {
  constructor(
    readonly list: readonly { readonly issue: ValidationIssue; readonly path?: PathKey[] }[],
    /** It is missing where the input was no text. */
    readonly text?: string,
  ) {
    super();
  }
}

/** The value has large numbers, and is for a schema that looks at their digits. */
export class Exact extends Unusual {
  constructor(
    readonly schema: SchemaNode,
    readonly value: unknown,
  ) {
    super();
  }
}

/** The text that a string or bytes hold, without a byte order mark. */
export function textOf(raw: unknown): string | undefined {
  if (typeof raw === "string") return raw.charCodeAt(0) === 0xfeff ? raw.slice(1) : raw;
  return isBytes(raw) ? decodeText(toBytes(raw)) : undefined;
}

/** To ask whether a schema cares about digits takes a walk over it. That waits for a large number, or this many bodies. */
const READS_BEFORE_ASKING = 32;

const readings = new WeakMap<SchemaNode, Map<string, Reading>>();

/** Turns JSON text, or its bytes, into a value for one schema, which must already read parsed JSON. */
export class Reading {
  private readonly exactness: Exactness;
  private readonly exceptions: Exceptions;
  private readonly reader: FastReader;
  /** Whether any part of the schema cares about a large number's digits. */
  private needsDigits: boolean | undefined = undefined;
  private ordinaryReads = 0;
  private probe: Probe | undefined = undefined;

  /** The one reading of a schema with these options, so that a new stream or wire finds its reader warm. */
  static of(schema: SchemaNode, options: JSONTextOptions = {}): Reading {
    const known = readings.get(schema) ?? new Map<string, Reading>();
    const name = `${options.bigints} ${options.duplicateKeys}`;
    const reading = known.get(name) ?? new Reading(schema, options);
    readings.set(schema, known.set(name, reading));
    return reading;
  }

  private constructor(
    private readonly schema: SchemaNode,
    { bigints = false, duplicateKeys }: JSONTextOptions,
  ) {
    this.exactness = new Exactness(bigints);
    this.exceptions = {
      repeatedKeys: duplicateKeys === "refuse",
      needsDigits: (schemas, isWhole) => this.exactness.isNeededBy(schemas, isWhole),
    };
    this.reader = new FastReader(schema, this.exceptions);
  }

  /** The value, or something `Unusual`. */
  read(raw: unknown): unknown {
    if (typeof raw !== "string" && !isBytes(raw)) return new Faults([{ issue: invalidType("string", raw) }]);
    const body = typeof raw === "string" ? raw : toBytes(raw);
    const value = this.reader.read(body);
    return value === undefined ? this.readOrdinarily(body) : value;
  }

  private readOrdinarily(body: Uint8Array | string): unknown {
    const text = textOf(body);
    if (text === undefined) return new Faults([{ issue: notText() }]);
    const value = readJSON(text);
    if (value instanceof NotJSON) return new Faults([{ issue: issue("invalid_json", value.details) }], text);
    const repeats = this.exceptions.repeatedKeys ? repeatedKeys(text) : undefined;
    if (repeats?.length)
      return new Faults(
        repeats.map((path) => ({ issue: issue("not_unique"), path })),
        text,
      );
    return this.mayHaveLostDigits(text, value) ? this.withDigits(text, value) : value;
  }

  private mayHaveLostDigits(text: string, value: unknown): boolean {
    const { schema } = this;
    if (++this.ordinaryReads === READS_BEFORE_ASKING && this.askForDigits() && !schema._has(UNRESOLVED))
      this.probe = evaluate<Probe>(() => emitProbe(schema, this.exceptions));
    return this.needsDigits !== false && (this.probe?.(value, 0) ?? true) && mayHoldLargeNumber(text);
  }

  private askForDigits(): boolean {
    this.needsDigits ??= this.exactness.isNeededBy([this.schema], true);
    return this.needsDigits;
  }

  private withDigits(text: string, value: unknown): unknown {
    const { schema, exactness } = this;
    if (!this.askForDigits()) return value;
    if (typeof value === "number")
      return new Exact(exactness.rebuild(schema), exactness.valueFor(schema, text.trim()));
    return noteLargeNumbers(text, value) ? new Exact(exactness.rebuild(schema), value) : value;
  }
}
