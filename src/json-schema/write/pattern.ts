/** Escapes text, so that a pattern matches just that text. */
export const escapePattern = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

const TOKEN =
  /\\(?:u\{[^}]*\}|u\w{4}|x\w{2}|c\w|[pP]\{[^}]*\}|k<[^>]*>|[\s\S])|\[(?:\\[\s\S]|[^\]\\])*\]|\(\?<[^=!][^>]*>|[\s\S]/gu;
const ALPHABET = "abcdefghijklmnopqrstuvwxyz";

/** Spells out what `i` adds to a token, or returns undefined where case reaches beyond ASCII. */
function ignoreCase(token: string): string | undefined {
  if (/[^\0-\x7f]|\\[uxpPk1-9]/.test(token) || /^\[\^.*\\[WDS]/.test(token)) return undefined;
  if (/^[a-z]$/i.test(token)) return `[${token.toLowerCase()}${token.toUpperCase()}]`;
  if (!token.startsWith("[")) return token;
  const strict = new RegExp(token);
  const relaxed = new RegExp(token, "i");
  const addedOf = (letters: string, range: string): string =>
    letters
      .replace(/./g, (letter) => (strict.test(letter) === relaxed.test(letter) ? "" : letter))
      .replace(letters, range);
  const added = addedOf(ALPHABET, "a-z") + addedOf(ALPHABET.toUpperCase(), "A-Z");
  // A hyphen at the front would make a range with the letters put before it.
  return token.replace(/^(\[\^?)(-?)/, (_all, open, hyphen) => open + added + (hyphen && "\\-"));
}

/** Without `u`, these match half of a surrogate pair. That shows unless they repeat without bound. */
const MATCHES_HALVES = /^(\.|\\[WDS]|\[\^.*|\[.*\\[WDS].*)$/s;

/**
 * Writes a regular expression as a JSON Schema `pattern`, which has no flags and is read as Unicode.
 * Returns undefined if it cannot mean the same there.
 */
export function patternOf({ source, flags }: RegExp): string | undefined {
  const isUnicode = flags.includes("u");
  if (flags.includes("v") || (isUnicode && flags.includes("i"))) return undefined;
  if (!isUnicode && /[\u{10000}-\u{10ffff}\p{Cs}]|\\[pP]\{|\\u(\{|[d-f])/iu.test(source)) return undefined;
  const tokens = source.match(TOKEN) ?? [];
  let pattern = "";
  for (const [index, token] of tokens.entries()) {
    const [repeat = "", following = ""] = tokens.slice(index + 1, index + 3);
    const mayStopHalfway = !/^[*+]$/.test(repeat) || MATCHES_HALVES.test(following);
    if (!isUnicode && MATCHES_HALVES.test(token) && mayStopHalfway) return undefined;
    let next: string | undefined = flags.includes("i") ? ignoreCase(token) : token;
    if (next === undefined) return undefined;
    if (token === "." && flags.includes("s")) next = "[\\s\\S]";
    if (token === "^" && flags.includes("m")) next = "(?<!.)";
    if (token === "$" && flags.includes("m")) next = "(?!.)";
    // Unicode mode forbids the needless escapes that are common elsewhere.
    pattern += next.replace(/\\([\s\S])/g, (all, escaped: string) => {
      const isNeeded =
        /[a-z\d\\^$.*+?()[\]{}|/]/i.test(escaped) || (escaped === "-" && token.startsWith("["));
      return isNeeded ? all : escaped;
    });
  }
  try {
    new RegExp(pattern, "u");
  } catch {
    return undefined;
  }
  return flags.includes("y") ? `^(?:${pattern})` : pattern;
}
