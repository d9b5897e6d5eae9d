import { demand } from "../definition-error.ts";

/** `:name` at the start of a word, with the pattern that Hono or Fastify lets follow it. `::` is a colon. */
const ROUTER_PARAMETER = /::|(?<![\w})]):(\w+)(?:\{(?:[^{}]|\{[^{}]*\})*\}|\((?:[^()]|\([^()]*\))*\))?/g;
const PARAMETER = /\{([^{}/]+)\}/g;

/** A path as OpenAPI writes it. */
interface Template {
  /** Such as `/users/{id}`. */
  readonly text: string;
  readonly names: readonly string[];
}

/** Reads a route's path, in a router's spelling or in OpenAPI's. */
export function toTemplate(path: string, place: string): Template {
  demand(typeof path === "string" && path.startsWith("/"), `${place}: the path must start with "/"`);
  const text = path.replace(ROUTER_PARAMETER, (_, name?: string) => (name ? `{${name}}` : ":"));
  const names = namesIn(text);
  demand(
    !/[?*#{}]/.test(text.replace(PARAMETER, "")),
    `${place}: a path in OpenAPI has no wildcard, optional part, query string or lone brace`,
  );
  demand(new Set(names).size === names.length, `${place}: the path names a parameter twice`);
  return { text, names };
}

/** A path of OpenAPI's as a route has it, where a colon could start a parameter. */
export const escapeColons = (text: string): string => text.replace(/::|(?<![\w})]):(?=\w)/g, "$&$&");

/** The names of the parameters in a path of OpenAPI's. */
export const namesIn = (text: string): string[] => [...text.matchAll(PARAMETER)].map(([, name = ""]) => name);

/** A path without its parameters' names. Paths that share it match the same URLs. */
export const outlineOf = (text: string): string => text.replace(PARAMETER, "{}");
