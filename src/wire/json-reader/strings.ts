import { readCharacter, readEscape } from "./characters.ts";
import { cursor } from "./cursor.ts";
import { skipPlainText, stopsIn } from "./runs.ts";
import { BACKSLASH, QUOTE, SPACE } from "./signs.ts";
import { asciiText, MOST_UNITS, units, unitsText } from "./text.ts";

/** Reads the string whose opening quote is at `quote`, and moves the cursor. */
export function readString(quote: number): string | undefined {
  const end = skipPlainText(quote + 1);
  if (cursor.view.getUint8(end) !== QUOTE) return readMixedString(quote + 1);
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
      point = readCharacter(four);
      // Branches let the processor run ahead, which a computed width would not.
      if (point < 0x800) at += 2;
      else if (point < 0x10000) at += 3;
      else at += 4;
    } else if (stopsIn(four) === 0) {
      units[count++] = point;
      units[count++] = (four >> 8) & 0xff;
      units[count++] = (four >> 16) & 0xff;
      point = four >> 24;
      at += 4;
    } else if (point === QUOTE) {
      cursor.at = at + 1;
      return text + unitsText(count);
    } else if (point === BACKSLASH) {
      point = readEscape(at);
      at = cursor.at;
    } else if (point < SPACE) return undefined;
    else at++;
    if (point < 0) return undefined;
    if (point > 0xffff) {
      units[count++] = 0xd7c0 + (point >> 10);
      point = 0xdc00 + (point & 0x3ff);
    }
    units[count++] = point;
  }
}
