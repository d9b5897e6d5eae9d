import { quote } from "./locales/catalogue.ts";
import { isPlainObject } from "./values.ts";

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

/** Throws unless an option is true, false or left out. */
export function demandFlag(name: string, value: unknown): void {
  demand(typeof (value ?? false) === "boolean", `${name} must be true or false`);
}

/** Catches `{ message }` in place of a message, which would otherwise fail only once some data was wrong. */
export function demandMessage<Given>(message: Given): Given {
  demand(typeof message !== "object", "A message is text or a function, not an object of options");
  return message;
}

/** Every key of an options type. Spelt as a record, so that the type checker notices one that is missing. */
export type OptionNames<Options> = Readonly<Record<keyof Options, true>>;

/** Returns an options object, after making sure that `owner` knows each of its keys. A typo must not pass unseen. */
export function demandOptions<Options extends object | undefined>(
  owner: string,
  options: Options,
  known: NoInfer<OptionNames<NonNullable<Options>>>,
): Options {
  if (options === undefined || options === null) return options;
  const isRecord = typeof options === "object" && !Array.isArray(options);
  const stray = isRecord ? Object.keys(options).find((key) => !Object.hasOwn(known, key)) : undefined;
  if (isRecord && stray === undefined) return options;
  const names = Object.keys(known).join(", ");
  const problem = isRecord ? `has no option ${quote(stray)}` : "takes its options as an object";
  throw new SchemaDefinitionError(
    `${owner} ${problem}. ${names ? `Its options are: ${names}` : "It has none"}`,
  );
}

/**
 * Refuses options given to a call that has none, and returns what it `built`. `surplus` is the arguments past its
 * last parameter. Those that it gets as a callback are no options: `map` gives two more, and `transform` a context.
 */
export function optionless<Built>(owner: string, surplus: readonly unknown[], built: Built): Built {
  if (surplus.length !== 1) return built;
  const [options] = surplus;
  if (isPlainObject(options) && !options.addIssue) demandOptions<object>(owner, options, {});
  return built;
}

/** Returns an object of fields, after making sure that none is under a symbol, which a parse would never read. */
export function demandTextKeys<Of extends object>(fields: Of): Of {
  for (const key of Object.getOwnPropertySymbols(fields)) {
    // A module's namespace has a hidden symbol, and is a fair object of fields.
    const isHidden = !Object.prototype.propertyIsEnumerable.call(fields, key);
    demand(isHidden, `A field's key must be text, not ${String(key)}`);
  }
  return fields;
}

/** Asks about a schema outside a parse. A lazy in it may throw, or not exist yet, and there is then no answer. */
export function ifDefined<Answer>(ask: () => Answer): Answer | undefined {
  try {
    return ask();
  } catch {
    return undefined;
  }
}
