/** A key as one step of a JSON pointer. */
export const tokenOf = (key: string): string => key.replaceAll("~", "~0").replaceAll("/", "~1");

/** The keys that a JSON pointer passes through. */
export const keysOf = (pointer: string): string[] =>
  pointer
    .split("/")
    .slice(1)
    .map((token) => token.replaceAll("~1", "/").replaceAll("~0", "~"));
