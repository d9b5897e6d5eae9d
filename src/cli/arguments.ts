import { parseArgs } from "node:util";
import type { Arguments, Command } from "./command.ts";
import { UsageError } from "./errors.ts";

/** Sorts a command's arguments. The refusals are written here, as those of `parseArgs` are long and differ by runtime. */
export function readArguments(args: readonly string[], options: Command["options"]): Arguments {
  const types = Object.entries(options).map(
    ([name, { value }]) => [name, { type: value ? "string" : "boolean" }] as const,
  );
  const { positionals, tokens } = parseArgs({
    args: [...args],
    options: Object.fromEntries(types),
    strict: false,
    tokens: true,
  });
  const values = new Map<string, string>();
  const switches = new Set<string>();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(options, name)) throw new UsageError(`Unknown option ${rawName}`);
    if (values.has(name)) throw new UsageError(`${rawName} is given twice`);
    const wanted = options[name]?.value;
    if (!wanted && value !== undefined) throw new UsageError(`${rawName} takes no value`);
    if (!wanted) switches.add(name);
    else if (value && (inlineValue || !/^-./.test(value))) values.set(name, value);
    else throw new UsageError(`${rawName} needs a value, as in ${rawName} ${wanted}`);
  }
  if (positionals.includes("")) throw new UsageError("An argument is empty");
  return { positionals, values, switches };
}
