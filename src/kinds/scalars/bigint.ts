import { type Code, js } from "../../compiler/code.ts";
import { demand } from "../../definition-error.ts";
import { LONGEST_BIGINT, readBigInt, Unreadable } from "../../formats/readers.ts";
import {
  invalidType,
  issue,
  type Message,
  tooBig,
  tooSmall,
  type ValidationIssue,
} from "../../issues/issue.ts";
import { REWRITES } from "../../parse/parser.ts";
import { Schema } from "../../schema/schema.ts";
import { type Check, calledAs } from "../../schema/steps.ts";
import type { Failed, JSONSchema, Kind, ParseContext, RefTracker } from "../protocol.ts";
import { coercing, describeCoerced, settleReading } from "./reading.ts";

type Text = Message<bigint>;

/** A bigint. In JSON it is a string of digits. */
export class BigIntSchema<In = bigint> extends Schema<bigint, In> {
  static override readonly _kind: Kind = {
    name: "bigint",
    facts: REWRITES,
    valueTypes: [{ type: "bigint" }],
  };

  override _parse(value: unknown, context: ParseContext): bigint | Failed {
    return typeof value === "bigint" ? value : context.fail(invalidType("bigint", value), value);
  }

  override _guard(value: Code): Code {
    return js`typeof ${value} === "bigint"`;
  }

  override _toJSONSchema(_tracker: RefTracker): JSONSchema {
    return { type: "string", pattern: "^-?[0-9]+$", maxLength: LONGEST_BIGINT };
  }

  /** This or more. */
  min(minimum: bigint, message?: Text): this {
    return this._withStep(bigintBound("min", minimum, message));
  }

  /** This or less. */
  max(maximum: bigint, message?: Text): this {
    return this._withStep(bigintBound("max", maximum, message));
  }

  /** More than this. */
  gt(minimum: bigint, message?: Text): this {
    return this._withStep(bigintBound("gt", minimum, message));
  }

  /** Less than this. */
  lt(maximum: bigint, message?: Text): this {
    return this._withStep(bigintBound("lt", maximum, message));
  }

  /** More than 0. */
  positive(message?: Text): this {
    return this._withSteps(calledAs("positive", [bigintBound("gt", 0n, message)]));
  }

  /** Less than 0. */
  negative(message?: Text): this {
    return this._withSteps(calledAs("negative", [bigintBound("lt", 0n, message)]));
  }

  /** 0 or more. */
  nonnegative(message?: Text): this {
    return this._withSteps(calledAs("nonnegative", [bigintBound("min", 0n, message)]));
  }

  /** 0 or less. */
  nonpositive(message?: Text): this {
    return this._withSteps(calledAs("nonpositive", [bigintBound("max", 0n, message)]));
  }

  /** A multiple of this. */
  multipleOf(step: bigint, message?: Text): this {
    demand(step > 0, "multipleOf needs a positive bigint");
    return this._withStep(bigintBound("multipleOf", step, message));
  }

  /** Also reads a string of digits, as `s.coerce.bigint()` does. The checks so far are kept. */
  fromString(): CoercedBigIntSchema {
    return this._with({})._copyInto(new CoercedBigIntSchema());
  }
}

/** A bigint, read from digits or from a whole number that is exact. */
export class CoercedBigIntSchema extends BigIntSchema<bigint | number | string> {
  static override readonly _kind: Kind = /* @__PURE__ */ coercing(BigIntSchema._kind);

  override _parse(value: unknown, context: ParseContext): bigint | Failed {
    if (typeof value === "string") return settleReading(readBigInt(value), "integer", value, context);
    if (typeof value !== "number" || !Number.isInteger(value)) return super._parse(value, context);
    const reading = Number.isSafeInteger(value) ? BigInt(value) : new Unreadable("precision");
    return settleReading(reading, "integer", value, context);
  }

  override _toJSONSchema(tracker: RefTracker): JSONSchema {
    return describeCoerced(tracker, ["integer", "string"]) ?? super._toJSONSchema(tracker);
  }
}

const BOUNDS = {
  min: [(value, bound) => value >= bound, (text) => tooSmall("bigint", text)],
  max: [(value, bound) => value <= bound, (text) => tooBig("bigint", text)],
  gt: [(value, bound) => value > bound, (text) => tooSmall("bigint", text, false)],
  lt: [(value, bound) => value < bound, (text) => tooBig("bigint", text, false)],
  multipleOf: [
    (value, step) => value % step === 0n,
    (multipleOf) => issue("not_multiple_of", { multipleOf }),
  ],
} satisfies Record<string, [(value: bigint, bound: bigint) => boolean, (bound: string) => ValidationIssue]>;

function bigintBound(name: keyof typeof BOUNDS, argument: bigint, message: Text | undefined): Check<bigint> {
  demand(typeof argument === "bigint", "A bigint's checks take bigints, such as 10n");
  const [holds, report] = BOUNDS[name];
  const test = (value: bigint): boolean => holds(value, argument);
  return {
    name,
    argument,
    test,
    issue: () => report(`${argument}`),
    message,
    keywords: {},
    loss: "a check on a bigint",
  };
}
