import { SchemaDefinitionError } from "../../core/definition-error.ts";

/** Refuses a document, and says where the fault is. */
export function fault(problem: string, pointer: string): never {
  throw new SchemaDefinitionError(`${problem}, at ${JSON.stringify(pointer)}`);
}

/** The JSON pointer one step further down. */
export function below(pointer: string, key: string | number): string {
  const token = String(key);
  return `${pointer}/${/[~/]/.test(token) ? token.replaceAll("~", "~0").replaceAll("/", "~1") : token}`;
}
