/** Returns an option's value, after making sure that it is a limit. Infinity is one. */
export function demandLimit(name: string, value: number): number {
  if (value >= 1) return value;
  throw new RangeError(`${name} must be 1 or more, not ${String(value)}`);
}
