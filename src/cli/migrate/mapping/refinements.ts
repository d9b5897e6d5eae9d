// Zod goes on to a rule after most failed checks. Ours does only after those of the same value, and only with `always`.

import { ts } from "ts-morph";
import { keyOf, type NamedCall, walk } from "../syntax.ts";
import { kindOf, layersOf } from "./conditions.ts";
import { callsBehind, chainOf } from "./origins.ts";
import type { Condition, Use } from "./spelling.ts";

/** The calls that can fail only on a value's type, after which Zod runs no rule either. */
const CHECKS_NOTHING = new Set(
  [
    "object array string number boolean bigint date file instanceof null any unknown literal enum nativeEnum",
    "optional nullable nullish default describe meta brand extend pick omit partial trim toLowerCase toUpperCase",
  ].flatMap((names) => names.split(" ")),
);

/** Zod does not go past one of these once anything before it has failed. */
const isTransform = ({ name }: NamedCall): boolean => name === "transform" || name === "pipe";

/** The options that can end Zod's chain, each with the value that lets it go on. */
const GOES_ON = new Map([
  ["abort", "false"],
  ["fatal", "false"],
  ["continue", "true"],
]);

function asksToAbort(node: ts.Node): boolean {
  const harmless = ts.isObjectLiteralElement(node) && GOES_ON.get(keyOf(node) ?? "");
  return !!harmless && !(ts.isPropertyAssignment(node) && node.initializer.getText() === harmless);
}

/** Whether Zod may run no more rules once this call's own check has failed. */
function mayAbort({ release }: Use, { name, call }: NamedCall): boolean {
  if (name === "custom" || (release.major === 4 && /^(u?int(32)?|safe)$/.test(name))) return true;
  let isAsked = false;
  for (const given of call.arguments)
    walk(given, (node) => {
      isAsked ||= asksToAbort(node);
    });
  return isAsked;
}

/** The checks of a rule's own value that come before it, back to the last transform. */
function checksBefore({ types, receiver }: Use): NamedCall[] {
  const chain = chainOf(types, receiver);
  const end = chain.findIndex(isTransform);
  return chain.slice(0, end < 0 ? undefined : end).filter(({ name }) => !CHECKS_NOTHING.has(name));
}

const kindsOf = ({ types, receiver }: Use): string[] =>
  receiver ? layersOf(types, types.typeOf(receiver)).map(kindOf) : [];

/** Whether a `refine` with `always` runs just where Zod's does, and one without it would not. */
export const needsAlways: Condition = (use) =>
  use.key === "type.refine" &&
  kindsOf(use).every((kind) => /^(string|number|bigint|date|email|effects)$/.test(kind)) &&
  checksBefore(use).length > 0 &&
  !chainOf(use.types, use.receiver).some((link) => isTransform(link) || mayAbort(use, link));

/** Whether Zod may run a rule that ours skips. */
export const mayBeSkipped: Condition = (use) => {
  const { types, receiver } = use;
  if (receiver && kindsOf(use).some((kind) => kind === "object" || kind === "array"))
    return callsBehind(types, [receiver]).some((name) => !CHECKS_NOTHING.has(name));
  // A `superRefine` may abort for one issue and not for another.
  const goesOn = (link: NamedCall): boolean => link.name === "superRefine" || !mayAbort(use, link);
  return checksBefore(use).some(goesOn) && !needsAlways(use);
};
