import type { ValueType } from "../schema/node.ts";

/** What messages call a sort of value. A coercion is known by this alone. */
export const nameOf = ({ type, name = type }: ValueType): string => name;
