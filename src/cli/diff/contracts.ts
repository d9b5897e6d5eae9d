import { anything } from "../../json-schema/read/translate/conjoin.ts";
import type { Side } from "../../json-schema/write/types.ts";
import { outlineOf } from "../../openapi/path.ts";
import type { ImportedContent, ImportedRoute } from "../../openapi/read/types.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { headersOf, parameterContracts, parametersOf } from "./parameters.ts";

// What two OpenAPI documents promise of one route, place by place.

/** Two versions of the schema of one place in a route. */
export interface Contract {
  /** Such as `query`, `body` or `response 200`. */
  readonly place: string;
  readonly io: Side;
  readonly before: SchemaNode;
  readonly after: SchemaNode;
  /** The two schemas as the documents have them, which other routes may share. */
  readonly written: readonly (SchemaNode | undefined)[];
  /** Refuses an example that would show no break once it is sent. */
  readonly isUsable?: (example: unknown) => boolean;
}

/** A change that the documents state outright, with no schema to compare. */
export interface Statement {
  readonly place: string;
  readonly io: Side;
  readonly verdict: "breaking" | "unknown";
  readonly reason: string;
}

export type Term = Contract | Statement;

const broken = (place: string, io: Side, reason: string): Statement => ({
  place,
  io,
  verdict: "breaking",
  reason,
});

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

const essenceOf = (type: string): string => type.replace(/;.*/s, "").trim().toLowerCase();

/** The schema for a media type: under that very type, or else under a range that covers it. */
function schemaFor(type: string, { content = {} }: ImportedContent): { schema?: SchemaNode } | undefined {
  const entries = Object.entries(content);
  const covering = [essenceOf(type), essenceOf(type).replace(/\/.*/s, "/*"), "*/*"].flatMap((range) =>
    entries.filter(([other]) => essenceOf(other) === range),
  );
  return (entries.find(([other]) => other === type) ?? covering[0])?.[1];
}

/** A client goes on sending, and on asking for, the media types that it knows. */
function contentTerms(name: string, io: Side, before: ImportedContent, after: ImportedContent): Term[] {
  const types = Object.entries(before.content ?? {});
  return types.map(([type, { schema }]) => {
    const next = schemaFor(type, after);
    if (!next) return broken(name, io, `No longer ${io === "input" ? "accepts" : "returns"} ${type}`);
    const place = types.length > 1 ? `${name} ${type}` : name;
    return {
      place,
      io,
      before: schema ?? anything(),
      after: next.schema ?? anything(),
      written: [schema, next.schema],
    };
  });
}

function bodyTerms({ body: before }: ImportedRoute, { body: after }: ImportedRoute): Term[] {
  if (!after) {
    const reason = "May no longer accept a body, as none is described";
    return before ? [{ place: "body", io: "input", verdict: "unknown", reason }] : [];
  }
  const isNewlyRequired = after.required && !before?.required;
  return [
    ...(isNewlyRequired ? [broken("body", "input", "No longer accepts a request without a body")] : []),
    ...contentTerms("body", "input", before ?? {}, after),
  ];
}

/** Any route can fail, and a client gets a 304 only by asking for it. To list one of these breaks no promise. */
const isAlwaysPossible = (status: string): boolean => /^([45]|304|default)/.test(status);

function responseTerms({ responses: before }: ImportedRoute, { responses: after }: ImportedRoute): Term[] {
  // An error that is no longer listed by itself may still come under a range.
  const statuses = new Set([...Object.keys(after), ...Object.keys(before).filter(isAlwaysPossible)]);
  return [...statuses].flatMap((status) => {
    const [old, next] = [before, after].map((all) => all[status] ?? all[`${status[0]}XX`] ?? all.default);
    const place = `response ${status}`;
    if (!old || !next)
      return isAlwaysPossible(status) ? [] : broken(place, "output", "Now returns this status");
    return [
      ...contentTerms(place, "output", old, next),
      ...parameterContracts("output", headersOf(place, old), headersOf(place, next)),
    ];
  });
}

/** All that is to be compared of a route and its new version, if it has one. */
export function termsOf(before: ImportedRoute, after: ImportedRoute | undefined): Term[] {
  if (!after) return [broken("route", "input", "The route is gone")];
  return [
    ...parameterContracts("input", parametersOf(before, before), parametersOf(after, before)),
    ...bodyTerms(before, after),
    ...responseTerms(before, after),
  ];
}
