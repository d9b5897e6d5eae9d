import "../kinds/chain.ts";

export type { Presence } from "../kinds/wrappers/key.ts";
export type { KindName } from "../schema/kind.ts";
export type { Child } from "../schema/node.ts";
export type { Primitive } from "../values.ts";
export type { CheckDescription, Description, DescriptionOf, WireFormat } from "./description.ts";
export { childrenOf, inspect } from "./inspect.ts";
export { type RewriteOptions, rewrite } from "./rewrite.ts";
