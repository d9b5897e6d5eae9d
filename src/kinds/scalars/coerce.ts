import { type Code, js } from "../../compiler/code.ts";
import { readBoolean, readDate, readNumber } from "../../formats/readers.ts";
import { issue } from "../../issues/issue.ts";
import { isDate } from "../../values.ts";
import type { Emitter, Failed, JSONSchema, Kind, ParseContext, RefTracker } from "../protocol.ts";
import { BooleanSchema } from "./boolean.ts";
import { DateSchema } from "./date.ts";
import { NumberSchema } from "./number.ts";
import { coercing, describeCoerced, emitReading, settleReading } from "./reading.ts";
import { StringSchema } from "./string.ts";

/** Text, or a finite number, boolean, bigint or valid Date written as text. */
export class CoercedStringSchema extends StringSchema<string | number | boolean | bigint | Date> {
  static override readonly _kind: Kind = /* @__PURE__ */ coercing(StringSchema._kind);

  override _parse(value: unknown, context: ParseContext): string | Failed {
    if (Number.isFinite(value) || typeof value === "boolean" || typeof value === "bigint") return `${value}`;
    return super._parse((isDate(value) && value.toJSON()) || value, context);
  }

  override _emit(emitter: Emitter, value: Code): Code {
    const isPlain = js`typeof ${value} === "string" || Number.isFinite(${value})`;
    return emitter.choose(isPlain, js`"" + ${value}`, () => emitter.ownRule(this, value));
  }

  override _toJSONSchema(tracker: RefTracker): JSONSchema {
    return describeCoerced(tracker, ["string", "number", "boolean"]) ?? super._toJSONSchema(tracker);
  }
}

/** A finite number, read from decimal text or from a bigint that fits. */
export class CoercedNumberSchema extends NumberSchema<number | string | bigint> {
  static override readonly _kind: Kind = /* @__PURE__ */ coercing(NumberSchema._kind);

  override _parse(value: unknown, context: ParseContext): number | Failed {
    if (typeof value === "string" || typeof value === "bigint") {
      return settleReading(readNumber(`${value}`), "number", value, context);
    }
    if (value === Infinity || value === -Infinity) return context.fail(issue("not_finite"), value);
    return super._parse(value, context);
  }

  override _emit(emitter: Emitter, value: Code): Code {
    return emitReading(emitter, this, value, readNumber);
  }

  override _toJSONSchema(tracker: RefTracker): JSONSchema {
    return describeCoerced(tracker, ["number", "string"]) ?? super._toJSONSchema(tracker);
  }
}

/** A boolean, read from true, 1, yes or on, or from their opposites. */
export class CoercedBooleanSchema extends BooleanSchema<boolean | string | number> {
  static override readonly _kind: Kind = /* @__PURE__ */ coercing(BooleanSchema._kind);

  override _parse(value: unknown, context: ParseContext): boolean | Failed {
    if (typeof value !== "string" && typeof value !== "number") return super._parse(value, context);
    return settleReading(readBoolean(`${value}`), "boolean", value, context);
  }

  override _emit(emitter: Emitter, value: Code): Code {
    return emitReading(emitter, this, value, readBoolean);
  }

  override _toJSONSchema(tracker: RefTracker): JSONSchema {
    return describeCoerced(tracker, ["boolean", "string", "number"]) ?? super._toJSONSchema(tracker);
  }
}

/** Outside the years 0 to 9999 a Date has no `date-time` form, and the number was most likely microseconds. */
const EARLIEST = -62_167_219_200_000;
const LATEST = 253_402_300_799_999;

/** A Date, read from ISO 8601 text or from milliseconds since 1970. */
export class CoercedDateSchema extends DateSchema<Date | string | number> {
  static override readonly _kind: Kind = /* @__PURE__ */ coercing(DateSchema._kind);

  override _parse(value: unknown, context: ParseContext): Date | Failed {
    if (typeof value === "string") return settleReading(readDate(value), "date", value, context);
    if (typeof value !== "number") return super._parse(value, context);
    return super._parse(new Date(value >= EARLIEST && value <= LATEST ? value : Number.NaN), context);
  }

  override _emit(emitter: Emitter, value: Code): Code {
    return emitReading(emitter, this, value, readDate);
  }

  override _toJSONSchema(tracker: RefTracker): JSONSchema {
    return describeCoerced(tracker, ["string", "number"]) ?? super._toJSONSchema(tracker);
  }
}
