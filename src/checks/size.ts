import { js } from "../compiler/code.ts";
import { demandCount } from "../core/definition-error.ts";
import { type Message, tooBig, tooSmall } from "../core/issue.ts";
import type { Check } from "../core/steps.ts";

type Counted = "array" | "set" | "map" | "object" | "file";

function keywords(
  origin: Counted,
  side: "min" | "max",
  count: number,
): Pick<Check<number>, "keywords" | "loss"> {
  if (origin === "file") return { keywords: {}, loss: "the size of a file" };
  return { keywords: { [side + (origin === "object" ? "Properties" : "Items")]: count } };
}

/** A check of a container's size. It is given the size, before any item is read. */
export const minSize = (
  origin: Counted,
  minimum: number,
  message?: Message<never>,
  exact = false,
): Check<number> => ({
  test: (size) => size >= minimum,
  issue: () => tooSmall(origin, minimum, true, exact),
  message,
  ...keywords(origin, "min", demandCount(minimum)),
  inline: (size) => js`${size} >= ${minimum}`,
});

export const maxSize = (
  origin: Counted,
  maximum: number,
  message?: Message<never>,
  exact = false,
): Check<number> => ({
  test: (size) => size <= maximum,
  issue: () => tooBig(origin, maximum, true, exact),
  message,
  ...keywords(origin, "max", demandCount(maximum)),
  inline: (size) => js`${size} <= ${maximum}`,
});
