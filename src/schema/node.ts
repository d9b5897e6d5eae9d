import type { Code } from "../compiler/code.ts";
import type { Emitter } from "../compiler/emitter.ts";
import { demand, demandMessage } from "../definition-error.ts";
import type { Message, PathKey } from "../issues/issue.ts";
import type { Amending } from "../json-schema/write/describable.ts";
import type { RefTracker } from "../json-schema/write/ref-tracker.ts";
import type { JSONSchema, Side } from "../json-schema/write/types.ts";
import type { ParseContext } from "../parse/context.ts";
import { type Absence, Cache, type OwnMessage, REWRITES } from "../parse/parser.ts";
import { isPlainObject, mapFields, typeName } from "../values.ts";
import { factsOf } from "./facts.ts";
import type { Kind, SchemaTypeName, Slot, Slots } from "./kind.ts";
import { LOG_FORM, logForm } from "./log-form.ts";
import { globalNotes } from "./registry.ts";
import type { SomeStep, Step } from "./steps.ts";

/** The fields of an object schema. */
export type Shape = { readonly [key: string]: SchemaNode };

/** What `id`, `describe`, `meta` and `example` have said about a schema. */
export interface Notes {
  readonly id?: string | undefined;
  readonly description?: string | undefined;
  readonly meta?: Readonly<Record<string, unknown>> | undefined;
  readonly examples: readonly unknown[];
}

/** A schema's type, and what has been said about it. */
export interface SchemaMetadata extends Notes {
  readonly type: SchemaTypeName;
}

/** One child of a schema. `key` is its name or its place, where its parent has several in one slot. */
export interface Child<Held = SchemaNode> {
  readonly schema: Held;
  readonly slot: Slot;
  readonly key?: PathKey;
}

/** Gives what is to stand in a child's place. */
export type ChildChange = (child: SchemaNode, slot: Slot, key?: PathKey) => SchemaNode;

/** One sort of value that a schema may let in. Unions plan their dispatch from these. */
export interface ValueType {
  /** A result of `typeOf`, or `"unknown"` for any. */
  readonly type: string;
  /** What messages call it, where that is not its type. */
  readonly name?: string;
  /** The only values of the type that pass. */
  readonly values?: readonly unknown[];
  readonly shape?: Shape;
}

/** A copy that nobody else has seen yet. */
type Editable = {
  -readonly [Key in "_cache" | "_steps" | "_ownMessage" | "_metadata" | "_named" | "_marks"]: SchemaNode[Key];
};

export const NULL: ValueType = { type: "null", values: [null] };
export const UNDEFINED: ValueType = { type: "undefined", values: [undefined] };
const ANYTHING: readonly ValueType[] = [{ type: "unknown" }];

/** Whether one side of a schema may have a value of one of these types. Given none, it asks whether any type may do. */
export const mayHave = (schema: SchemaNode, side: Side, ...types: string[]): boolean =>
  schema._valueTypes(side).some(({ type }) => type === "unknown" || types.includes(type));

/**
 * A schema as the engine sees it: the methods that a kind implements, without the chain that users call.
 * Generic code is constrained by this class, which has no type parameters and so is cheap to check.
 */
export abstract class SchemaNode {
  /** The type that a parse returns. It exists only for the type checker. */
  declare readonly _output: unknown;
  /** The type that a parse accepts. It exists only for the type checker. */
  declare readonly _input: unknown;

  /** A kind of your own names the fields that hold its children here, so that the wires and the like can reach them. */
  declare readonly _slots?: Slots | undefined;

  /** Each built-in kind has a record of its own. */
  static readonly _kind: Kind = { name: "extension" };

  readonly _cache: Cache = new Cache();

  // Every kind shares this constructor, which makes each field that it sets slow. So it leaves these out.

  declare readonly _steps: readonly Step[];
  declare readonly _ownMessage: OwnMessage | undefined;
  declare readonly _metadata: Notes | undefined;
  /** The schema that `id` returned, for as long as only notes have been added to it. */
  declare readonly _named: SchemaNode | undefined;
  /** What no parse sees: what `brand` and `readonly` have done to the type, and what an import adds to an export. */
  declare readonly _marks: (Amending & { readonly isBranded?: true; readonly isReadonly?: true }) | undefined;

  /** The kind's rule. Returns the output, or `FAILED` after telling the context why. */
  abstract _parse(value: unknown, context: ParseContext): unknown;

  /** The kind's JSON Schema keywords. Children are reached through the tracker. */
  abstract _toJSONSchema(tracker: RefTracker): JSONSchema;

  /** A copy with the same fields. A subclass with `#private` fields must make its own. */
  protected _clone(): this {
    return Object.assign(Object.create(Object.getPrototypeOf(this)), this);
  }

  /** A condition that holds exactly when the kind takes the value, or goes on to its children. */
  _guard?(value: Code): Code;

  /** Writes the rest of the rule as source text, and returns the output's expression. */
  _emit?(emitter: Emitter, value: Code): Code;

  /** The facts of the kind's own rule. A user's may do anything to a value, unless it only hands it on. */
  _ownFacts(): number {
    const { name, facts = 0 } = kindOf(this);
    return name === "extension" && !handsOn(this) ? REWRITES : facts;
  }

  /** Whether any of these facts holds here or below. */
  _has(facts: number): boolean {
    return ((this._cache.facts ?? factsOf(this)) & facts) !== 0;
  }

  /** It looks up the child of a `lazy`. */
  _children(): Child[] {
    const children: Child[] = [];
    changedFields(this, (schema, slot, key) => {
      children.push(key === undefined ? { schema, slot } : { schema, slot, key });
      return schema;
    });
    return children;
  }

  /** The same kind around other children, or this schema if they are the same. A `lazy` waits until it is used. */
  _mapChildren(change: ChildChange): this {
    const changes = changedFields(this, change);
    return changes ? this._with(changes) : this;
  }

  /** All that has been said about the schema, by the keywords of JSON Schema. */
  _notes(): Record<string, unknown> {
    const { description, examples = [], meta } = this._metadata ?? {};
    const said = {
      ...(description !== undefined && { description }),
      ...(examples.length > 0 && { examples }),
    };
    return { ...meta, ...said, ...globalNotes.get(this) };
  }

  /** Every sort of value that may be on one side. Listing too many is safe. */
  _valueTypes(side: Side): readonly ValueType[] {
    const { valueTypes = ANYTHING, coerces } = kindOf(this);
    return coerces && side === "input"
      ? valueTypes.map(({ type, name = type }) => ({ type: "unknown", name }))
      : valueTypes;
  }

  _absence(side: Side): Absence {
    const types = this._valueTypes(side).map(({ type }) => type);
    const mayBeAbsent = ({ schema, slot }: Child): boolean =>
      slot === "same" && schema._absence(side) !== "refused";
    if (types.includes("undefined") || (handsOn(this) && this._children().some(mayBeAbsent))) return "parsed";
    // An output of any type may be the undefined of a key that was absent.
    return side === "output" && types.includes("unknown") ? this._absence("input") : "refused";
  }

  /** The message for when this schema's key is missing. */
  _absenceMessage(): Message<never> | undefined {
    return this._ownMessage?.message;
  }

  /** Only a conditional field has this. It works out the conditions of the object that holds it. */
  _arrange?(shape: Shape): unknown;

  _copy(): this {
    const copy = this._clone();
    (copy as Editable)._cache = new Cache();
    // A `_clone` of the user's need not know of the chain.
    return this._clone === SchemaNode.prototype._clone ? copy : this._copyInto(copy);
  }

  /** Makes a new schema a copy of this one. For a kind with no fields, that is far faster than `_clone`. */
  _copyInto<Blank extends SchemaNode>(blank: Blank): Blank {
    const copy: Editable = blank;
    copy._steps = this._steps;
    if (this._ownMessage) copy._ownMessage = this._ownMessage;
    if (this._metadata) copy._metadata = this._metadata;
    if (this._named) copy._named = this._named;
    if (this._marks) copy._marks = this._marks;
    return blank;
  }

  /** A copy that accepts the same values, and so is still the named schema. */
  _annotated(changes: object): this {
    return Object.assign(this._copy(), changes);
  }

  /** A changed copy, which is no longer the named schema. */
  _with(changes: object): this {
    const unnamed = this._named && { _named: undefined, _metadata: { ...this._metadata, id: undefined } };
    return this._annotated(unnamed ? { ...unnamed, ...changes } : changes);
  }

  _withSteps(steps: readonly SomeStep[]): this {
    return steps.reduce((schema: this, step) => schema._withStep(step), this);
  }

  _withStep(step: SomeStep): this {
    if ("test" in step) demandMessage(step.message);
    const copy = this._named ? this._with({}) : this._copy();
    // A step takes the one type of value that this schema gives it.
    (copy as Editable)._steps = this._steps.length === 0 ? [step as Step] : [...this._steps, step as Step];
    return copy;
  }

  _withOwnMessage(ownMessage: OwnMessage): this {
    demandMessage(ownMessage.message);
    return this._annotated({ _ownMessage: ownMessage });
  }
}

Object.assign(SchemaNode.prototype, { _steps: [], [LOG_FORM]: logForm });

/** Whether a value is a schema of any kind. */
export const isSchema = (value: unknown): value is SchemaNode => value instanceof SchemaNode;

/** The record of a schema's kind. A wrong definition may hold something else, which is then of no built-in kind. */
export const kindOf = (schema: SchemaNode): Kind =>
  (schema?.constructor as typeof SchemaNode | undefined)?._kind ?? SchemaNode._kind;

/** Whether a kind of the user's has said that it only hands its value on. */
const handsOn = ({ _slots }: SchemaNode): boolean =>
  _slots !== undefined && /^(same|test)(,same|,test)*$/.test(`${Object.values(_slots)}`);

/** The fields of a schema in which `change` has replaced a child, if there are any. */
function changedFields(schema: SchemaNode, change: ChildChange): object | undefined {
  let changes: object | undefined;
  for (const [field, slot] of Object.entries({ ...kindOf(schema).slots, ...schema._slots })) {
    let isChanged = false;
    const visit = (held: unknown, key?: PathKey): unknown => {
      const next = isSchema(held) ? change(held, slot, key) : held;
      isChanged ||= next !== held;
      return next;
    };
    const held: unknown = Reflect.get(schema, field);
    const next = Array.isArray(held)
      ? held.map(visit)
      : isPlainObject(held)
        ? mapFields(held, visit)
        : visit(held);
    if (isChanged) changes = { ...changes, [field]: next };
  }
  return changes;
}

/** Advice for one who gave this in place of a schema. */
export const hintFor = (given: unknown): string =>
  "~standard" in Object(given)
    ? ". For a compiled schema, give its source; for another library's, use s.standard"
    : "";

/** Returns a container's child, after making sure that it is a schema. */
export function demandSchema<Child extends SchemaNode>(child: Child): Child {
  if (!isSchema(child)) demand(false, `Expected a schema, received ${typeName(child)}${hintFor(child)}`);
  demand(!child._arrange, "s.when can only be a field of an object, or a branch of another s.when");
  return child;
}
