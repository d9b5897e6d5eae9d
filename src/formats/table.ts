import type * as formats from "./index.ts";
// biome-ignore format: one name to a line would only be longer.
import {
  base64, cidr, cuid, cuid2, date, datetime, duration, email, emoji, hex, hexcolor, hostname, ip,
  ipv4, ipv6, jwt, nanoid, phone, semver, slug, time, ulid, uri, url, uuid,
} from "./index.ts";

/** Every format, by its method's name. A bundler would rebuild the module's namespace as an object of getters. */
// biome-ignore format: as above.
export const FORMATS: typeof formats = {
  base64, cidr, cuid, cuid2, date, datetime, duration, email, emoji, hex, hexcolor, hostname, ip,
  ipv4, ipv6, jwt, nanoid, phone, semver, slug, time, ulid, uri, url, uuid,
};
