import type { Check } from "../../../schema/steps.ts";
import { typeOf } from "../../../values.ts";

/** The names that `type` takes. */
export const TYPES = ["object", "array", "string", "number", "integer", "boolean", "null"] as const;
export type TypeName = (typeof TYPES)[number];

/** Whether a JSON value is of a type that `type` can name. */
export const hasType = (value: unknown, type: TypeName): boolean =>
  type === "integer" ? Number.isInteger(value) : typeOf(value) === type;

/**
 * One schema of a document, checked and put in the words of draft 2020-12. References are resolved, so
 * subschemas form a graph that may have cycles.
 */
export interface Subschema {
  readonly pointer: string;
  /** Every subschema that it may apply, to the value or to a part of it. */
  readonly children: Subschema[];
  /** What to call it in `$defs`, if a reference leads here. */
  name?: string;
  /** The keywords that only describe. */
  notes?: { description?: string; examples?: unknown[]; [keyword: string]: unknown };
  /** The schema `false`. */
  isFalse?: boolean;
  /** Null passes, whatever the other keywords say. */
  acceptsNull?: boolean;
  /** Null passes `oneOf`, however many of its options take it. */
  oneOfAcceptsNull?: boolean;

  type?: TypeName[];
  enum?: unknown[];
  const?: unknown;

  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number;
  exclusiveMaximum?: number;
  multipleOf?: number;

  minLength?: number;
  maxLength?: number;
  pattern?: RegExp;
  /** It is here only if it is to be checked. */
  format?: string;
  /** One more check on a string or a number. No keyword gives it: it is for a tool that reads more into a document. */
  scalarStep?: Check<unknown>;

  prefixItems?: Subschema[];
  items?: Subschema;
  unevaluatedItems?: Subschema;
  contains?: Subschema;
  /** In draft 2019-09, the items that `contains` matches are still left to `unevaluatedItems`. */
  leavesMatchesUnevaluated?: boolean;
  minContains?: number;
  maxContains?: number;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;

  properties?: Map<string, Subschema>;
  patternProperties?: Map<RegExp, Subschema>;
  additionalProperties?: Subschema;
  unevaluatedProperties?: Subschema;
  propertyNames?: Subschema;
  required?: string[];
  dependentRequired?: Map<string, string[]>;
  dependentSchemas?: Map<string, Subschema>;
  minProperties?: number;
  maxProperties?: number;

  $ref?: Subschema;
  $dynamicRef?: Subschema;
  allOf?: Subschema[];
  anyOf?: Subschema[];
  oneOf?: Subschema[];
  not?: Subschema;
  if?: Subschema;
  then?: Subschema;
  else?: Subschema;
}

/** The subschemas that the same value must always pass too. */
export function conjunctsOf({ $ref, $dynamicRef, allOf = [] }: Subschema): Subschema[] {
  return [$ref, $dynamicRef, ...allOf].filter((conjunct) => conjunct !== undefined);
}

/** The subschemas that may be applied to the same value, rather than to a part of it. */
export function appliedInPlace(subschema: Subschema): Subschema[] {
  const { anyOf = [], oneOf = [], not, dependentSchemas } = subschema;
  const condition = subschema.if ? [subschema.if, subschema.then, subschema.else] : [];
  const others = [...anyOf, ...oneOf, not, ...condition, ...(dependentSchemas?.values() ?? [])];
  return [...conjunctsOf(subschema), ...others.filter((other) => other !== undefined)];
}
