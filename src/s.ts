import "./schemas/chain.ts";

export type { Schema } from "./base/schema.ts";
export type { Infer, Input, Output } from "./base/types.ts";
export * from "./builders/combinators.ts";
export * from "./builders/containers.ts";
export * from "./builders/formats.ts";
export * from "./builders/primitives.ts";
