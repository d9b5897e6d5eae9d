import type {
  Base64Options,
  DatetimeOptions,
  IpOptions,
  NanoidOptions,
  TimeOptions,
  UriOptions,
  UrlOptions,
  UuidOptions,
} from "../formats/index.ts";
import type { Message } from "../issues/issue.ts";
import type { StringSchema } from "../kinds/scalars/string.ts";
import { string } from "./primitives.ts";

type Text = Message<string>;

/** An email address with a dotted domain. */
export const email = (message?: Text): StringSchema => string().email(message);
/** A UUID, of any version unless one is given. */
export const uuid = (options?: UuidOptions | Text, message?: Text): StringSchema =>
  string().uuid(options, message);
/** An absolute URL: HTTP or HTTPS, unless `protocols` says otherwise. */
export const url = (options?: UrlOptions | Text, message?: Text): StringSchema =>
  string().url(options, message);
/** An absolute URI of any scheme, such as `mailto:ada@example.com` or `postgres:///shop`. */
export const uri = (options?: UriOptions | Text, message?: Text): StringSchema =>
  string().uri(options, message);
/** A DNS name. */
export const hostname = (message?: Text): StringSchema => string().hostname(message);
/** An IPv4 or IPv6 address. */
export const ip = (options?: IpOptions | Text, message?: Text): StringSchema => string().ip(options, message);
/** An IPv4 address. */
export const ipv4 = (message?: Text): StringSchema => string().ipv4(message);
/** An IPv6 address. */
export const ipv6 = (message?: Text): StringSchema => string().ipv6(message);
/** An IP address with a prefix length. */
export const cidr = (options?: IpOptions | Text, message?: Text): StringSchema =>
  string().cidr(options, message);
/** Base64 that is not empty. */
export const base64 = (options?: Base64Options | Text, message?: Text): StringSchema =>
  string().base64(options, message);
/** Hexadecimal digits. */
export const hex = (message?: Text): StringSchema => string().hex(message);
/** A CUID. */
export const cuid = (message?: Text): StringSchema => string().cuid(message);
/** A CUID of the second version. */
export const cuid2 = (message?: Text): StringSchema => string().cuid2(message);
/** A ULID. */
export const ulid = (message?: Text): StringSchema => string().ulid(message);
/** A Nano ID, of any length unless one is given. */
export const nanoid = (options?: NanoidOptions | Text, message?: Text): StringSchema =>
  string().nanoid(options, message);
/** The shape of a JSON Web Token. Its signature is not verified. */
export const jwt = (message?: Text): StringSchema => string().jwt(message);
/** One or more emoji, and nothing else. */
export const emoji = (message?: Text): StringSchema => string().emoji(message);
/** A phone number in E.164 form, such as `+14155550123`. */
export const phone = (message?: Text): StringSchema => string().phone(message);
/** Lowercase letters and digits, joined by single hyphens. */
export const slug = (message?: Text): StringSchema => string().slug(message);
/** A semantic version. */
export const semver = (message?: Text): StringSchema => string().semver(message);
/** A color such as `#09f` or `#0099ff`. */
export const hexcolor = (message?: Text): StringSchema => string().hexcolor(message);
/** A time of day, as `HH:MM:SS`. */
export const time = (options?: TimeOptions | Text, message?: Text): StringSchema =>
  string().time(options, message);
/** An ISO 8601 date and time, ending in `Z` unless the options say otherwise. */
export const datetime = (options?: DatetimeOptions | Text, message?: Text): StringSchema =>
  string().datetime(options, message);
/** An ISO 8601 duration. */
export const duration = (message?: Text): StringSchema => string().duration(message);

/** Dates and times as ISO 8601 text. `s.date()` is for Date objects. */
export const iso: {
  readonly date: (message?: Text) => StringSchema;
  readonly time: typeof time;
  readonly datetime: typeof datetime;
  readonly duration: typeof duration;
} = { date: (message) => string().date(message), time, datetime, duration };
