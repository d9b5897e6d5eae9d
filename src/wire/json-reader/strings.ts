import { BACKSLASH, QUOTE, SPACE } from "../json-signs.ts";
import { areTwoPairs, readCharacter, readEscape } from "./characters.ts";
import { cursor } from "./cursor.ts";
import { firstOf, skipPlainText, stopsIn } from "./runs.ts";
import { asciiText, isLowByteFirst, MOST_UNITS, units, unitsText, unitsView } from "./text.ts";

/** Reads the string whose opening quote is at `quote`, and moves the cursor. */
export function readString(quote: number): string | undefined {
  const end = skipPlainText(quote + 1);
  if (cursor.view.getUint8(end) !== QUOTE) return isLowByteFirst ? readMixedString(quote + 1) : undefined;
  cursor.at = end + 1;
  return asciiText(quote + 1, end);
}

/** Reads a string with characters past ASCII or with escapes, by putting its UTF-16 units together. */
function readMixedString(start: number): string | undefined {
  const { view } = cursor;
  let text = "";
  let count = 0;
  for (let at = start; ; ) {
    if (count >= MOST_UNITS) {
      text += unitsText(count);
      count = 0;
    }
    const four = view.getInt32(at, true);
    let point = four & 0xff;
    if (point >= 0x80) {
      if (areTwoPairs(four)) {
        unitsView.setInt32(2 * count, ((four & 0x1f001f) << 6) | ((four >> 8) & 0x3f003f), true);
        count += 2;
        at += 4;
        continue;
      }
      point = readCharacter(four);
      // Branches let the processor run ahead, which a computed width would not.
      if (point < 0x800) at += 2;
      else if (point < 0x10000) at += 3;
      else at += 4;
    } else if (point >= SPACE && point !== QUOTE && point !== BACKSLASH) {
      // All four are written, and those after the run are written over.
      unitsView.setInt32(2 * count, point | ((four & 0xff00) << 8), true);
      unitsView.setInt32(2 * count + 4, ((four >> 16) & 0xff) | ((four >> 8) & 0xff0000), true);
      const stops = stopsIn(four);
      const plain = stops === 0 ? 4 : firstOf(stops);
      count += plain;
      at += plain;
      continue;
    } else if (point === QUOTE) {
      cursor.at = at + 1;
      return text + unitsText(count);
    } else if (point === BACKSLASH) {
      point = readEscape(at);
      at = cursor.at;
    } else return undefined;
    if (point < 0) return undefined;
    if (point > 0xffff) {
      units[count++] = 0xd7c0 + (point >> 10);
      point = 0xdc00 + (point & 0x3ff);
    }
    units[count++] = point;
  }
}
