import { type Code, js } from "../../compiler/code.ts";
import { hotRule } from "../../compiler/compile.ts";
import { demand, demandMessage, demandOptions } from "../../definition-error.ts";
import { invalidType, type Message } from "../../issues/issue.ts";
import { quote } from "../../locales/catalogue.ts";
import type { Callback, Failed, ParseContext } from "../../parse/context.ts";
import { CALLS_USER_CODE, STRIPS } from "../../parse/parser.ts";
import { demandSchema, type SchemaNode, type Shape, type ValueType } from "../../schema/node.ts";
import { REFINE_OPTIONS, type RefineOptions, refinement, superRefinement } from "../../schema/rules.ts";
import { Schema } from "../../schema/schema.ts";
import type { SomeStep } from "../../schema/steps.ts";
import { type Fields, isObject, mapFields } from "../../values.ts";
import type { Emitter, JSONSchema, Kind, RefTracker } from "../protocol.ts";
import { UnknownSchema } from "../scalars/simple.ts";
import { deepPartialShape, optionalField, requiredField } from "./derive.ts";
import { emitObject } from "./emit.ts";
import { emitIsObject } from "./field.ts";
import { describeObject } from "./json-schema.ts";
import { type Conditions, isBareObject, isBuiltIn, needsNoKey, parseObject } from "./parse.ts";
import { demandUntouched, type ObjectRule } from "./rules.ts";
import { conditionsOf, finishReading, isOrdinary, readAtOnce, readShape } from "./shape.ts";
import type {
  CheckedShape,
  DeepPartialShape,
  Extended,
  ObjectOf,
  OpenShape,
  PartialShape,
  RequiredShape,
  Without,
} from "./types.ts";

/** @internal An object schema, without the typed methods that make two of them hard to compare. */
export interface ObjectNode extends SchemaNode, Pick<ObjectSchema<Shape>, ObjectMember> {
  _derive(shape: Shape, guardsReaders?: boolean): SchemaNode;
}
/** @internal */ type ObjectMember = "shape" | "_rest" | "_restMessage" | "_rules" | "_conditions";

type Named<Of extends Shape> = keyof Of & string;
type Seen<Of extends Shape, Keys> = {
  [Key in keyof ObjectOf<Of, "_output"> as Key & Keys]: ObjectOf<Of, "_output">[Key];
};

/** An object with known fields. Other keys are dropped, unless `strict`, `passthrough` or `catchall` says otherwise. */
export class ObjectSchema<Of extends Shape, RestOut = unknown, RestIn = RestOut> extends Schema<
  ObjectOf<Of, "_output"> & RestOut,
  ObjectOf<Of, "_input"> & RestIn
> {
  static override readonly _kind: Kind = {
    name: "object",
    slots: { shape: "part", _rest: "part" },
  };
  /** The schema of each field. */
  readonly shape: Of;
  /** What becomes of other keys: refused, parsed by a schema, or else dropped. */
  readonly _rest: SchemaNode | "strict" | undefined = undefined;
  readonly _restMessage: Message<never> | undefined = undefined;
  readonly _rules: readonly ObjectRule[] = NO_RULES;
  readonly _conditions: Conditions | undefined;
  /** Only an interface has this. It reads the marks on the keys that `extend` is given. */
  declare readonly _readAdded?: (added: Shape) => Shape;

  constructor(shape: Of) {
    super();
    const copy = readAtOnce(shape);
    const isDone = copy !== undefined && isOrdinary(copy);
    this.shape = isDone ? copy : finishReading(shape, copy);
    this._conditions = isDone ? undefined : conditionsOf(this.shape);
  }

  override _parse(value: unknown, context: ParseContext): (ObjectOf<Of, "_output"> & RestOut) | Failed {
    const isBare = isBareObject(value);
    if (!isBare && (!isObject(value) || (isBuiltIn(value) && needsNoKey(this))))
      return context.fail(invalidType("object", value), value);
    const generated = hotRule(this, context);
    const output = generated
      ? generated(value, context)
      : parseObject(this, value as Fields, isBare, context);
    return output as ObjectOf<Of, "_output"> & RestOut; // Each key holds its field's output.
  }

  override _guard(value: Code): Code {
    const isOther = needsNoKey(this)
      ? js`${emitIsObject(value)} && !${isBuiltIn}(${value})`
      : emitIsObject(value);
    return js`(${value}?.constructor === Object || ${isOther})`;
  }

  override _emit(emitter: Emitter, value: Code): Code {
    return emitObject(emitter, this, value);
  }

  override _ownFacts(): number {
    return (this._rules.length > 0 ? CALLS_USER_CODE : 0) | (this._rest ? 0 : STRIPS);
  }

  override _with(changes: { shape?: Shape; [field: string]: unknown }): this {
    return super._with(changes.shape ? { ...changes, _conditions: conditionsOf(changes.shape) } : changes);
  }

  override _valueTypes(): readonly ValueType[] {
    return [{ type: "object", shape: this.shape }];
  }

  /** An object runs its own rules, because some must run although a field has failed. */
  override _withStep(step: SomeStep): this {
    if (!("rule" in step)) return super._withStep(step);
    return this._with({
      _rules: [...this._rules, { ...step, reads: this.demandKeys(step.fields ?? this.keyof()) }],
    });
  }

  override _toJSONSchema(tracker: RefTracker): JSONSchema {
    return describeObject(this, tracker);
  }

  /** Refuses an object for which `test` gives something falsy. With `fields`, it runs as soon as those are valid. */
  override refine<const Keys extends Named<Of>>(
    test: (value: Seen<Of, Keys>) => unknown,
    report: RefineOptions<Seen<Of, Keys>> & { fields: readonly Keys[] },
  ): this;
  override refine<Narrow extends this["_output"]>(
    test: (value: this["_output"]) => value is Narrow,
    report?: Message<this["_output"]> | RefineOptions<this["_output"]>,
  ): Schema<Narrow, this["_input"]> & this;
  override refine(
    test: (value: this["_output"]) => unknown,
    report?: Message<this["_output"]> | RefineOptions<this["_output"]>,
  ): this;
  override refine(test: (value: never) => unknown, report?: Message<never> | RefineOptions<never>): this {
    return this._withStep(refinement(test, report, { ...REFINE_OPTIONS, fields: true }));
  }

  /** Lets a function report any number of issues. With `fields`, it runs as soon as those are valid. */
  override superRefine<const Keys extends Named<Of>>(
    inspect: Callback<Seen<Of, Keys>, unknown>,
    scope: { fields: readonly Keys[] },
  ): this;
  override superRefine(inspect: Callback<this["_output"], unknown>): this;
  override superRefine(inspect: Callback<never, unknown>, scope?: { fields: readonly string[] }): this {
    return this._withStep(superRefinement(inspect, demandOptions("superRefine", scope, { fields: true })));
  }

  /** The names of the fields. */
  keyof(): Named<Of>[] {
    return Object.keys(this.shape);
  }

  // Each method below states its result's type in an overload, as `_with` cannot know the new shape.

  /** Refuses keys that are not declared. */
  strict(message?: Message): ObjectSchema<Of>;
  strict(message?: Message): unknown {
    return this._with({ _rest: "strict", _restMessage: demandMessage(message ?? undefined) });
  }

  /** Drops keys that are not declared, as a new object schema does. */
  strip(): ObjectSchema<Of>;
  strip(): unknown {
    return this._with({ _rest: undefined });
  }

  /** Keeps keys that are not declared. */
  passthrough(): ObjectSchema<Of, Record<string, unknown>> {
    return this.catchall(new UnknownSchema());
  }

  /** Parses keys that are not declared with this schema. */
  catchall<Rest extends SchemaNode>(
    rest: Rest,
  ): ObjectSchema<Of, Record<string, Rest["_output"]>, Record<string, Rest["_input"]>>;
  catchall(rest: SchemaNode): unknown {
    return this._with({ _rest: demandSchema(rest) });
  }

  /** Adds fields, or replaces those of the same name. */
  extend<Added extends OpenShape>(
    added: Added & CheckedShape<Added>,
  ): ObjectSchema<Extended<Of, Added>, RestOut, RestIn>;
  extend(added: Shape): unknown {
    const fields = readShape(added);
    return this._derive({ ...this.shape, ...(this._readAdded?.(fields) ?? fields) });
  }

  /** Adds another object's fields and rules. Its fields replace those of the same name. */
  merge<Added extends Shape>(
    other: { readonly shape: Added } & SchemaNode,
  ): ObjectSchema<Extended<Of, Added>, RestOut, RestIn>;
  merge(other: SchemaNode): unknown {
    demand(other instanceof ObjectSchema, "merge takes an object schema");
    const merged = this._derive({ ...this.shape, ...other.shape });
    return merged._with({ _rules: [...merged._rules, ...other._rules] });
  }

  /** Keeps only these fields. */
  pick<Keys extends Named<Of>>(...keys: Keys[]): ObjectSchema<Pick<Of, Keys>, RestOut, RestIn>;
  pick(...keys: string[]): unknown {
    return this.keep(this.demandKeys(keys), true);
  }

  /** Leaves out these fields. */
  omit<Keys extends Named<Of>>(...keys: Keys[]): ObjectSchema<Without<Of, Keys>, RestOut, RestIn>;
  omit(...keys: string[]): unknown {
    return this.keep(this.demandKeys(keys), false);
  }

  /** Makes these fields optional, or all of them. An absent one is not given its default. */
  partial<Keys extends Named<Of> = Named<Of>>(
    ...keys: Keys[]
  ): ObjectSchema<PartialShape<Of, Keys>, RestOut, RestIn>;
  partial(...keys: string[]): unknown {
    return this.change(keys, optionalField);
  }

  /** Makes these fields required, or all of them. */
  required<Keys extends Named<Of> = Named<Of>>(
    ...keys: Keys[]
  ): ObjectSchema<RequiredShape<Of, Keys>, RestOut, RestIn>;
  required(...keys: string[]): unknown {
    // A field that only stops being optional gives a rule nothing that it could not get before.
    return this.change(keys, requiredField, false);
  }

  /** Makes every field optional, here and in the objects below. Unions and transforms stay whole. */
  deepPartial(): ObjectSchema<DeepPartialShape<Of>, RestOut, RestIn>;
  deepPartial(): unknown {
    return this._derive(deepPartialShape(this.shape));
  }

  /** The same object with other fields. It keeps each rule that still has something to read. */
  _derive(shape: Shape, guardsReaders = true): this {
    const _rules = this._rules.filter(
      ({ reads }) => reads.length === 0 || reads.some((key) => Object.hasOwn(shape, key)),
    );
    if (guardsReaders) {
      for (const { reads } of _rules) demandUntouched("A rule", reads, this.shape, shape);
      this._conditions?.demandUntouched(shape);
    }
    return this._with({ shape, _rules, _metadata: undefined });
  }

  private keep(keys: readonly string[], areKept: boolean): this {
    return this._derive(
      Object.fromEntries(Object.entries(this.shape).filter(([key]) => keys.includes(key) === areKept)),
    );
  }

  private change(
    keys: readonly string[],
    change: (field: SchemaNode) => SchemaNode,
    guardsReaders = true,
  ): this {
    const chosen = new Set(keys.length > 0 ? this.demandKeys(keys) : this.keyof());
    return this._derive(
      mapFields(this.shape, (field, key) => (chosen.has(key) ? change(field) : field)),
      guardsReaders,
    );
  }

  private demandKeys(keys: readonly string[]): readonly string[] {
    for (const key of keys) {
      demand(typeof key === "string", 'Name each field by its key, as in pick("id", "name")');
      if (!Object.hasOwn(this.shape, key)) demand(false, `The object has no field ${quote(key)}`);
    }
    return keys;
  }
}

const NO_RULES: readonly ObjectRule[] = [];
