import { demand } from "../definition-error.ts";
import { fromPattern, share, whole } from "./define.ts";
import type { Format } from "./format.ts";
import { isPublicHost } from "./public-host.ts";

/** Options of `url`. */
export interface UrlOptions {
  /** The schemes to allow, without the colon. Defaults to `["https", "http"]`. */
  protocols?: readonly string[];
  /** Refuses local names and addresses that are not globally reachable. It resolves no names. */
  public?: boolean;
}

/** Options of `uri`. */
export interface UriOptions {
  /** The schemes to allow, without the colon. Defaults to any. */
  protocols?: readonly string[];
}

export const WEB_PROTOCOLS: readonly string[] = ["https", "http"];

const SCHEME = "[A-Za-z][A-Za-z0-9+.-]*";
const BLANK = "\\s\\x00-\\x1F\\x7F-\\x9F";

/** A pattern for any of these schemes, in lowercase. */
function schemesOf(protocols: readonly string[]): string {
  demand(
    Array.isArray(protocols) &&
      protocols.length > 0 &&
      protocols.every((protocol) => typeof protocol === "string" && new RegExp(whole(SCHEME)).test(protocol)),
    'Protocols must be a list such as ["https"]',
  );
  return protocols.join("|").toLowerCase().replace(/[+.]/g, "\\$&");
}

const inAnyCase = (schemes: string): string =>
  `(?:${schemes.replace(/[a-z]/g, (letter) => `[${letter.toUpperCase()}${letter}]`)})`;

/** Room for the longest name and a port. Encoding a longer Unicode host would take quadratic time. */
const MAX_HOST_AND_PORT = 260;

/** The host as the URL parser writes it, or `""` when it is neither an address nor a name. */
function normalizeHost(hostAndPort: string | undefined): string {
  if (!hostAndPort) return "";
  try {
    // Under an unknown scheme the parser would leave a spelling such as 0x7f.1 as it is.
    const { hostname } = new URL(`http://${hostAndPort}`);
    return /^\[|^(?:[\w-]+\.)*[\w-]+\.?$/.test(hostname) ? hostname : "";
  } catch {
    return "";
  }
}

function build(schemes: string, publicOnly?: boolean): Format {
  // Parsers disagree on where the host is when a backslash or a second "@" comes before the path.
  const authority = `[^${BLANK}/?#@\\\\]`;
  const pattern = whole(
    `${inAnyCase(schemes)}://(?:${authority}*@)?(${authority}{1,${MAX_HOST_AND_PORT}})(?:[/?#][^${BLANK}]*)?`,
  );
  const general = new RegExp(pattern);
  // Hosts that the parser would return unchanged: lowercase, with no `xn--` label and no number at the end.
  const tail = "[0-9a-z]*(?:-[0-9a-z]+)*";
  const ordinary = new RegExp(
    whole(`(?:${schemes})://([0-9a-z]${tail}(?:\\.[a-z]${tail})+|[a-z]+)(?::[0-9]{1,4})?(?:[/?#][!-~]*)?`),
  );
  return {
    name: "url",
    test(text) {
      const short = text.length < MAX_HOST_AND_PORT;
      if (short && !publicOnly && ordinary.test(text)) return true;
      // The parser never refuses credentials, a path, a query or a fragment, so it sees only the host.
      const host = (short && ordinary.exec(text)?.[1]) || normalizeHost(general.exec(text)?.[1]);
      return host !== "" && (!publicOnly || isPublicHost(host));
    },
    // JSON Schema's "uri" would refuse URLs that are in common use, with Unicode or a "|" in them.
    keywords: { pattern },
    loss: "the host and port of a URL",
  };
}

/** An absolute URL with `//` and a host, and no spaces or control characters. HTTP(S) by default. */
export function url(options?: UrlOptions): Format {
  if (!options) return share("url", () => url({}));
  const { protocols = WEB_PROTOCOLS } = options;
  const schemes = schemesOf(protocols);
  return share(`url${!options.public}${schemes}`, () => build(schemes, options.public));
}

/** A scheme, a colon and more, with no spaces or control characters. After `//` there may be several hosts, or none. */
export function uri({ protocols }: UriOptions = {}): Format {
  const scheme = protocols === undefined ? SCHEME : inAnyCase(schemesOf(protocols));
  const port = "(?::[0-9]*)?";
  const host = `(?:\\[[0-9A-Fa-f:.]+\\]|[^${BLANK}/?#@\\\\:,[\\]]+)${port}`;
  const rest = `[/?#][^${BLANK}]*`;
  const withHosts = `//(?:[^${BLANK}/?#@\\\\]*@)?(?:${host}(?:,${host}){0,63}(?:${rest})?|${port}${rest})`;
  return share(`uri${scheme}`, () =>
    fromPattern("uri", `${scheme}:(?:${withHosts}|/|/?[^${BLANK}/][^${BLANK}]*)`),
  );
}
