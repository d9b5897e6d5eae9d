import type { Random } from "../random.ts";

// These put required parts into the text of a format. The first try keeps a reserved host whole, and later ones
// cut at the edge of any word.

const anyEdge = (text: string, random: Random): number =>
  random.pick([0, text.length, ...[...text.matchAll(/\b/g)].map(({ index }) => index)]);

/** A prefix that ends within the host of a URL or of an email address. */
const ENDS_IN_HOST = /^(?:[a-z]+:\/\/|[^/]*@)[^/]*$|^[^/]*\.$/;

export function withPrefix(text: string, prefix: string, random: Random, tries: number): string {
  if (text.startsWith(prefix)) return text;
  const host = text.indexOf("example");
  if (tries === 0 && host >= 0 && ENDS_IN_HOST.test(prefix))
    return prefix + (/[./@]$/.test(prefix) ? "" : ".") + text.slice(host);
  const afterSeparator = /\W$/.test(prefix) ? text.lastIndexOf(prefix.slice(-1)) + 1 : 0;
  const cuts = [afterSeparator || (host >= 0 ? 0 : prefix.length), prefix.length, 0];
  return prefix + text.slice(cuts[tries % 6] ?? anyEdge(text, random));
}

export function withSuffix(text: string, suffix: string, random: Random, tries: number): string {
  if (text.endsWith(suffix)) return text;
  const separator = /^\W/.test(suffix) ? text.lastIndexOf(suffix.charAt(0)) : -1;
  const isLast = separator > 0 && !text.includes("/", separator + 1);
  const cuts = [isLast ? separator : text.length, text.length, text.length - suffix.length];
  return text.slice(0, cuts[tries % 5] ?? anyEdge(text, random)) + suffix;
}

export function withPart(text: string, part: string, random: Random, tries: number): string {
  if (text.includes(part)) return text;
  const host = text.indexOf("example");
  if (tries === 0 && host >= 0 && !/[/@]/.test(text))
    return `${text.slice(0, host)}${part}.${text.slice(host)}`;
  const outsideHost = text.includes("/") ? text.length : Math.max(text.indexOf("@"), 0);
  const at = tries % 2 === 0 ? outsideHost : anyEdge(text, random);
  // A format of a fixed length has no room for more.
  return text.slice(0, at) + part + text.slice(at + (tries % 3 === 2 ? part.length : 0));
}
