import { type Code, js } from "../../compiler/code.ts";
import { demand } from "../../definition-error.ts";
import { invalidType, issue, type Message, tooBig, tooSmall } from "../../issues/issue.ts";
import { REWRITES } from "../../parse/parser.ts";
import { Schema } from "../../schema/schema.ts";
import { isDate, timeOf } from "../../values.ts";
import type { Failed, JSONSchema, Kind, ParseContext, RefTracker } from "../protocol.ts";

const isValid = (value: unknown): value is Date => !Number.isNaN(timeOf(value) ?? Number.NaN);

/** A valid Date. In JSON it is a `date-time` string. */
export class DateSchema<In = Date> extends Schema<Date, In> {
  static override readonly _kind: Kind = {
    name: "date",
    facts: REWRITES,
    valueTypes: [{ type: "object", name: "date" }],
  };

  override _parse(value: unknown, context: ParseContext): Date | Failed {
    if (isValid(value)) return value;
    return context.fail(isDate(value) ? issue("invalid_date") : invalidType("date", value), value);
  }

  override _guard(value: Code): Code {
    return js`${isValid}(${value})`;
  }

  override _toJSONSchema(_tracker: RefTracker): JSONSchema {
    return { type: "string", format: "date-time" };
  }

  /** This moment or later. */
  min(earliest: Date, message?: Message<Date>): this {
    return this.bound(earliest, 1, message);
  }

  /** This moment or earlier. */
  max(latest: Date, message?: Message<Date>): this {
    return this.bound(latest, -1, message);
  }

  private bound(limit: Date, sign: 1 | -1, message: Message<Date> | undefined): this {
    demand(isValid(limit), "A date's bound must be a valid Date");
    const [time, text] = [limit.getTime(), limit.toISOString()];
    return this._withStep({
      name: sign > 0 ? "min" : "max",
      argument: new Date(time),
      test: (date: Date) => sign * (Number(timeOf(date)) - time) >= 0,
      issue: () => (sign > 0 ? tooSmall : tooBig)("date", text),
      message,
      keywords: {},
      loss: "a bound on a Date",
    });
  }
}
