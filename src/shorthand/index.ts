import "../schemas/chain.ts";

export { Interface } from "./interface.ts";
export { Make } from "./make.ts";
export type { CheckedDefinition, ShorthandShape } from "./types/shape.ts";
