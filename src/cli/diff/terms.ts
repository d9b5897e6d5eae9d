import type { Side } from "../../json-schema/write/types.ts";
import type { SchemaNode } from "../../schema/node.ts";

/** Two versions of the schema of one place in a route. */
export interface Contract {
  /** Such as `query`, `body` or `response 200`. */
  readonly place: string;
  readonly io: Side;
  readonly before: SchemaNode;
  readonly after: SchemaNode;
  /** The two schemas as the documents have them, which other routes may share. */
  readonly written: readonly (SchemaNode | undefined)[];
  /** What a finding calls the one key of the two schemas, if that is a parameter or a header. */
  readonly noun?: string;
  /** Refuses an example that would show no break once it is sent. */
  readonly isUsable?: (example: unknown) => boolean;
}

/** A change that the documents state outright, with no schema to compare. */
interface Statement {
  readonly place: string;
  readonly io: Side;
  readonly verdict: "breaking" | "unknown";
  readonly reason: string;
}

/** One thing to report on, or to compare, in a route. */
export type Term = Contract | Statement;

/** A change that is known to break a client. */
export const broken = (place: string, io: Side, reason: string): Statement => ({
  place,
  io,
  verdict: "breaking",
  reason,
});

/** A change that may break a client, which the documents cannot show. */
export const doubted = (place: string, io: Side, reason: string): Statement => ({
  place,
  io,
  verdict: "unknown",
  reason,
});
