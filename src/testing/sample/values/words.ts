import type { Random } from "../random.ts";

export const LETTERS = "abcdefghijklmnopqrstuvwxyz";
export const UPPERCASE: string = LETTERS.toUpperCase();
export const DIGITS = "0123456789";
export const ALPHANUMERIC: string = LETTERS + UPPERCASE + DIGITS;
export const HEX = "0123456789abcdef";

/** It has each class of character that a rule for passwords may ask for. */
export const PASSWORD = "Sample-password-1!";

export const FIRST_NAMES: readonly string[] = "Alex Sam Robin Kim Noor Jo Ari Mika Remy Sasha".split(" ");
/** Each says that the person is made up. */
export const LAST_NAMES: readonly string[] = "Example Sample Placeholder Testcase Specimen Fixture".split(
  " ",
);

const ADJECTIVES = "amber brisk calm early gentle golden quiet silver steady sunny tidy wide".split(" ");
export const NOUNS: readonly string[] =
  "basket bridge garden harbor lantern meadow notebook orchard parcel river station window".split(" ");

export const capitalized = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);
export const phrase = (random: Random): string => `${random.pick(ADJECTIVES)} ${random.pick(NOUNS)}`;
export const slug = (random: Random): string => phrase(random).replace(" ", "-");
export const sentence = (random: Random): string =>
  `The ${phrase(random)} is ${random.pick(["near", "behind", "beside"])} the ${phrase(random)}.`;

/** Cuts ASCII text to a length, or adds words to it. It never ends in the separator. */
export function fitted(text: string, length: number | undefined, random: Random, separator = " "): string {
  if (length === undefined || length === text.length) return text;
  let longer = text;
  while (longer.length < length) longer += (longer && separator) + random.pick(NOUNS);
  const cut = longer.slice(0, Math.max(length, 0));
  return separator && cut.endsWith(separator) ? `${cut.slice(0, -1)}s` : cut;
}
