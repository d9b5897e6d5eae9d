import { whole } from "../../formats/define.ts";
import type { Format } from "../../formats/format.ts";
import { FORMATS } from "../../formats/table.ts";
import { WEB_PROTOCOLS } from "../../formats/url.ts";
import type { Fields } from "../../values.ts";
import { memo } from "../memo.ts";
import { lengthsOfPattern } from "./pattern-lengths.ts";
import type { Check, Rule } from "./rules.ts";
import { isSame } from "./sameness.ts";

// What a format of text, such as `email`, tells of a value.

/** No text of any format has a space at either end, so `trim` leaves it as it is. */
export const isFormat = (rule: Rule): boolean => rule.kind === "check" && Object.hasOwn(FORMATS, rule.name);

export const hasFormat = (rules: readonly Rule[]): boolean => rules.some(isFormat);

/** A format's pattern and keywords accept all that it does, so their bounds hold for it. */
const lengthsOf = memo(({ source, keywords }: Format): [shortest: number, longest: number] => {
  const pattern = source === undefined ? (keywords.pattern ?? "") : whole(source);
  const [shortest, longest] = lengthsOfPattern(new RegExp(`${pattern}`, "u"));
  return [shortest, Math.min(longest, Number(keywords.maxLength ?? Infinity))];
});

/** Bounds on the number of characters in any text of a format, with the options that it was given. */
export const lengthsOfFormat = ({ name, args: [options] }: Check): [shortest: number, longest: number] =>
  lengthsOf(Reflect.get(FORMATS, name)(options));

/** A format with the options that it has by default, and by its general name. */
function formatOf({ name, args: [options] }: Check): [name: string, options: Fields] {
  if (name === "ipv4" || name === "ipv6") return ["ip", { version: name.slice(2) }];
  const { protocols = name === "url" ? WEB_PROTOCOLS : undefined, ...others } = Object(options);
  return [name, { protocols, ...others }];
}

const isUnsetOrSame = (given: unknown, wanted: unknown): boolean => wanted === undefined || given === wanted;
/** Whether each item of a list is in the wanted one. Where no list is wanted, any will do. */
export const isAmong = (given: unknown, wanted: unknown): boolean =>
  !Array.isArray(wanted) || (Array.isArray(given) && given.every((one) => wanted.includes(one)));

/** For each option of a format: whether its wanted value lets through all that the given one does. */
const IS_LOOSER: Readonly<Record<string, (given: unknown, wanted: unknown) => boolean>> = {
  version: isUnsetOrSame,
  length: isUnsetOrSame,
  protocols: isAmong,
  public: (given, wanted) => !wanted || !!given,
  offset: (given, wanted) => !given || !!wanted,
  precision: isUnsetOrSame,
};

/** Whether each text of one format passes another. */
export function impliesFormat(given: Check, wanted: Check): boolean {
  const [[givenName, from], [wantedName, to]] = [formatOf(given), formatOf(wanted)];
  const isLooser = (option: string): boolean => (IS_LOOSER[option] ?? isSame)(from[option], to[option]);
  const isOfKind = givenName === wantedName || (givenName === "url" && wantedName === "uri");
  return isOfKind && Object.keys({ ...from, ...to }).every(isLooser);
}
