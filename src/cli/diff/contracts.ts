import { outlineOf } from "../../openapi/path.ts";
import type { ImportedRoute } from "../../openapi/read/types.ts";
import { contentTerms } from "./media-types.ts";
import { headersOf, parameterContracts, parametersOf } from "./parameters.ts";
import { mayShadow } from "./shadowing.ts";
import { broken, doubted, type Term } from "./terms.ts";

// What two OpenAPI documents promise of one route, place by place.

/** What the report calls a route, such as `GET /users/{id}`. */
export const nameOf = ({ method, path }: ImportedRoute): string =>
  `${method.toUpperCase()} ${path.replaceAll("::", ":")}`;

/** Makes a function that finds a route's new version. Its path's parameters may have other names. */
export function successorIn(
  routes: readonly ImportedRoute[],
): (route: ImportedRoute) => ImportedRoute | undefined {
  const byName = new Map(routes.map((route) => [nameOf(route), route]));
  const byOutline = new Map(routes.map((route) => [outlineOf(nameOf(route)), route]));
  return (route) => byName.get(nameOf(route)) ?? byOutline.get(outlineOf(nameOf(route)));
}

function bodyTerms({ body: before }: ImportedRoute, { body: after }: ImportedRoute): Term[] {
  if (!after) {
    const reason = "May no longer accept a body, as none is described";
    return before ? [doubted("body", "input", reason)] : [];
  }
  const isNewlyRequired = after.required && !before?.required;
  return [
    ...(isNewlyRequired ? [broken("body", "input", "Now requires a body")] : []),
    ...contentTerms("body", "input", before ?? {}, after),
  ];
}

/** Any route can fail, and a client gets a 304 only by asking for it. To list one of these breaks no promise. */
const isAlwaysPossible = (status: string): boolean => /^([45]|304|default)/.test(status);

/** All that is to be compared of the responses of a route and of its new version. */
export function responseTerms(
  { responses: before }: ImportedRoute,
  { responses: after }: ImportedRoute,
): Term[] {
  // A status that is no longer listed by itself may still come under a range, or under `default`.
  const statuses = new Set([...Object.keys(after), ...Object.keys(before)]);
  return [...statuses].flatMap((status) => {
    const [old, next] = [before, after].map((all) => all[status] ?? all[`${status[0]}XX`] ?? all.default);
    const place = `response ${status}`;
    if (!old || !next)
      return !next || isAlwaysPossible(status) ? [] : broken(place, "output", "Now returns this status");
    return [
      ...contentTerms(place, "output", old, next),
      ...parameterContracts("output", headersOf(place, old), headersOf(place, next)),
    ];
  });
}

/** All that is to be compared of a route's requests. `added` are the routes that only the new document has. */
export function requestTerms(
  before: ImportedRoute,
  after: ImportedRoute | undefined,
  added: readonly ImportedRoute[],
): Term[] {
  if (!after) return [broken("route", "input", "The route is gone")];
  return [
    ...added
      .filter((route) => mayShadow(route, before))
      .map((route) =>
        doubted("route", "input", `The new route ${nameOf(route)} may take some of its requests`),
      ),
    ...parameterContracts("input", parametersOf(before, before), parametersOf(after, before)),
    ...bodyTerms(before, after),
  ];
}
