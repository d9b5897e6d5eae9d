import type { Topic } from "./differences.ts";

/** A library's function that takes only Zod, and its twin that takes any Standard Schema. */
export interface Twin {
  readonly name: string;
  /** The module of the twin, where it is another. */
  readonly from?: string;
  /** How many arguments the two agree on. */
  readonly arguments: number;
  readonly differs?: Topic;
}

/** By the module that the function is imported from, and its name. A twin that is not installed is not used. */
export const TWINS: Readonly<Record<string, Twin>> = {
  "ai zodSchema": { name: "asSchema", arguments: 1 },
  "@ai-sdk/provider-utils zodSchema": { name: "asSchema", arguments: 1 },
  "@hookform/resolvers/zod zodResolver": {
    name: "standardSchemaResolver",
    from: "@hookform/resolvers/standard-schema",
    arguments: 1,
  },
  "@hono/zod-validator zValidator": {
    name: "sValidator",
    from: "@hono/standard-validator",
    arguments: 2,
    differs: "result",
  },
};
