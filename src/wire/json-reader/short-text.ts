export const MOST_CODES = 16;

const text = String.fromCharCode as (...codes: unknown[]) => string; // Each index below is in range.

/** A string of up to `MOST_CODES` character codes. Engines make one fastest from a call with a fixed number of arguments. */
// biome-ignore format: one statement to a line would hide the pattern.
export function shortText(codes: Uint8Array | Uint16Array, at: number, length: number): string {
  const a = codes[at], b = codes[at + 1], c = codes[at + 2], d = codes[at + 3];
  const e = codes[at + 4], f = codes[at + 5], g = codes[at + 6], h = codes[at + 7];
  const i = codes[at + 8], j = codes[at + 9], k = codes[at + 10], l = codes[at + 11];
  const m = codes[at + 12], n = codes[at + 13], o = codes[at + 14], p = codes[at + 15];
  switch (length) {
    case 1: return text(a);
    case 2: return text(a, b);
    case 3: return text(a, b, c);
    case 4: return text(a, b, c, d);
    case 5: return text(a, b, c, d, e);
    case 6: return text(a, b, c, d, e, f);
    case 7: return text(a, b, c, d, e, f, g);
    case 8: return text(a, b, c, d, e, f, g, h);
    case 9: return text(a, b, c, d, e, f, g, h, i);
    case 10: return text(a, b, c, d, e, f, g, h, i, j);
    case 11: return text(a, b, c, d, e, f, g, h, i, j, k);
    case 12: return text(a, b, c, d, e, f, g, h, i, j, k, l);
    case 13: return text(a, b, c, d, e, f, g, h, i, j, k, l, m);
    case 14: return text(a, b, c, d, e, f, g, h, i, j, k, l, m, n);
    case 15: return text(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o);
    case 16: return text(a, b, c, d, e, f, g, h, i, j, k, l, m, n, o, p);
    default: return "";
  }
}
