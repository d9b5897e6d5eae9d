import { type Code, join, js } from "../../compiler/code.ts";
import { demand } from "../../definition-error.ts";
import { invalidEnumValue, invalidLiteral, type Plain, plain } from "../../issues/issue.ts";
import { jsonForm } from "../../json-schema/write/json-form.ts";
import { oneValueOf } from "../../json-schema/write/keywords.ts";
import { REWRITES } from "../../parse/parser.ts";
import { type MessageCache, withDefaultMessage } from "../../parse/publish.ts";
import { kindOf } from "../../schema/node.ts";
import { Schema } from "../../schema/schema.ts";
import { isObject, isPrimitive, type Primitive, typeOf } from "../../values.ts";
import type { Absence, Failed, JSONSchema, Kind, ParseContext, RefTracker, ValueType } from "../protocol.ts";

/** Past this many, a Set is faster than comparing each. */
const MOST_COMPARED = 16;

interface Plan extends MessageCache {
  readonly lookup: Set<unknown>;
  /** The values as an issue lists them. An error takes copies. */
  readonly options: Plain[];
}

/** One of a fixed list of values. */
export abstract class ChoiceSchema<Value extends Primitive> extends Schema<Value> {
  /** The values that pass. */
  readonly values: readonly Value[];

  constructor(values: readonly Value[]) {
    super();
    for (const value of values) {
      const isLiteral = isPrimitive(value) && typeof value !== "symbol" && !Number.isNaN(value);
      demand(isLiteral, "A literal must be text, a number, a boolean, a bigint, null or undefined");
    }
    this.values = values;
  }

  override _parse(value: unknown, context: ParseContext): Value | Failed {
    const values: readonly unknown[] = this.values;
    const isListed = values.length > MOST_COMPARED ? this.plan().lookup.has(value) : values.includes(value);
    if (isListed) return value as Value; // It is one of the values.
    const plan = this.plan();
    const found =
      kindOf(this).name === "enum" ? invalidEnumValue(plan.options) : invalidLiteral(this.values[0]);
    return context.fail(withDefaultMessage(found, plan, context.settings.messages), value);
  }

  override _guard(value: Code): Code {
    if (this.values.length > MOST_COMPARED) return js`${this.plan().lookup}.has(${value})`;
    const tests = this.values.map((option) => js`${value} === ${option}`);
    return js`(${join(tests, "||")})`;
  }

  override _valueTypes(): readonly ValueType[] {
    if (this.values.length === 1) return [{ type: typeOf(this.values[0]), values: this.values }];
    const types = [...new Set(this.values.map(typeOf))];
    return types.map((type) => ({ type, values: this.values.filter((value) => typeOf(value) === type) }));
  }

  override _absence(): Absence {
    return this.values.some((value) => value === undefined) ? "parsed" : "refused";
  }

  override _ownFacts(): number {
    return this.values.some((value) => typeof value === "bigint") ? REWRITES : 0;
  }

  override _toJSONSchema(_tracker: RefTracker): JSONSchema {
    return oneValueOf([...new Set(this.values.map(jsonForm))].filter((value) => value !== undefined));
  }

  private plan(): Plan {
    this._cache.plan ??= { lookup: new Set(this.values), options: this.values.map(plain) };
    return this._cache.plan as Plan; // Set on the line above.
  }
}

/** Exactly one value. */
export class LiteralSchema<Value extends Primitive> extends ChoiceSchema<Value> {
  static override readonly _kind: Kind = { name: "literal" };
  /** The value that passes. */
  readonly value: Value;

  constructor(value: Value) {
    super([value]);
    this.value = value;
  }

  override _toJSONSchema(tracker: RefTracker): JSONSchema {
    const json = super._toJSONSchema(tracker);
    return json.enum ? { const: json.enum[0] } : json;
  }
}

/** A member of a TypeScript enum is left out, as its value is not its name. */
export type EnumMembers<Value> = {
  readonly [Name in Value as Name extends string ? (`${Name}` extends Name ? Name : never) : never]: Name;
};

/** One of a list of values, or of a TypeScript enum's. */
export class EnumSchema<Value extends Primitive> extends ChoiceSchema<Value> {
  static override readonly _kind: Kind = { name: "enum" };
  /** The names of the values, where they came from an object. */
  declare readonly _names?: readonly string[];

  constructor(source: readonly Value[] | Readonly<Record<string, Value>>) {
    const members = Array.isArray(source) ? undefined : membersOf(source as Record<string, Value>); // It is no array.
    super(members?.map(([, value]) => value) ?? [...(source as Value[])]);
    if (members) this._names = members.map(([name]) => name);
    demand(this.values.length > 0, "An enum needs at least one value");
  }

  /** The values, by name. One that came from an array is its own name. */
  get enum(): EnumMembers<Value> {
    const byName = Object.fromEntries(
      this.values.map((value, index) => [this._names?.[index] ?? value, value]),
    );
    // The type has each text under itself too, whatever it is named.
    for (const value of this.values)
      if (typeof value === "string" && !(value in byName)) Object.defineProperty(byName, value, { value });
    return byName;
  }

  /** An enum of only these values. */
  extract<const Kept extends Value>(kept: readonly Kept[]): EnumSchema<Kept> {
    for (const value of kept) demand(this.values.includes(value), "extract takes only values of the enum");
    return new EnumSchema(kept);
  }

  /** An enum without these values. */
  exclude<const Dropped extends Value>(dropped: readonly Dropped[]): EnumSchema<Exclude<Value, Dropped>> {
    const isKept = (value: Value): value is Exclude<Value, Dropped> =>
      !dropped.some((other) => other === value);
    return new EnumSchema(this.values.filter(isKept));
  }
}

function membersOf<Value>(source: Readonly<Record<string, Value>>): [name: string, value: Value][] {
  demand(isObject(source), "An enum takes an array of values, or a TypeScript enum");
  // A numeric enum also maps each number back to its name.
  const isReverse = (key: string, name: unknown): boolean =>
    typeof name === "string" && typeof source[name] === "number" && `${source[name]}` === key;
  return Object.entries<Value>(source).filter(([key, value]) => !isReverse(key, value));
}
