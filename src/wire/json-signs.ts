// The bytes that JSON's grammar turns on.

export const SPACE = 0x20;
export const QUOTE = 0x22;
export const PLUS = 0x2b;
export const COMMA = 0x2c;
export const MINUS = 0x2d;
export const DOT = 0x2e;
export const ZERO = 0x30;
export const NINE = 0x39;
export const COLON = 0x3a;
export const OPEN_ARRAY = 0x5b;
export const BACKSLASH = 0x5c;
export const CLOSE_ARRAY = 0x5d;
export const LETTER_E = 0x65;
export const OPEN_OBJECT = 0x7b;
export const CLOSE_OBJECT = 0x7d;

// Four bytes at once, the first of them lowest.

export const TRUE = 0x65757274;
export const NULL = 0x6c6c756e;
/** The start of "false". */
export const FALS = 0x736c6166;

/** With this bit set, an ASCII letter is in lower case. */
export const LOWER_CASE = 0x20;

export const isDigit = (byte: number): boolean => byte >= ZERO && byte <= NINE;

/** What each letter stands for after a backslash, or 0. */
export const ESCAPED: Uint8Array = Uint8Array.from({ length: 256 }, (_, byte) =>
  '"\\/\b\f\n\r\t'.charCodeAt('"\\/bfnrt'.indexOf(String.fromCharCode(byte))),
);
