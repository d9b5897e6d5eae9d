import { type Code, js } from "../../compiler/code.ts";
import { demand } from "../../definition-error.ts";
import { invalidType, issue } from "../../issues/issue.ts";
import { Halt } from "../../parse/limits.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { Schema } from "../../schema/schema.ts";
import { isKind } from "../classes.ts";
import type { Emitter, Failed, JSONSchema, Kind, ParseContext, RefTracker } from "../protocol.ts";
import { matches } from "./match.ts";
import { type Piece, piecesOf, sourceOf } from "./pieces.ts";

type Constant = string | number | bigint | boolean | null;

/** A part of a template: a constant, or a schema of values that text can spell. */
export type TemplatePart = Constant | (SchemaNode & { readonly _output: Constant | undefined });

type Spelt<Value> = Value extends Constant ? `${Value}` : "";

/** The template literal type of these parts. */
export type TemplateOf<Parts, Before extends string = ""> = Parts extends readonly [
  infer First,
  ...infer Rest,
]
  ? TemplateOf<Rest, `${Before}${Spelt<First extends SchemaNode ? First["_output"] : First>}`>
  : Parts extends readonly []
    ? Before
    : `${Before}${string}`;

/** A template within a template is only more parts. */
const placesOf = (part: TemplatePart): (readonly Piece[])[] =>
  typeof part === "object" && part && isKind(part, "templateLiteral") && part._steps.length === 0
    ? part._places.slice()
    : [piecesOf(part)];

/** Text that is made of these parts, one after another. */
export class TemplateLiteralSchema<Text extends string> extends Schema<Text> {
  static override readonly _kind: Kind = { name: "templateLiteral", valueTypes: [{ type: "string" }] };
  /** The constants and schemas, in order. */
  readonly parts: readonly TemplatePart[];
  readonly _places: readonly (readonly Piece[])[];
  readonly _pattern: string;

  constructor(parts: readonly TemplatePart[]) {
    super();
    demand(Array.isArray(parts), "templateLiteral takes an array of constants and schemas");
    this.parts = parts.slice();
    this._places = parts.flatMap(placesOf);
    const sources = this._places.map((pieces) => pieces.map(sourceOf));
    this._pattern = `^${sources.map((all) => (all.length > 1 ? `(?:${all.join("|")})` : all)).join("")}$`;
  }

  override _parse(value: unknown, context: ParseContext): Text | Failed {
    if (typeof value !== "string") return context.fail(invalidType("string", value), value);
    const verdict = matches(this._places, value);
    if (verdict) return value as Text; // It fits the template.
    if (verdict === undefined) throw new Halt(issue("too_complex", {}));
    return context.fail(issue("invalid_string", { format: "regex", expected: this._pattern }), value);
  }

  override _emit(emitter: Emitter, value: Code): Code {
    const verdict = emitter.variable(
      js`typeof ${value} === "string" && ${matches}(${this._places}, ${value})`,
    );
    const explain = js`${this}._parse(${value}, c)`;
    emitter.block(js`if (${verdict} === undefined)`, () => emitter.delegate(explain));
    emitter.block(js`else if (!${verdict})`, () => emitter.refuse(explain));
    return value;
  }

  override _toJSONSchema(tracker: RefTracker): JSONSchema {
    if (this._places.flat().some((piece) => typeof piece !== "string" && !piece.isExact))
      tracker.lose("the checks of a template's part");
    return { type: "string", pattern: this._pattern };
  }
}
