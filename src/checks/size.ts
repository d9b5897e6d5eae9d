import { js } from "../compiler/code.ts";
import { demandCount } from "../definition-error.ts";
import { type Message, tooBig, tooSmall } from "../issues/issue.ts";
import type { JSONSchema } from "../json-schema/write/types.ts";
import type { Check } from "../schema/steps.ts";

type Counted = "array" | "set" | "map" | "object" | "file";

/** A check of a container's size. It is given the size, before any item is read. */
export function sizeBound(
  name: "min" | "max",
  origin: Counted,
  limit: number,
  message: Message<never> | undefined,
  exact = false,
): Check<number> {
  const isMin = name === "min";
  return {
    name,
    argument: demandCount(limit),
    test: (size) => (isMin ? size >= limit : size <= limit),
    issue: () => (isMin ? tooSmall : tooBig)(origin, limit, true, exact),
    message,
    keywords: sizeKeywords(isMin, origin, limit),
    loss: origin === "file" ? "the size of a file" : undefined,
    inline: (size) => (isMin ? js`${size} >= ${limit}` : js`${size} <= ${limit}`),
  };
}

function sizeKeywords(isMin: boolean, origin: Counted, limit: number): JSONSchema {
  if (origin === "file") return {};
  if (origin === "object") return isMin ? { minProperties: limit } : { maxProperties: limit };
  return isMin ? { minItems: limit } : { maxItems: limit };
}
