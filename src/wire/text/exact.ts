import { readBigInt, readNumber, Unreadable } from "../../formats/readers.ts";
import { checksOf } from "../../inspect/checks.ts";
import { partAt } from "../../inspect/parts.ts";
import { issue, type PathKey } from "../../issues/issue.ts";
import { isKind } from "../../kinds/classes.ts";
import { FAILED, type Failed, type ParseContext } from "../../parse/context.ts";
import { UNRESOLVED } from "../../parse/parser.ts";
import { kindOf, type SchemaNode, type ValueType } from "../../schema/node.ts";
import { copyFields, isObject, writeField } from "../../values.ts";
import { fromJSON } from "../json.ts";
import { isReader, type Read, withReader } from "../reader.ts";
import { isWire, mapInputs, rebuilder, type Visit } from "../rebuild.ts";
import { nameOf } from "../value-types.ts";
import { digitsIn, isLarge } from "./large-numbers.ts";

/** Stands where a number has lost digits. JSON never holds NaN, and a union still sends it to the option for numbers. */
const LOST = Number.NaN;

const isInt = (schema: SchemaNode): boolean =>
  kindOf(schema).name === "number" && checksOf(schema).some(({ name }) => name === "int");

const isOf = (sort: ValueType, ...types: string[]): boolean =>
  types.includes(sort.type) || types.includes(nameOf(sort));

const takesBigInt = (schema: SchemaNode): boolean =>
  schema._valueTypes("input").some((sort) => isOf(sort, "bigint"));

/** A schema that lists its numbers, such as `literal(-1)`, has no claim to a large one unless it lists one. */
const mayTakeLargeNumber = (schema: SchemaNode): boolean =>
  schema
    ._valueTypes("input")
    .some((sort) => isOf(sort, "number", "unknown") && (sort.values?.some(isLarge) ?? true));

/** Whether a schema might hand `LOST` out as data. */
const mayTakeLost = (schema: SchemaNode): boolean =>
  schema._valueTypes("input").some((sort) => /^(unknown|nan)$/.test(nameOf(sort)));

/** The schemas that are given a schema's raw value, or with `withParts` a part of it too. */
function inputsOf(schema: SchemaNode, withParts: boolean): SchemaNode[] {
  if (isWire(schema)) return [schema.inner];
  const children = schema._children().filter(({ slot }) => slot === "same" || (withParts && slot === "part"));
  return children.map((child) => child.schema);
}

/** Whether a test holds for one of some schemas, or for any that `inputsOf` leads to. */
function someInput(
  schemas: readonly SchemaNode[],
  withParts: boolean,
  test: (schema: SchemaNode) => boolean,
): boolean {
  const reached = new Set(schemas);
  for (const schema of reached) {
    if (test(schema)) return true;
    for (const input of inputsOf(schema, withParts)) reached.add(input);
  }
  return false;
}

const intsOnly = new WeakMap<SchemaNode, boolean>();

/** Whether any large number that a schema takes goes to an `int`. */
function takesOnlyInts(schema: SchemaNode): boolean {
  const known = intsOnly.get(schema);
  if (known !== undefined) return known;
  // A lazy that is one of its own options adds none.
  intsOnly.set(schema, true);
  const inputs = inputsOf(schema, false).filter(mayTakeLargeNumber);
  const areInts = inputs.map(takesOnlyInts);
  const isChoice = isKind(schema, "union", "discriminatedUnion", "xor", "when");
  const answer = isInt(schema) || (areInts.includes(true) && !(isChoice && areInts.includes(false)));
  intsOnly.set(schema, answer);
  return answer;
}

/** The rules for numbers past 2^53: an `int` refuses one that lost digits, and with `bigints` a bigint reads them all. */
export class Exactness {
  constructor(private readonly readsBigInts: boolean) {}

  /** Whether one of these schemas cares about a large number's digits, or with `withParts` any below them. */
  isNeededBy(schemas: readonly SchemaNode[], withParts: boolean): boolean {
    if (schemas.some((schema) => schema._has(UNRESOLVED))) return true;
    return someInput(
      schemas,
      withParts,
      (schema) => isInt(schema) || (this.readsBigInts && takesBigInt(schema)),
    );
  }

  /** What a schema is to be given for a large number. */
  valueFor(schema: SchemaNode, digits: string): unknown {
    const bigint = this.readsBigInts && takesBigInt(schema) ? readBigInt(digits) : undefined;
    if (typeof bigint === "bigint") return bigint;
    if (bigint?.reason === "precision" && !mayTakeLost(schema)) return LOST;
    return readNumber(digits) instanceof Unreadable && takesOnlyInts(schema) ? LOST : Number(digits);
  }

  /**
   * Rebuilds a schema for JSON whose large numbers have been noted. Each container hands its own children what
   * they are to be given, so any other schema that meets the same value still sees what `JSON.parse` made.
   */
  readonly rebuild: Visit = rebuilder(
    (schema, { kind }, visit) => {
      if (isInt(schema) || kind === "bigint") return withReader(schema, refuseLost);
      const isContainer = isKind(schema, "object", "record", "array", "tuple");
      return isContainer ? this.mending(mapInputs(schema, visit), schema) : mapInputs(schema, visit);
    },
    (schema, visit) => {
      const rebuilt = mapInputs(schema, visit);
      if (isKind(schema, "intersection"))
        return refusingLostOnce(rebuilt, [schema.left, schema.right], visit);
      // A Set's own reader has yet to see the array.
      return isReader(schema) && isKind(schema.inner, "set")
        ? this.mending(withReader(rebuilt, refuseSeveralLost), schema.inner)
        : rebuilt;
    },
  );

  /** Puts a reader in front of a container, which replaces each large number with what its own schema is to be given. */
  private mending(rebuilt: SchemaNode, container: SchemaNode): SchemaNode {
    // A new copy on each visit would pass for new input, and so earn the parse more time.
    const copies = new WeakMap<object, object>();
    const mend: Read = (raw) => {
      const digits = digitsIn(raw);
      if (!digits || !(Array.isArray(raw) || isObject(raw))) return raw;
      const known = copies.get(raw);
      if (known) return known;
      const copy = Array.isArray(raw) ? [...raw] : copyFields(raw);
      for (const [key, text] of digits) {
        const child = partAt(container, key);
        if (child) writeField(copy, key, this.valueFor(child, text));
      }
      copies.set(raw, copy);
      return copy;
    };
    return withReader(rebuilt, mend);
  }
}

const isLost = (value: unknown): boolean => Object.is(value, LOST);

const failLost = (context: ParseContext, path?: PathKey[]): Failed =>
  context.fail(issue("unreadable", { expected: "integer", reason: "precision" }), LOST, undefined, path);

const refuseLost: Read = (raw, context) => (isLost(raw) ? failLost(context) : raw);

/** A Set would take two numbers that lost digits for one that is repeated. */
const refuseSeveralLost: Read = (raw, context) => {
  if (!Array.isArray(raw) || raw.filter(isLost).length < 2) return raw;
  for (const [index, item] of raw.entries()) if (isLost(item)) failLost(context, [index]);
  return FAILED;
};

/** Gives `LOST` to just one side of an intersection, which refuses it. The other would add an issue about NaN. */
function refusingLostOnce(rebuilt: SchemaNode, sides: readonly SchemaNode[], visit: Visit): SchemaNode {
  const read: Read = (raw, context) => {
    if (!isLost(raw)) return raw;
    const strict = sides.filter((side) => !someInput([side], false, (input) => isKind(input, "catch")));
    const side = strict.find(takesOnlyInts) ?? strict.find(takesBigInt);
    return side && context.run(visit(side), raw) === FAILED ? FAILED : raw;
  };
  return withReader(rebuilt, read);
}

/** Rebuilds a schema that reads JSON, so that a bigint also takes a bare integer that a double holds. */
const readingSmallIntegers: Visit = rebuilder((schema, { kind }, visit) => {
  if (!(kind === "bigint" || kind === "literal" || kind === "enum") || !takesBigInt(schema))
    return mapInputs(schema, visit);
  const sorts = schema._valueTypes("input");
  const isListed = (raw: unknown): boolean => sorts.some(({ values }) => values?.includes(raw));
  const read: Read = (raw) => (Number.isSafeInteger(raw) && !isListed(raw) ? BigInt(Number(raw)) : raw);
  return withReader(schema, read, () => [...sorts, { type: "number", name: "bigint" }]);
});

/** Rebuilds a schema for the value that JSON text spells, with or without the option `bigints`. */
export const fromJSONValue = (source: SchemaNode, bigints: boolean | undefined): SchemaNode =>
  bigints ? readingSmallIntegers(fromJSON(source)) : fromJSON(source);
