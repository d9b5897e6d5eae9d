export { emoji } from "./emoji.ts";
export { type Base64Options, base64, hex, hexcolor, jwt } from "./encodings.ts";
export type { Format } from "./format.ts";
export {
  cuid,
  cuid2,
  type NanoidOptions,
  nanoid,
  phone,
  semver,
  slug,
  type UuidOptions,
  ulid,
  uuid,
} from "./identifiers.ts";
export { cidr, email, hostname, type IpOptions, ip, ipv4, ipv6 } from "./network.ts";
export { type DatetimeOptions, date, datetime, duration, type TimeOptions, time } from "./time.ts";
export { type UriOptions, type UrlOptions, uri, url } from "./url.ts";
