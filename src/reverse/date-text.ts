import { FAILED } from "../parse/context.ts";

const DAY = 86_400_000;
/** The calendar repeats every 400 years. Counted from 1 March, a year has its leap day last. */
const DAYS_IN_400_YEARS = 146_097;
/** From 1 March of the year -400, so that no count is negative. */
const DAYS_BEFORE_1970 = 719_468 + DAYS_IN_400_YEARS;

const [DASH, DOT, ZERO, COLON, T, Z] = [0x2d, 0x2e, 0x30, 0x3a, 0x54, 0x5a] as const;

const quotient = (dividend: number, divisor: number): number => (dividend / divisor) | 0;
const digit = (value: number, place: number): number => ZERO + (quotient(value, place) % 10);

/**
 * What `toISOString` gives, in a fraction of its time. Outside the years 0 to 9999 that has a sign and six digits,
 * which RFC 3339 does not allow, so this gives `FAILED`.
 */
export function dateAsText(date: Date): unknown {
  const time = Date.prototype.getTime.call(date);
  const daysSince1970 = Math.floor(time / DAY);
  const days = (daysSince1970 + DAYS_BEFORE_1970) | 0;
  const ofCycle = days % DAYS_IN_400_YEARS;
  const leapDays = quotient(ofCycle, 1460) - quotient(ofCycle, 36_524) + quotient(ofCycle, 146_096);
  const years = quotient(ofCycle - leapDays, 365);
  const ofYear = ofCycle - (365 * years + quotient(years, 4) - quotient(years, 100));
  // From March on, every five months have 153 days.
  const sinceMarch = quotient(5 * ofYear + 2, 153);
  const day = ofYear - quotient(153 * sinceMarch + 2, 5) + 1;
  const month = ((sinceMarch + 2) % 12) + 1;
  const year = 400 * (quotient(days, DAYS_IN_400_YEARS) - 1) + years + (month <= 2 ? 1 : 0);
  if (days < 0 || year < 0 || year > 9999) return FAILED;

  const ofDay = (time - daysSince1970 * DAY) | 0;
  const hour = quotient(ofDay, 3_600_000);
  const minute = quotient(ofDay, 60_000) % 60;
  const second = quotient(ofDay, 1000) % 60;
  // biome-ignore format: A line for each part of the text.
  return String.fromCharCode(
    digit(year, 1000), digit(year, 100), digit(year, 10), digit(year, 1), DASH,
    digit(month, 10), digit(month, 1), DASH,
    digit(day, 10), digit(day, 1), T,
    digit(hour, 10), digit(hour, 1), COLON,
    digit(minute, 10), digit(minute, 1), COLON,
    digit(second, 10), digit(second, 1), DOT,
    digit(ofDay, 100), digit(ofDay, 10), digit(ofDay, 1), Z,
  );
}
