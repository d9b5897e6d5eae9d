import type { ts } from "ts-morph";
import type { Edit } from "./edits.ts";
import type { Topic } from "./mapping/differences.ts";
import type { Use } from "./mapping/spelling.ts";

/** Why a use cannot be translated. Its message is what the user reads after `[stays-zod]`. */
export class Untranslatable extends Error {}

/** What the translation of one use comes to. */
export interface Draft {
  readonly use: Use;
  readonly edits: Edit[];
  readonly differences: [node: ts.Node, topic: Topic][];
  /** Calls to put behind the use, such as `.error("…")`. */
  suffix: string;
  /** Arguments to take out. */
  readonly dropped: ts.Node[];
}

/** What a message calls a use: its key without the owner, so `min` for `string.min`. */
export const shortNameOf = ({ key }: Use): string => key.slice(key.lastIndexOf(".") + 1);
