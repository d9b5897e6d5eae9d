import { type Code, join, js } from "../../compiler/code.ts";
import { demand } from "../../definition-error.ts";
import { invalidType, tooBig, tooSmall } from "../../issues/issue.ts";
import { orNull } from "../../json-schema/write/keywords.ts";
import { FAILED, type Failed, type ParseContext } from "../../parse/context.ts";
import { demandSchema, type SchemaNode } from "../../schema/node.ts";
import { Schema } from "../../schema/schema.ts";
import { needsKey } from "../object/needs-key.ts";
import type { IsOptional, TypeSide } from "../object/types.ts";
import type { Emitter, JSONSchema, Kind, RefTracker } from "../protocol.ts";
import { emitItem, emitItems, parseItem, parseItems } from "./items.ts";

type Required<Items extends readonly SchemaNode[], On extends TypeSide> = {
  -readonly [Index in keyof Items]: Items[Index][On];
};

/** The items' types, with the optional ones at the end marked `?`. */
export type Leading<Items extends readonly SchemaNode[], On extends TypeSide> = Items extends readonly [
  ...infer Before extends SchemaNode[],
  infer Last extends SchemaNode,
]
  ? IsOptional<Last, On> extends true
    ? [...Leading<Before, On>, Last[On]?]
    : Required<Items, On>
  : Required<Items, On>;

type Tuple<Items extends readonly SchemaNode[], Rest, On extends TypeSide> = Rest extends SchemaNode
  ? [...Leading<Items, On>, ...Rest[On][]]
  : Leading<Items, On>;

/** An array with a schema for each place. Optional items at its end may be absent. */
export class TupleSchema<
  Items extends readonly SchemaNode[],
  Rest extends SchemaNode | undefined = undefined,
> extends Schema<Tuple<Items, Rest, "_output">, Tuple<Items, Rest, "_input">> {
  static override readonly _kind: Kind = {
    name: "tuple",
    slots: { items: "part", _rest: "part" },
    valueTypes: [{ type: "array" }],
  };
  /** The schema of each place. */
  readonly items: Items;
  readonly _rest: SchemaNode | undefined = undefined;

  constructor(items: Items) {
    super();
    demand(Array.isArray(items), "A tuple takes an array of schemas");
    this.items = items.map(demandSchema) as SchemaNode[] & Items; // A copy of the same items.
  }

  /** Allows any number of further items. */
  rest<Next extends SchemaNode>(rest: Next): TupleSchema<Items, Next>;
  rest(rest: SchemaNode): unknown {
    return this._with({ _rest: demandSchema(rest) });
  }

  override _parse(value: unknown, context: ParseContext): Tuple<Items, Rest, "_output"> | Failed {
    if (!Array.isArray(value)) return context.fail(invalidType("array", value), value);
    const { items, _rest: rest } = this;
    const shortest = value.length < items.length ? this.shortest() : 0;
    if (value.length < shortest) {
      return context.fail(tooSmall("array", shortest, true, !rest && shortest === items.length), value);
    }
    if (!rest && value.length > items.length) {
      return context.fail(tooBig("array", items.length, true, this.shortest() === items.length), value);
    }
    const output: unknown[] = [];
    for (const [index, item] of items.entries()) {
      output.push(
        index < value.length
          ? parseItem(item, value, index, value[index], context)
          : context.run(item, undefined, index),
      );
      if (context.isFull) return FAILED;
    }
    const failed = output.includes(FAILED);
    while (output.length > value.length && output.at(-1) === undefined) output.pop();
    if ((rest && !parseItems(rest, value, items.length, output, context)) || failed) return FAILED;
    return output as Tuple<Items, Rest, "_output">; // Each place holds its schema's output.
  }

  /** Only a tuple with all of its items has a fast path. */
  override _emit(emitter: Emitter, value: Code): Code {
    const { items, _rest: rest } = this;
    const isWhole = rest ? js`${value}.length >= ${items.length}` : js`${value}.length === ${items.length}`;
    const whole = (): Code => {
      const leading = items.map((item, index) => emitItem(emitter, item, value, js`${index}`));
      if (rest) return emitItems(emitter, rest, value, leading);
      return emitter.needsOutput ? js`[${join(leading, ",")}]` : value;
    };
    return emitter.choose(js`Array.isArray(${value}) && ${isWhole}`, whole, () =>
      emitter.ownRule(this, value),
    );
  }

  override _toJSONSchema(tracker: RefTracker): JSONSchema {
    const { items, _rest: rest } = this;
    const shortest = items.findLastIndex((item) => needsKey(item, tracker)) + 1;
    // An absent item before a default becomes undefined, which JSON writes as null.
    const mayBeGap = (index: number): boolean =>
      tracker.io === "output" && index >= this.shortest() && index < shortest - 1;
    const prefixItems = items.map((item, index) => {
      const json = tracker.describe(item, index);
      return mayBeGap(index) ? tracker.translate(orNull(json)) : json;
    });
    return {
      type: "array",
      ...(items.length > 0 && { prefixItems }),
      ...(rest ? { items: tracker.describe(rest, "*") } : items.length > 0 && { items: false }),
      ...(shortest > 0 && { minItems: shortest }),
      ...(!rest && { maxItems: items.length }),
    };
  }

  private shortest(): number {
    return this.items.findLastIndex((item) => item._absence("input") === "refused") + 1;
  }
}
