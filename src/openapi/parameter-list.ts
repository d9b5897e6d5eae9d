import { demand } from "../definition-error.ts";
import { quote } from "../locales/catalogue.ts";
import type { Parameter } from "./types.ts";

// The rules on an operation's whole list of parameters, whether schemas gave them or the user wrote them.

export const LOCATIONS: readonly string[] = ["path", "query", "header", "cookie"];

/** What tells one parameter of an operation from another. */
export const keyOf = ({ name, in: location }: Pick<Parameter, "name" | "in">): string =>
  `${location} ${location === "header" ? name.toLowerCase() : name}`;

/** A written parameter with no schema adds its fields to the described one of its name. Any other is a further one. */
export function joinParameters(described: readonly Parameter[], written: readonly Parameter[]): Parameter[] {
  const byKey = new Map(described.map((parameter) => [keyOf(parameter), parameter]));
  const further = written.filter((parameter) => {
    const onlyAdds = typeof parameter?.name === "string" && !parameter.schema && !parameter.content;
    const base = onlyAdds && byKey.get(keyOf(parameter));
    if (base) Object.assign(base, parameter);
    return !base;
  });
  return [...described, ...further];
}

const isReference = (parameter: Parameter): boolean => parameter?.$ref !== undefined;

/** Checks an operation's parameters, with those that its whole path shares, against the names in the path. */
export function demandParameters(
  own: readonly Parameter[],
  shared: readonly Parameter[],
  names: readonly string[],
  place: string,
): void {
  const all = [...own, ...shared];
  const seen = new Set<string>();
  for (const [index, parameter] of all.entries()) {
    if (isReference(parameter)) continue;
    demand(
      typeof parameter?.name === "string" && LOCATIONS.includes(parameter.in),
      `${place}: each of the parameters needs a "name", and an "in" that is one of ${LOCATIONS.join(", ")}`,
    );
    const { name, in: location } = parameter;
    const key = keyOf(parameter);
    const isShared = index >= own.length;
    demand(isShared || !seen.has(key), `${place}: the ${location} parameter ${quote(name)} is given twice`);
    seen.add(key);
  }
  // A reference is not followed, and so may be any parameter.
  for (const name of all.some(isReference) ? [] : names)
    demand(seen.has(`path ${name}`), `${place}: the path parameter ${quote(name)} has no schema in params`);
  for (const { name, in: location } of own) {
    const isPlaced = location !== "path" || names.includes(name);
    demand(isPlaced, `${place}: params has the field ${quote(name)}, which is not in the path`);
  }
}
