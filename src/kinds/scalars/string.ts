import { hasCase, hasFormat, hasPart, matches, maxLength, minLength } from "../../checks/string.ts";
import { type Code, js } from "../../compiler/code.ts";
import { demandMessage, demandOptions, type OptionNames } from "../../definition-error.ts";
import type * as formats from "../../formats/index.ts";
import { FORMATS } from "../../formats/table.ts";
import { invalidType, type Message } from "../../issues/issue.ts";
import { Schema } from "../../schema/schema.ts";
import { calledAs } from "../../schema/steps.ts";
import { isObject } from "../../values.ts";
import type { Failed, JSONSchema, Kind, ParseContext, RefTracker } from "../protocol.ts";

type Text = Message<string>;
/** A format's options, or its message when it needs none. */
type OptionsOr<Options> = Options | Text;

/** Text. Lengths count code points, and checks and rewrites run in the order they are chained. */
export class StringSchema<In = string> extends Schema<string, In> {
  static override readonly _kind: Kind = { name: "string", valueTypes: [{ type: "string" }] };

  override _parse(value: unknown, context: ParseContext): string | Failed {
    return typeof value === "string" ? value : context.fail(invalidType("string", value), value);
  }

  override _guard(value: Code): Code {
    return js`typeof ${value} === "string"`;
  }

  override _copy(): this {
    // The test is what makes it this very class.
    return this.constructor === StringSchema ? this._copyInto(new StringSchema<In>() as this) : super._copy();
  }

  override _toJSONSchema(_tracker: RefTracker): JSONSchema {
    return { type: "string" };
  }

  /** At least this many characters. */
  min(minimum: number, message?: Text): this {
    return this._withStep(minLength(minimum, message));
  }

  /** At most this many characters. */
  max(maximum: number, message?: Text): this {
    return this._withStep(maxLength(maximum, message));
  }

  /** Exactly this many characters. */
  length(length: number, message?: Text): this {
    return this._withSteps(
      calledAs("length", [minLength(length, message, true), maxLength(length, message, true)], length),
    );
  }

  /** At least one character. */
  nonempty(message?: Text): this {
    return this._withSteps(calledAs("nonempty", [minLength(1, message)]));
  }

  /** Matches a regular expression. */
  regex(regex: RegExp, message?: Text): this {
    return this._withStep(matches(regex, message));
  }

  /** Starts with this text. */
  startsWith(prefix: string, message?: Text): this {
    return this._withStep(hasPart("startsWith", prefix, message));
  }

  /** Ends with this text. */
  endsWith(suffix: string, message?: Text): this {
    return this._withStep(hasPart("endsWith", suffix, message));
  }

  /** Contains this text. */
  includes(part: string, message?: Text): this {
    return this._withStep(hasPart("includes", part, message));
  }

  /** Has no lowercase letter. */
  uppercase(message?: Text): this {
    return this._withStep(hasCase("uppercase", message));
  }

  /** Has no uppercase letter. */
  lowercase(message?: Text): this {
    return this._withStep(hasCase("lowercase", message));
  }

  /** Removes white space from both ends. */
  trim(): this {
    return this._withStep({ name: "trim", rewrite: (text: string) => text.trim() });
  }

  /** Changes the text to lowercase. */
  toLowerCase(): this {
    return this._withStep({ name: "toLowerCase", rewrite: (text: string) => text.toLowerCase() });
  }

  /** Changes the text to uppercase. */
  toUpperCase(): this {
    return this._withStep({ name: "toUpperCase", rewrite: (text: string) => text.toUpperCase() });
  }

  /** An email address with a dotted domain. */
  email(message?: Text): this {
    return this.format("email", message);
  }

  /** A UUID, of any version unless one is given. */
  uuid(options?: OptionsOr<formats.UuidOptions>, message?: Text): this {
    return this.format("uuid", options, message, { version: true });
  }

  /** An absolute URL: HTTP or HTTPS, unless `protocols` says otherwise. */
  url(options?: OptionsOr<formats.UrlOptions>, message?: Text): this {
    return this.format("url", options, message, { protocols: true, public: true });
  }

  /** An absolute URI of any scheme, such as `mailto:ada@example.com` or `postgres:///shop`. */
  uri(options?: OptionsOr<formats.UriOptions>, message?: Text): this {
    return this.format("uri", options, message, { protocols: true });
  }

  /** A DNS name. */
  hostname(message?: Text): this {
    return this.format("hostname", message);
  }

  /** An IPv4 or IPv6 address. */
  ip(options?: OptionsOr<formats.IpOptions>, message?: Text): this {
    return this.format("ip", ipOptions(options), message, { version: true });
  }

  /** An IPv4 address. */
  ipv4(message?: Text): this {
    return this.format("ipv4", message);
  }

  /** An IPv6 address. */
  ipv6(message?: Text): this {
    return this.format("ipv6", message);
  }

  /** An IP address with a prefix length. */
  cidr(options?: OptionsOr<formats.IpOptions>, message?: Text): this {
    return this.format("cidr", ipOptions(options), message, { version: true });
  }

  /** Base64 that is not empty. */
  base64(options?: OptionsOr<formats.Base64Options>, message?: Text): this {
    return this.format("base64", options, message, { urlSafe: true, padding: true });
  }

  /** Hexadecimal digits. */
  hex(message?: Text): this {
    return this.format("hex", message);
  }

  /** A CUID. */
  cuid(message?: Text): this {
    return this.format("cuid", message);
  }

  /** A CUID of the second version. */
  cuid2(message?: Text): this {
    return this.format("cuid2", message);
  }

  /** A ULID. */
  ulid(message?: Text): this {
    return this.format("ulid", message);
  }

  /** A Nano ID, of any length unless one is given. */
  nanoid(options?: OptionsOr<formats.NanoidOptions>, message?: Text): this {
    return this.format("nanoid", options, message, { length: true });
  }

  /** The shape of a JSON Web Token. Its signature is not verified. */
  jwt(message?: Text): this {
    return this.format("jwt", message);
  }

  /** One or more emoji, and nothing else. */
  emoji(message?: Text): this {
    return this.format("emoji", message);
  }

  /** A phone number in E.164 form, such as `+14155550123`. */
  phone(message?: Text): this {
    return this.format("phone", message);
  }

  /** Lowercase letters and digits, joined by single hyphens. */
  slug(message?: Text): this {
    return this.format("slug", message);
  }

  /** A semantic version. */
  semver(message?: Text): this {
    return this.format("semver", message);
  }

  /** A color such as `#09f` or `#0099ff`. */
  hexcolor(message?: Text): this {
    return this.format("hexcolor", message);
  }

  /** A real calendar date, as `YYYY-MM-DD`. */
  date(message?: Text): this {
    return this.format("date", message);
  }

  /** A time of day, as `HH:MM:SS`. */
  time(options?: OptionsOr<formats.TimeOptions>, message?: Text): this {
    return this.format("time", options, message, { precision: true, optionalSeconds: true });
  }

  /** An ISO 8601 date and time, ending in `Z` unless the options say otherwise. */
  datetime(options?: OptionsOr<formats.DatetimeOptions>, message?: Text): this {
    return this.format("datetime", options, message, {
      precision: true,
      optionalSeconds: true,
      offset: true,
      local: true,
    });
  }

  /** An ISO 8601 duration. */
  duration(message?: Text): this {
    return this.format("duration", message);
  }

  private format<Name extends keyof typeof formats>(
    name: Name,
    given?: OptionsOr<OptionsOf<Name>>,
    last?: Text,
    known?: OptionNames<OptionsOf<Name>>,
  ): this {
    const [options, message] = isMessage(given) ? [undefined, given] : [given, last];
    // Options that come after the message, or hold it, would be lost.
    demandMessage(isObject(options) && "message" in options ? options : last);
    if (options) demandOptions<object>(name, options, known ?? {});
    const make = FORMATS[name] as (options?: object) => formats.Format; // The options are those of this name.
    return this._withStep(hasFormat(make(options), message, name, options));
  }
}

type OptionsOf<Name extends keyof typeof formats> = NonNullable<Parameters<(typeof formats)[Name]>[0]> &
  object;

const isMessage = (value: unknown): value is Text => typeof value === "string" || typeof value === "function";

/** Lets `ip("v4")` mean a version rather than a message. */
function ipOptions(
  options: OptionsOr<formats.IpOptions> | undefined,
): OptionsOr<formats.IpOptions> | undefined {
  return options === "v4" || options === "v6" ? { version: options } : options;
}
