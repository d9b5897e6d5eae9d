import type { Random } from "../random.ts";
import { DIGITS } from "./words.ts";

// A test may send mail to a sample, fetch it or dial it. So a made-up host or number must be nobody's.

/** The names that RFC 2606 keeps for examples. */
export const DOMAINS: readonly string[] = ["example.com", "example.org", "example.net"];

/** 555-0100 to 555-0199 are kept for fiction in North America. */
export const americanNumber = (random: Random): string =>
  `${random.pick(["202", "212", "312", "415", "617"])}55501${random.text(DIGITS, 2)}`;

/** So are 7700 900000 to 900999 in Britain. */
export const britishNumber = (random: Random): string => `7700900${random.text(DIGITS, 3)}`;

/** The usual ways to write a phone number, with a 0 for each digit. */
// biome-ignore format: one layout to a line would hide the groups.
export const PHONE_LAYOUTS: readonly string[] = [
  "+00000000000", "+000000000000", "000-000-0000", "(000) 000-0000", "0000000000", "00000000000",
  "000 000 0000", "+0 000 000 0000", "+00 0000 000000", "00000 000000",
];

/** A text with its digits replaced by those of each fictional phone number that has as many. */
export function fictionalNumbersLike(layout: string, random: Random): string[] {
  const [american, british] = [americanNumber(random), britishNumber(random)];
  const count = layout.replace(/\D/g, "").length;
  return [american, `1${american}`, `44${british}`, `0${british}`, british, american.slice(3)]
    .filter((digits) => digits.length === count)
    .map((digits) => {
      let next = 0;
      return layout.replace(/\d/g, () => digits.charAt(next++));
    });
}

/** Whether a text is grouped as only a phone number is. */
export const isLaidOutAsPhone = (text: string): boolean =>
  /^(?:\+?\d[-. ])?(?:\(\d{3}\) ?|\d{3}[-. ])\d{3}[-. ]\d{4}$/.test(text);

/** The host of a URL or of an email address, which need not have a dot. */
const HOST = /(?<=\/\/|@)[\p{L}\d.-]+/gu;

/** A text with each reserved name in place of its host, if it has one. */
export function withReservedHosts(text: string): string[] {
  if (text.search(HOST) < 0) return [];
  return [...DOMAINS, "www.example.com", "a.test"].map((host) => text.replace(HOST, host));
}

/** The parts of a text that look like a host name, an IP address or a phone number. */
function addressesIn(text: string): string[] {
  const words = text.match(/[\p{L}\d.-]+/gu) ?? [];
  const groups = text.match(/[\da-f:]+/gi) ?? [];
  return [
    ...(text.match(HOST) ?? []),
    ...words.filter((word) => /\.\p{L}{2}|^\d+(?:\.\d+){3}$/u.test(word)),
    ...groups.filter((group) => /^[\da-f]+:.*:/i.test(group) && /::|(?::[\da-f]+){7}/i.test(group)),
    ...(text.match(/\d{10,}|\d{3}\)?[-. ]\d{3}[-. ]\d{4}/g) ?? []),
  ];
}

/** Of some changed copies of a text, those in which the change has not made another address. */
export function withNoNewAddress(text: string, copies: readonly string[]): string[] {
  const known = new Set(addressesIn(text));
  // A host name that has lost its dots is still one.
  const isBareHost = (copy: string): boolean => known.has(text) && /^[a-z\d-]+$/i.test(copy);
  return copies.filter(
    (copy) => !isBareHost(copy) && addressesIn(copy).every((address) => known.has(address)),
  );
}
