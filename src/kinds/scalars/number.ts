import { finite, integer, lowerBound, multipleOf, upperBound } from "../../checks/number.ts";
import { type Code, js } from "../../compiler/code.ts";
import { invalidType, type Message } from "../../issues/issue.ts";
import { Schema } from "../../schema/schema.ts";
import { calledAs } from "../../schema/steps.ts";
import type { Failed, JSONSchema, Kind, ParseContext, RefTracker } from "../protocol.ts";

type Text = Message<number>;

/** A number other than NaN. Infinity passes until `finite`, `int` or a bound refuses it. */
export class NumberSchema<In = number> extends Schema<number, In> {
  static override readonly _kind: Kind = { name: "number", valueTypes: [{ type: "number" }] };

  override _parse(value: unknown, context: ParseContext): number | Failed {
    if (typeof value === "number" && !Number.isNaN(value)) return value;
    return context.fail(invalidType("number", value), value);
  }

  override _guard(value: Code): Code {
    return js`typeof ${value} === "number" && ${value} === ${value}`;
  }

  override _copy(): this {
    // The test is what makes it this very class.
    return this.constructor === NumberSchema ? this._copyInto(new NumberSchema<In>() as this) : super._copy();
  }

  override _toJSONSchema(_tracker: RefTracker): JSONSchema {
    return { type: "number" };
  }

  /** This or more. */
  min(minimum: number, message?: Text): this {
    return this._withStep(lowerBound(minimum, true, message));
  }

  /** This or less. */
  max(maximum: number, message?: Text): this {
    return this._withStep(upperBound(maximum, true, message));
  }

  /** More than this. */
  gt(minimum: number, message?: Text): this {
    return this._withStep(lowerBound(minimum, false, message));
  }

  /** Less than this. */
  lt(maximum: number, message?: Text): this {
    return this._withStep(upperBound(maximum, false, message));
  }

  /** More than 0. */
  positive(message?: Text): this {
    return this._withSteps(calledAs("positive", [lowerBound(0, false, message)]));
  }

  /** Less than 0. */
  negative(message?: Text): this {
    return this._withSteps(calledAs("negative", [upperBound(0, false, message)]));
  }

  /** 0 or more. */
  nonnegative(message?: Text): this {
    return this._withSteps(calledAs("nonnegative", [lowerBound(0, true, message)]));
  }

  /** 0 or less. */
  nonpositive(message?: Text): this {
    return this._withSteps(calledAs("nonpositive", [upperBound(0, true, message)]));
  }

  /** A whole number. */
  int(message?: Text): this {
    return this._withStep(integer(message));
  }

  /** Neither Infinity nor -Infinity. */
  finite(message?: Text): this {
    return this._withStep(finite(message));
  }

  /** A multiple of this. It is exact for integers, and for decimals as they are written. */
  multipleOf(step: number, message?: Text): this {
    return this._withStep(multipleOf(step, message));
  }

  /** A whole number that a double holds exactly. */
  safe(message?: Text): this {
    return this.wholeBetween("safe", Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER, message);
  }

  /** A whole number from 1 to 65535. */
  port(message?: Text): this {
    return this.wholeBetween("port", 1, 65535, message);
  }

  private wholeBetween(name: string, minimum: number, maximum: number, message: Text | undefined): this {
    const bounds = [lowerBound(minimum, true, message), upperBound(maximum, true, message)];
    // After `int`, a fraction would otherwise be told so twice.
    const isWhole = this._steps.some((step) => step.name === "int");
    return this._withSteps(calledAs(name, isWhole ? bounds : [integer(message), ...bounds]));
  }
}
