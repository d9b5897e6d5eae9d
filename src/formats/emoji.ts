import { share, whole } from "./define.ts";
import type { Format } from "./format.ts";

/** A country's flag, a keycap, a region's flag or a picture, after the joiner that may lead to it. */
const ELEMENT =
  /\u200D?(?:\p{Regional_Indicator}{2}|[0-9#*]\uFE0F?\u20E3|\u{1F3F4}[\u{E0030}-\u{E007A}]{3,7}\u{E007F}|\p{Extended_Pictographic}\uFE0F?\p{Emoji_Modifier}?)/guy;

/** One or more emoji and nothing else. Digits, `#` and `*` count only as keycaps. */
export function emoji(): Format {
  return share("emoji", () => ({
    name: "emoji",
    // One element at a time, because a repeated group would overflow on long text.
    test: (text) => /^[^\u200D]/.test(text) && !text.replace(ELEMENT, ""),
    keywords: { pattern: whole(`${ELEMENT.source.slice("\\u200D?".length)}(?:${ELEMENT.source})*`) },
  }));
}
