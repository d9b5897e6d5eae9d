/** Thrown when a schema itself is wrong, such as `min(NaN)` or a repeated tag. Data never causes it. */
export class SchemaDefinitionError extends Error {
  override name = "SchemaDefinitionError";
}

/** Throws a `SchemaDefinitionError` unless the condition holds. */
export function demand(condition: unknown, problem: string): asserts condition {
  if (!condition) throw new SchemaDefinitionError(problem);
}

/** Returns a length or size, after making sure that it is one. */
export function demandCount(count: number): number {
  if (Number.isInteger(count) && count >= 0) return count;
  throw new SchemaDefinitionError(`A size must be a whole number, 0 or more, not ${String(count)}`);
}

/** Catches `{ message }` in place of a message, which would otherwise fail only once some data was wrong. */
export function demandMessage(message: unknown): void {
  demand(typeof message !== "object", "A message is text or a function, not an object");
}
