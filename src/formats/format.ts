import type { JSONSchema } from "../json-schema/write/types.ts";

/** A kind of text, such as an email address. Its test takes time linear in the length of the text. */
export interface Format {
  /** The `format` of its issues. */
  readonly name: string;
  readonly test: (text: string) => boolean;
  /** JSON Schema keywords that accept exactly what `test` does, or more when there is a `loss`. */
  readonly keywords: JSONSchema;
  /** A pattern for the text with no anchors, where there is one. A template holds that. */
  readonly source?: string;
  /** What `keywords` leave unchecked. */
  readonly loss?: string;
}
