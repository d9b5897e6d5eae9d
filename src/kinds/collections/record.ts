import { sizeBound } from "../../checks/size.ts";
import { conditionOf } from "../../compiler/chain.ts";
import { type Code, join, js } from "../../compiler/code.ts";
import { demand } from "../../definition-error.ts";
import { invalidType, issue, type Message } from "../../issues/issue.ts";
import { oneValueOf } from "../../json-schema/write/keywords.ts";
import { isOnSide } from "../../json-schema/write/sides.ts";
import { FAILED, type Failed, type ParseContext } from "../../parse/context.ts";
import { CALLS_USER_CODE, REWRITES } from "../../parse/parser.ts";
import { demandSchema, type SchemaNode, type ValueType } from "../../schema/node.ts";
import type { Refinement } from "../../schema/steps.ts";
import { copyOf, type Fields, isRecord, writeField } from "../../values.ts";
import { isKind } from "../classes.ts";
import { ObjectSchema } from "../object/object.ts";
import type { Emitter, JSONSchema, Kind, RefTracker } from "../protocol.ts";
import { emitEntries, objectFor } from "./entries.ts";
import { SizedSchema } from "./sized.ts";

/** Every key of an open set, such as `string`, or some keys of a closed one, such as an enum. */
type RecordOf<Key, Value> =
  Record<never, never> extends Record<Key & PropertyKey, unknown>
    ? Record<Key & PropertyKey, Value>
    : { [Name in Key & PropertyKey]?: Value };

/** An object with any keys, whose values all follow one schema. */
export class RecordSchema<Key extends SchemaNode, Value extends SchemaNode> extends SizedSchema<
  RecordOf<Key["_output"], Value["_output"]>,
  RecordOf<Key["_input"], Value["_input"]>
> {
  static override readonly _kind: Kind = {
    name: "record",
    slots: { key: "key", value: "part" },
    valueTypes: [{ type: "object" }],
  };
  /** The schema of each key. */
  readonly key: Key;
  /** The schema of each value. */
  readonly value: Value;

  constructor(key: Key, value: Value) {
    super();
    this.key = demandSchema(key);
    this.value = demandSchema(value);
  }

  override _parse(
    input: unknown,
    context: ParseContext,
  ): RecordOf<Key["_output"], Value["_output"]> | Failed {
    if (!isRecord(input)) return context.fail(invalidType("object", input), input);
    // Every entry of an output has passed.
    return this._parseEntries(input, Object.keys(input), context) as RecordOf<
      Key["_output"],
      Value["_output"]
    >;
  }

  /** The rule from the keys on. Listing those of a large object takes a third of its time. */
  _parseEntries(input: Fields, keys: readonly string[], context: ParseContext): object | Failed {
    if (!this._fits(keys.length, input, context)) return FAILED;
    context.spend(input, keys.length);
    const output = objectFor(keys.length);
    const isNumber = this.numberTest();
    let failed = false;
    for (const key of keys) {
      const name = context.run(this.key, isNumber?.(key) ? Number(key) : key, key);
      const value = context.isFull ? FAILED : context.run(this.value, input[key], key);
      if (name === FAILED || store(output, key, name, value, context) === FAILED) failed = true;
      if (context.isFull) break;
    }
    return failed ? FAILED : output;
  }

  override _guard(input: Code): Code {
    const sizes = this._sizes.map((check) => conditionOf(check, js`Object.keys(${input}).length`));
    return join([js`${isRecord}(${input})`, ...sizes], "&&");
  }

  /** Only keys that come out as they went in have a fast path, as no two of them can collide. */
  override _emit(emitter: Emitter, input: Code): Code {
    const keepsKeys = this.key._guard && !this.key._emit && !this.key._has(REWRITES);
    if (!keepsKeys || this.numberTest()) return emitter.ownRule(this, input);
    const parse = (key: Code, value: Code): Code =>
      emitter.at(key, () => {
        emitter.child(this.key, key);
        return emitter.child(this.value, value);
      });
    const byOwnRule = (keys: Code): Code => emitter.delegate(js`${this}._parseEntries(${input}, ${keys}, c)`);
    const servesAsOutput = emitter.ownsInput && !this.value._emit;
    return emitEntries(emitter, input, parse, byOwnRule, emitter.needsOutput && !servesAsOutput);
  }

  override _toJSONSchema(tracker: RefTracker): JSONSchema {
    const value = tracker.describe(this.value, "*");
    const keys = tracker.target === "llm-strict" && this._listedKeys();
    if (keys) {
      const properties = Object.fromEntries(keys.map((key) => [key, copyOf(value)]));
      return this._describeSizes({ type: "object", properties }, tracker);
    }
    const json: JSONSchema = { type: "object", additionalProperties: value };
    const propertyNames = this.describeKeys(tracker);
    if (!/^\{("type":"string")?\}$/.test(JSON.stringify(propertyNames))) json.propertyNames = propertyNames;
    return this._describeSizes(json, tracker);
  }

  /** Every key that it takes, if they can be listed. A model is asked for each of them. */
  _listedKeys(): string[] | undefined {
    const types = this.key._valueTypes("input");
    if (this.key._has(CALLS_USER_CODE | REWRITES) || types.some(({ values }) => !values)) return undefined;
    const isKey = (key: unknown): boolean =>
      /string|number/.test(typeof key) && isOnSide(this.key, key, "input");
    return types.flatMap(({ values = [] }) => values.filter(isKey).map(String));
  }

  private describeKeys(tracker: RefTracker): JSONSchema {
    const { key } = this;
    const isNumeric = this.numberTest() !== undefined;
    if (isNumeric && isKind(key, "literal", "enum") && key._steps.length === 0) {
      const possible = key.values.filter((value) => typeof value === "string" || typeof value === "number");
      return tracker.translate(oneValueOf([...new Set(possible.map(String))]));
    }
    const rewrites = key._has(REWRITES);
    if (rewrites || isNumeric) tracker.lose(`keys that are ${isNumeric ? "numbers" : "rewritten"}`);
    return isNumeric || (rewrites && tracker.io === "output") ? {} : tracker.describe(key);
  }

  private numberTest(): NumberTest | undefined {
    this._cache.plan ??= numberTestFor(this.key._valueTypes("input"));
    return (this._cache.plan as NumberTest | false) || undefined; // Set on the line above.
  }

  /** Requires every key of the enum. That makes it a strict object, with this record's value at each key. */
  exhaustive(): ObjectSchema<Record<`${Key["_output"] & (string | number)}`, Value>>;
  exhaustive(): SchemaNode {
    const keys = this._listedKeys();
    demand(
      keys && this._sizes.length === 0,
      "exhaustive needs an enum or literals as keys, and no min or max",
    );
    const { _ownMessage, _metadata, _steps } = this._with({});
    const object = new ObjectSchema(Object.fromEntries(keys.map((key) => [key, this.value]))).strict();
    return object._annotated({ _ownMessage, _metadata })._withSteps(_steps as Refinement<never>[]); // A record has no other steps.
  }

  /** At least this many keys. */
  min(minimum: number, message?: Message): this {
    return this._withSizes(sizeBound("min", "object", minimum, message));
  }

  /** At most this many keys. */
  max(maximum: number, message?: Message): this {
    return this._withSizes(sizeBound("max", "object", maximum, message));
  }
}

/** Whether a key is to be read as the number that it spells. */
type NumberTest = (key: string) => boolean;

/** Keys are always text. One is read as a number if its schema takes numbers, and cannot take that text. */
function numberTestFor(valueTypes: readonly ValueType[]): NumberTest | false {
  const texts = valueTypes.filter(({ type }) => type === "string" || type === "unknown");
  if (!valueTypes.some(({ type }) => type === "number") || texts.some(({ values }) => !values)) return false;
  const listed = new Set(texts.flatMap(({ values }) => values));
  return (key) => `${Number(key)}` === key && !listed.has(key);
}

/** Two keys may be rewritten to one, and the later must not replace the earlier unnoticed. */
function store(output: object, key: string, name: unknown, value: unknown, context: ParseContext): unknown {
  const text = String(name);
  if (Object.hasOwn(output, text)) return context.fail(issue("not_unique"), key, undefined, [key]);
  writeField(output, text, value);
  return value;
}
