import { namesIn, outlineOf } from "../../openapi/path.ts";
import type { ImportedRoute } from "../../openapi/read/types.ts";
import { isRefusedAsText } from "./text.ts";

const segmentsOf = ({ path }: ImportedRoute): string[] => path.replaceAll("::", ":").split("/");

/** Whether a segment of a route's path may match this text. */
function mayMatch(route: ImportedRoute, segment: string, text: string): boolean {
  const [name] = namesIn(segment);
  if (name === undefined) return segment === text;
  const fixed = outlineOf(segment).split("{}");
  if (!text.startsWith(fixed[0] ?? "") || !text.endsWith(fixed.at(-1) ?? "")) return false;
  const schema = segment === `{${name}}` ? route.params?.shape[name] : undefined;
  return !schema || !isRefusedAsText(schema, text);
}

/** Whether a new route may take requests from an old one, as `/users/me` does from `/users/{name}`. */
export function mayShadow(added: ImportedRoute, old: ImportedRoute): boolean {
  if (added.method !== old.method) return false;
  const [news, olds] = [segmentsOf(added), segmentsOf(old)];
  const pairs = news.map((segment, index) => [segment, olds[index] ?? ""] as const);
  const isFixed = (segment: string): boolean => namesIn(segment).length === 0;
  const overlaps = ([next, last]: readonly [string, string]): boolean =>
    isFixed(next) ? mayMatch(old, last, next) : !isFixed(last) || mayMatch(added, next, last);
  // Fixed text is matched before a parameter.
  const goesFirst = ([next, last]: readonly [string, string]): boolean =>
    !isFixed(last) && outlineOf(next) !== "{}" && outlineOf(next) !== outlineOf(last);
  return news.length === olds.length && pairs.some(goesFirst) && pairs.every(overlaps);
}
