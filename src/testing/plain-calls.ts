import type { CheckDescription } from "../inspect/description.ts";

/** A check, by its method's name and its first argument. */
export type Call = readonly [name: string, argument?: unknown];

const wholeBetween = (least: number, most: number): Call[] => [["int"], ["min", least], ["max", most]];
const exactly = (size: unknown): Call[] => [
  ["min", size],
  ["max", size],
];

/** The methods that stand for other ones. */
const ALIASES: Readonly<Record<string, (argument: unknown) => Call[]>> = {
  length: exactly,
  size: exactly,
  minSize: (size) => [["min", size]],
  maxSize: (size) => [["max", size]],
  nonempty: () => [["min", 1]],
  positive: () => [["gt", 0]],
  negative: () => [["lt", 0]],
  nonnegative: () => [["min", 0]],
  nonpositive: () => [["max", 0]],
  port: () => wholeBetween(1, 65535),
  safe: () => wholeBetween(Number.MIN_SAFE_INTEGER, Number.MAX_SAFE_INTEGER),
};

/** A check in terms of the basic ones, so that `positive()` is `gt(0)`. A basic one stands for itself. */
export const plainCallsOf = ({ name, args: [argument] }: CheckDescription): Call[] =>
  ALIASES[name]?.(argument) ?? [[name, argument]];
