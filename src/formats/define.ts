import type { JSONSchema } from "../json-schema/write/types.ts";
import type { Format } from "./format.ts";

const built: Record<string, Format> = {};

/** Builds a format on first use only. The key is its name followed by its options. */
export function share(key: string, build: () => Format): Format {
  built[key] ??= build();
  return built[key];
}

export const HEX = "[0-9A-Fa-f]";

/** A pattern for the whole text. An alternation in `source` needs its own group. */
export function whole(source: string): string {
  return `^${source}$`;
}

/**
 * A format that one ASCII pattern defines. `keywords` are added to the pattern, and their `maxLength` is
 * tested first.
 *
 * Engines keep a stack entry for each turn of a repeated group, and throw or give up on long text. So a
 * pattern without a `maxLength` may repeat only single characters without bound.
 */
export function fromPattern(
  name: string,
  source: string,
  keywords?: JSONSchema & { maxLength?: number },
): Format {
  const pattern = whole(source);
  const regex = new RegExp(pattern);
  const maxLength = keywords?.maxLength;
  return {
    name,
    source,
    test: maxLength ? (text) => text.length <= maxLength && regex.test(text) : (text) => regex.test(text),
    keywords: { ...keywords, pattern },
  };
}

/** A format that JSON Schema defines in the same way, so that its documents need no pattern. */
export function standard(name: string, source: string, keywords: JSONSchema = { format: name }): Format {
  return { ...fromPattern(name, source), keywords };
}
