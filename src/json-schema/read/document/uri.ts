/** The base of a document that has no `$id`, so that relative names meet. It is only ever compared. */
export const DEFAULT_BASE = "https://document.invalid/";

/** A reference in two parts: the absolute URI of a resource, and the decoded fragment. */
export interface Address {
  readonly uri: string;
  readonly fragment: string;
}

/** Resolves a reference against a base, or gives undefined if it is malformed. */
export function addressOf(reference: string, base: string): Address | undefined {
  const hash = reference.indexOf("#");
  const [path, fragment] = hash < 0 ? [reference, ""] : [reference.slice(0, hash), reference.slice(hash + 1)];
  try {
    return { uri: path === "" ? base : new URL(path, base).href, fragment: decodeURIComponent(fragment) };
  } catch {
    return undefined;
  }
}
