import { readFileSync } from "node:fs";

/** A file's text, and how to turn a new text into bytes of the same encoding. */
export interface Contents {
  readonly text: string;
  readonly encode: (text: string) => Buffer;
}

type Encoding = readonly [label: string, mark: string, encode: (text: string) => Buffer];

const UTF_8: Encoding = ["utf-8", "\uFEFF", (text) => Buffer.from(text)];
/** The encodings that the compiler reads, each known by its byte order mark. */
const MARKED: readonly Encoding[] = [
  UTF_8,
  ["utf-16le", "\uFEFF", (text) => Buffer.from(text, "utf16le")],
  ["utf-16be", "\uFEFF", (text) => Buffer.from(text, "utf16le").swap16()],
];

export function readContents(path: string): Contents {
  const bytes = readFileSync(path);
  const marked = MARKED.find(([, mark, encode]) => bytes.subarray(0, 4).indexOf(encode(mark)) === 0);
  const [label, mark, encode] = marked ?? UTF_8;
  const text = new TextDecoder(label).decode(bytes);
  const written = (next: string): Buffer => encode(marked ? mark + next : next);
  if (written(text).equals(bytes)) return { text, encode: written };
  // As Latin-1, the bytes of any older encoding come back unchanged.
  return { text: bytes.toString("latin1"), encode: (next) => Buffer.from(next, "latin1") };
}
