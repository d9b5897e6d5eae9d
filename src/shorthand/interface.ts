import { demand, optionless } from "../definition-error.ts";
import type { ObjectSchema } from "../kinds/object/object.ts";
import { isPlainObject, typeName } from "../values.ts";
import { Builder } from "./assemble/object.ts";
import type { CheckedDefinition, ShorthandShape } from "./types/shape.ts";

/**
 * An object schema, written like a TypeScript interface. A field is a string, a nested object, an array of one
 * item or any schema. A wrong definition is a type error, and throws a `SchemaDefinitionError`.
 *
 * @example
 * const User = Interface({ name: "string(2,50)", role: "admin|user", tags: "string[]?" });
 */
export function Interface<const Definition extends CheckedDefinition<Definition>>(
  definition: Definition,
): ObjectSchema<ShorthandShape<Definition>>;
export function Interface(definition: unknown, ...surplus: []): unknown {
  demand(
    isPlainObject(definition),
    `Interface takes a plain object of fields, not this ${typeName(definition)}`,
  );
  return optionless("Interface", surplus, new Builder().object(definition, []).schema);
}
