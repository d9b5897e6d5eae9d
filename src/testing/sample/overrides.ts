import { FAILED } from "../../parse/context.ts";
import type { Encoded } from "../../reverse/encode.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { copyFields, isPlainObject, readField, writeField } from "../../values.ts";
import { json } from "../../wire/json.ts";
import { outputOf, seemsValid } from "./judge.ts";
import type { Need, Place, Way } from "./place.ts";
import { fieldRulesOf } from "./values/fields.ts";

type Whole =
  | string
  | number
  | bigint
  | boolean
  | symbol
  | Date
  | RegExp
  | Blob
  | URL
  | ArrayBufferView
  | ReadonlySet<unknown>
  | ReadonlyMap<unknown, unknown>
  | ((...values: never) => unknown);

/** A value in which any key of any object may be left out. A plain array is spelt out, so that recursive types end. */
export type Sketch<Value> = unknown extends Value
  ? Value
  : Value extends Whole
    ? Value
    : Value extends readonly unknown[]
      ? Value[number][] extends Value
        ? readonly Sketch<Value[number]>[]
        : { readonly [Index in keyof Value]: Sketch<Value[Index]> }
      : Value extends object
        ? { readonly [Key in keyof Value]?: Sketch<Value[Key]> }
        : Value;

type Variables = { readonly [name: string]: string | undefined };

/** Whether an input is that of a wire which reads text, and so says nothing of the fields in it. */
export type ReadsText<In, Out> = [In] extends [Encoded<In>]
  ? [In, Variables, string] extends [Variables, In, keyof In]
    ? string extends keyof Out
      ? false
      : true
    : false
  : true;

/** The parts of a sample that can be fixed: those of the schema's input, or for a wire that reads text, of its data. */
export type Overrides<Source extends SchemaNode> = Sketch<
  ReadsText<Source["_input"], Source["_output"]> extends true ? Source["_output"] : Source["_input"]
>;

/** Whether an override may have gaps that the sample fills. */
export const isMergeable = (override: unknown): boolean => isPlainObject(override) || Array.isArray(override);

/** Whether a way can take in the override: as the parts of a container, or as what a wire is to write. */
export function fitsOverride({ type, listed, conversion }: Way, { wire, override }: Place): boolean {
  const given = override?.value;
  if (conversion) return (conversion.wire ?? wire) !== undefined;
  if (listed) return isPlainObject(given) && listed.some(isPlainObject);
  return isMergeable(given) && type === (Array.isArray(given) ? "array" : "object");
}

/** Whether a way's objects declare each key of the override, if they declare any. */
export function knowsKeys({ rules }: Way, { override }: Place): boolean {
  const { declared } = fieldRulesOf(rules);
  return declared.size === 0 || Object.keys(Object(override?.value)).every((key) => declared.has(key));
}

/** An example, with an override's fields in place of its own. */
export function merged(example: unknown, override: unknown): unknown {
  if (!isPlainObject(example) || !isPlainObject(override)) return override;
  const result = copyFields(example);
  for (const [key, value] of Object.entries(override)) {
    if (value === undefined) delete result[key];
    else writeField(result, key, merged(readField(example, key), value));
  }
  return result;
}

/** Inside a wire, an override may be in its JSON form already, as a Date is in a string. It is then read back. */
export function readOverride(override: unknown, [need]: readonly Need[], { wire }: Place): unknown {
  if (!wire || !need || seemsValid(need.schema, override)) return override;
  const read = outputOf(json(need.schema), override);
  return read === FAILED ? override : read;
}
