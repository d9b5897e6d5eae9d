import type { UnreadableReason } from "../issues/issue.ts";
import { date } from "./time.ts";

/** What a reader returns for text that it cannot read without guessing. */
export class Unreadable {
  constructor(readonly reason: UnreadableReason) {}
}

/** Turning digits into a bigint takes more than linear time, so their number is limited. */
export const LONGEST_BIGINT = 4096;

/** A double holds this many digits exactly, and their power of ten, so one division rounds as `Number` does. */
const EXACT_DIGITS = 15;

/** Reads a few digits with at most one point among them, much faster than `Number`. Other text gives NaN. */
function readShortNumber(text: string): number {
  let [digits, scale] = [text === "" || text === "." || text.length > EXACT_DIGITS ? Number.NaN : 0, 0];
  for (let index = 0; index < text.length && digits >= 0; index++) {
    const digit = text.charCodeAt(index) - 48;
    if (digit === -2 && scale === 0) scale = 1;
    else [digits, scale] = [digit >= 0 && digit <= 9 ? digits * 10 + digit : Number.NaN, scale * 10];
  }
  return scale > 1 ? digits / scale : digits;
}

/** Reads a finite decimal number. An integer that would lose digits is refused. */
export function readNumber(raw: string): number | Unreadable {
  const short = readShortNumber(raw);
  return short >= 0 ? short : readAnyNumber(raw.trim());
}

function readAnyNumber(text: string): number | Unreadable {
  if (!/^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text)) {
    return new Unreadable(/^[+-]?\d[\d,.'\s_]*$/.test(text) ? "ambiguous_number" : "syntax");
  }
  const number = Number(text);
  return keepsItsDigits(text, number) ? number : new Unreadable("precision");
}

function keepsItsDigits(text: string, number: number): boolean {
  const size = Math.abs(number);
  if (size > 0 && size <= Number.MAX_SAFE_INTEGER) return true;
  const written = significantDigits(text);
  if (size === 0 || size === Infinity) return written === "";
  return (
    written === significantDigits(size.toExponential()) || written === significantDigits(`${BigInt(size)}`)
  );
}

const significantDigits = (text: string): string =>
  /[1-9](?:\d*[1-9])?/.exec(text.replace(/e.*|\./gi, ""))?.[0] ?? "";

/** Reads true, 1, yes and on, and their opposites, in any case. */
export function readBoolean(raw: string): boolean | Unreadable {
  if (raw === "true" || raw === "false") return raw.length === 4;
  const text = raw.trim();
  if (/^(?:true|1|yes|on)$/i.test(text)) return true;
  return /^(?:false|0|no|off)$/i.test(text) ? false : new Unreadable("syntax");
}

/** Reads decimal digits with an optional sign. */
export function readBigInt(raw: string): bigint | Unreadable {
  const text = raw.trim();
  if (!/^[+-]?\d+$/.test(text)) return new Unreadable("syntax");
  return text.length > LONGEST_BIGINT ? new Unreadable("precision") : BigInt(text);
}

const MINUTE = 60_000;
/** From the last day of February in the year 0. */
const DAYS_TO_1970 = 719_469;
const DATE_TIME =
  /^(\d{4}-\d\d-\d\d)(?:[T ]([01]\d|2[0-3]):([0-5]\d)(?::([0-5]\d|60)(?:[.,](\d+))?)?(Z|[+-](?:[01]\d|2[0-3])(?::?[0-5]\d)?)?)?$/i;

/** A day alone, and the two forms that JSON.stringify and most servers write. */
const USUAL_FORM =
  /^\d{4}-(?:0[1-9]|1[0-2])-(?:0[1-9]|[12]\d|3[01])(?:T(?:[01]\d|2[0-3]):[0-5]\d:[0-5]\d(?:\.\d{3})?Z)?$/;

/** Works out the time of such text by arithmetic, as `Date.parse` is slow. Other text gives NaN. */
function timeOfUsualForm(text: string): number {
  if (!USUAL_FORM.test(text)) return Number.NaN;
  const pair = (at: number): number => text.charCodeAt(at) * 10 + text.charCodeAt(at + 1) - 528;
  const [month, day] = [pair(5), pair(8)];
  if (day > 28 && !date().test(text.slice(0, 10))) return Number.NaN;
  // In a year that starts in March, the leap day comes last.
  const year = pair(0) * 100 + pair(2) - (month < 3 ? 1 : 0);
  const leapDays = Math.floor(year / 4) - Math.floor(year / 100) + Math.floor(year / 400);
  const days = year * 365 + leapDays + Math.floor((153 * ((month + 9) % 12) + 2) / 5) + day - DAYS_TO_1970;
  const seconds = text.length > 10 ? (pair(11) * 60 + pair(14)) * 60 + pair(17) : 0;
  return (days * 86_400 + seconds) * 1000 + (text.length > 20 ? pair(20) * 10 + text.charCodeAt(22) - 48 : 0);
}

/**
 * Reads an ISO 8601 date, as midnight UTC, or a date and time. A time with no zone is refused, unless
 * `inZone` is there to turn that wall-clock time, given as if it were UTC, into an instant.
 */
export function readDate(raw: string, inZone?: (wallClock: number) => Date | Unreadable): Date | Unreadable {
  const usual = timeOfUsualForm(raw);
  if (!Number.isNaN(usual)) return new Date(usual);
  const text = raw.trim();
  const [, day, hours, minutes, seconds = "0", fraction = "", zone] = DATE_TIME.exec(text) ?? [];
  if (day === undefined || !date().test(day)) {
    return new Unreadable(/^\d\d?[/.-]\d\d?[/.-]\d{2,4}\b/.test(text) ? "ambiguous_date" : "syntax");
  }
  if (hours === undefined) return new Date(day);
  const offset = /^[+-]/.test(zone ?? "") ? offsetMinutes(zone ?? "") : 0;
  const minute = Date.parse(day) + (Number(hours) * 60 + Number(minutes) - offset) * MINUTE;
  // A leap second can only end a UTC day. Date has none, so it becomes the second after.
  if (seconds === "60" && (minute + MINUTE) % (24 * 60 * MINUTE) !== 0) return new Unreadable("syntax");
  const time = minute + Number(seconds) * 1000 + Number(fraction.slice(0, 3).padEnd(3, "0"));
  return zone ? new Date(time) : (inZone?.(time) ?? new Unreadable("no_time_zone"));
}

function offsetMinutes(zone: string): number {
  const digits = zone.slice(1).replace(":", "");
  return (zone.startsWith("-") ? -1 : 1) * (Number(digits.slice(0, 2)) * 60 + Number(digits.slice(2)));
}
