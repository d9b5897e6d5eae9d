import { demandCount } from "../definition-error.ts";
import { fromPattern, share, standard } from "./define.ts";
import type { Format } from "./format.ts";

/** Options of `time`. */
export interface TimeOptions {
  /** Requires exactly this many digits after the seconds. 0 forbids a fraction. */
  precision?: number;
  /** Also allows a time with no seconds, such as `09:30`. */
  optionalSeconds?: boolean;
}

/** Options of `datetime`. */
export interface DatetimeOptions extends TimeOptions {
  /** Also allows an offset, such as `+02:00`. */
  offset?: boolean;
  /** Wants no zone. Together with `offset`, the zone is optional. */
  local?: boolean;
}

const HOURS_MINUTES = "(?:[01][0-9]|2[0-3]):[0-5][0-9]";

function dateSource(): string {
  // Each day with the months that have it. The first 28 need no backtracking.
  const yearly =
    "(?:0[1-9]|1[0-2])-(?:0[1-9]|1[0-9]|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31";
  const multipleOfFour = "(?:0[48]|[2468][048]|[13579][26])";
  return `(?:[0-9][0-9][0-9][0-9]-(?:${yearly})|(?:[0-9][0-9]${multipleOfFour}|${multipleOfFour}00|0000)-02-29)`;
}

/** There is no leap second, because `Date` cannot read one. */
function timeSource({ precision, optionalSeconds }: TimeOptions): string {
  const fraction =
    precision === undefined ? "(?:\\.[0-9]+)?" : demandCount(precision) ? `\\.[0-9]{${precision}}` : "";
  const seconds = `:[0-5][0-9]${fraction}`;
  return HOURS_MINUTES + (optionalSeconds ? `(?:${seconds})?` : seconds);
}

/** A real calendar date, as `YYYY-MM-DD`. */
export function date(): Format {
  return share("date", () => standard("date", dateSource()));
}

/** A time of day, as `HH:MM:SS` with an optional fraction and no zone. */
export function time(options: TimeOptions = {}): Format {
  const source = timeSource(options);
  return share(`time${source}`, () => fromPattern("time", source));
}

/** A date, `T`, a time and `Z`. */
export function datetime(options?: DatetimeOptions): Format {
  if (!options) return share("datetime", () => datetime({}));
  const { optionalSeconds, offset, local } = options;
  const source = timeSource(options);
  const zone = offset ? `(?:Z|[+-]${HOURS_MINUTES})${local ? "?" : ""}` : local ? "" : "Z";
  return share(`datetime${source}${zone}`, () =>
    fromPattern(
      "datetime",
      `${dateSource()}T${source}${zone}`,
      // JSON Schema's "date-time" requires a zone, and seconds.
      local || optionalSeconds ? {} : { format: "date-time" },
    ),
  );
}

/** An ISO 8601 duration, such as `P1Y2M3DT4H5M6.5S` or `P2W`. */
export function duration(): Format {
  // The last unit written is required, and is the only one that may have a fraction.
  const last = "[0-9]+(?:[.,][0-9]+)?";
  const before = (units: string) => units.replace(/./g, "(?:[0-9]+$&)?");
  // JSON Schema's "duration" is narrower: it has no fractions, and skips no unit between two others.
  return share("duration", () =>
    fromPattern(
      "duration",
      `P(?:${last}[YW]|${before("Y")}${last}M|${before("YM")}${last}D|${before("YMD")}T(?:${last}H|${before("H")}${last}M|${before("HM")}${last}S))`,
    ),
  );
}
