import type { SchemaNode } from "../schema/node.ts";
import type { Check } from "../schema/steps.ts";

/** What a `time` or `datetime-local` input sends. It leaves out seconds, and last digits, that are zero. */
const SHORT_TIME = /^((?:[\d-]{10}T)?\d\d:\d\d)(?:(:\d\d)(?:\.(\d{1,3}))?)?$/;

/** Nanoseconds, the most digits that a schema is tried with. */
const LONGEST_FRACTION = 9;

/** Makes a function that adds the zeros which a string's time format needs. Other text stays as it is. */
export function timeCompleter(schema: SchemaNode): (text: string) => string {
  const format = schema._steps.find(
    (step): step is Check<string> => step.name === "time" || step.name === "datetime",
  );
  if (!format) return (text) => text;
  return (text) => {
    const [, minute, seconds = ":00", fraction = ""] = SHORT_TIME.exec(text) ?? [];
    if (minute === undefined || format.test(text)) return text;
    for (let digits = fraction.length; digits <= LONGEST_FRACTION; digits++) {
      const whole = `${minute}${seconds}${digits > 0 ? "." : ""}${fraction.padEnd(digits, "0")}`;
      if (format.test(whole)) return whole;
    }
    return text;
  };
}
