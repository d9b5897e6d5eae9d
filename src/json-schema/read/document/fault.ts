import { SchemaDefinitionError } from "../../../definition-error.ts";
import { typeName } from "../../../values.ts";
import { tokenOf } from "../../write/pointer.ts";

/** Refuses a document, and says where the fault is. */
export function fault(problem: string, pointer: string): never {
  throw new SchemaDefinitionError(`${problem}, at ${JSON.stringify(pointer)}`);
}

/** The JSON pointer one step further down. */
export function below(pointer: string, key: string | number): string {
  const token = String(key);
  return `${pointer}/${/[~/]/.test(token) ? tokenOf(token) : token}`;
}

/** What to call a value that is not the plain object it should be. */
export const sortOf = (value: unknown): string =>
  typeName(value) === "object" ? "an instance of a class" : typeName(value);
