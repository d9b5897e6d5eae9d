import type { Linked } from "../../json-schema/read/document/linker.ts";
import type { Subschema } from "../../json-schema/read/document/subschema.ts";
import { formatNamed } from "../../json-schema/read/formats/index.ts";
import { uncheckedStep } from "../../testing/compare/checks.ts";

const WHOLE_LIMITS = new Map([
  ["int32", 2 ** 31],
  ["int64", 2 ** 63],
]);

/** Whether a format allows all that the keywords beside it do. */
function addsNothing({ format = "", type, minimum = -Infinity, maximum = Infinity }: Subschema): boolean {
  const limit = type?.includes("number") ? 0 : (WHOLE_LIMITS.get(format) ?? 0);
  return format === "password" || format === "double" || (minimum >= -limit && maximum < limit);
}

/** Makes a rule of each format, such as int32, that no parse checks. */
export function withUncheckedFormats(linked: Linked): Linked {
  for (const subschema of linked.places.keys()) {
    const { format } = subschema;
    if (format === undefined || formatNamed(format) || addsNothing(subschema)) continue;
    subschema.scalarStep = uncheckedStep("format", format);
  }
  return linked;
}
