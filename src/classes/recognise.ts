import { checksOf } from "../inspect/checks.ts";
import { isSchema, type SchemaNode } from "../schema/node.ts";

/** A class that stands for a method of the chain. */
interface MethodClass {
  readonly _method?: string;
  readonly prototype: object;
}

/** Whether it is one of the library's classes. A user's subclass only inherits the method's name. */
export const standsForMethod = (tested: MethodClass): boolean => Object.hasOwn(tested, "_method");

function hasInChain(schema: SchemaNode, method: string | undefined): boolean {
  if (method === "brand") return schema._marks?.isBranded === true;
  if (method === "readonly") return schema._marks?.isReadonly === true;
  return checksOf(schema).some(({ name }) => name === method);
}

/** `instanceof` as usual, and also true of each schema that has the class's method in its chain. */
export function isInstance(value: unknown, tested: MethodClass): boolean {
  if (!isSchema(value)) return false;
  const isBuiltByIt = Object.prototype.isPrototypeOf.call(tested.prototype, value);
  return isBuiltByIt || (standsForMethod(tested) && hasInChain(value, tested._method));
}
