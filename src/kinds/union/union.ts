import { type Code, js } from "../../compiler/code.ts";
import { demand } from "../../definition-error.ts";
import { invalidType, type ValidationIssue } from "../../issues/issue.ts";
import { anyOf } from "../../json-schema/write/keywords.ts";
import { FAILED, type Failed, type ParseContext } from "../../parse/context.ts";
import type { Answer } from "../../parse/finding.ts";
import { demandSchema, type SchemaNode, type ValueType } from "../../schema/node.ts";
import { Schema } from "../../schema/schema.ts";
import { isObject, readField, typeOf } from "../../values.ts";
import { emitHasType } from "../object/field.ts";
import type { Emitter, JSONSchema, Kind, RefTracker, Side } from "../protocol.ts";
import { type Dispatch, planDispatch, tagValuesOf } from "./dispatch.ts";
import { emitTag } from "./emit-tag.ts";
import { expectedOneOf, failUnion, namingFormats, wantsOtherType } from "./failure.ts";
import { emitRefinedOption } from "./refined-option.ts";

/** Past this, nested unions become one, as thousands of levels would fill the stack. */
const TALLEST = 64;

const isPlain = (schema: SchemaNode): schema is UnionSchema<readonly SchemaNode[]> =>
  schema._steps.length === 0 &&
  !schema._ownMessage &&
  !schema._metadata &&
  schema.constructor === UnionSchema;

const flattened = (options: readonly SchemaNode[], found = new Set<SchemaNode>()): SchemaNode[] =>
  options.flatMap((option) => {
    if (found.size === found.add(option).size) return [];
    return isPlain(option) ? flattened(option.options, found) : option;
  });

/** What any of its options accepts. The first match wins, and types and tags skip the options that cannot. */
export class UnionSchema<Options extends readonly SchemaNode[]> extends Schema<
  Options[number]["_output"],
  Options[number]["_input"]
> {
  static override readonly _kind: Kind = { name: "union", slots: { options: "same" } };
  /** The schemas to choose from. */
  readonly options: Options;
  readonly _declaredTag: string | undefined;
  /** How many plain unions are nested here, as each call of `or` adds one. */
  readonly _height: number;

  constructor(options: Options, declaredTag?: string) {
    super();
    demand(Array.isArray(options) && options.length > 0, "A union takes an array of one or more schemas");
    let height = 1;
    for (const option of options)
      if (isPlain(demandSchema(option))) height = Math.max(height, option._height + 1);
    const isTooTall = height > TALLEST && this.constructor === UnionSchema;
    this._height = isTooTall ? 1 : height;
    this.options = (isTooTall ? flattened(options) : options.slice()) as SchemaNode[] & Options; // They accept the same.
    this._declaredTag = declaredTag;
  }

  get _dispatch(): Dispatch {
    this._cache.plan ??= planDispatch(this.options, this._declaredTag);
    return this._cache.plan as Dispatch; // Set on the line above.
  }

  override _parse(value: unknown, context: ParseContext): Options[number]["_output"] | Failed {
    return this._choose(value, context, undefined);
  }

  /** The rule, given the answers that generated code has had already. */
  _choose(
    value: unknown,
    context: ParseContext,
    known: readonly (Answer | undefined)[] | undefined,
  ): unknown {
    const { byType, otherTypes, tag } = this._dispatch;
    const isTagged = tag !== undefined && isObject(value);
    const named = isTagged
      ? tag.byValue.get(readField(value, tag.key))
      : (byType.get(typeOf(value)) ?? otherTypes);
    if (named?.length === 1 && named[0]) return context.run(named[0], value);
    const answers: Answer[] = [];
    for (const option of named ?? tag?.otherValues ?? []) {
      const answer = known?.[answers.length] ?? context.attempt(option, value);
      if (answer.output !== FAILED) return answer.output;
      answers.push(answer);
    }
    if (tag && !named && answers.every(wantsOtherType)) {
      const values = [...tag.byValue.keys()].filter((listed) => listed !== undefined);
      return context.fail(expectedOneOf([{ type: "unknown", values }]), value, this._ownMessage?.message, [
        tag.key,
      ]);
    }
    return failUnion(answers, value, context, () => this.mismatch(value, answers));
  }

  private mismatch(value: unknown, answers: readonly Answer[]): ValidationIssue {
    const valueTypes = this._valueTypes("input");
    const wantsObject = !isObject(value) && valueTypes.every(({ shape }) => shape);
    return wantsObject ? invalidType("object", value) : expectedOneOf(namingFormats(valueTypes, answers));
  }

  override _emit(emitter: Emitter, value: Code): Code {
    const { byType, otherTypes, tag } = this._dispatch;
    const among = (candidates: readonly SchemaNode[]): Code => {
      if (candidates.length === 1 && candidates[0] && candidates !== tag?.otherValues)
        return emitter.child(candidates[0], value);
      const explain = (known: Code): Code => emitter.refuse(js`${this}._choose(${value}, c, ${known})`);
      return emitter.firstOf(candidates, value, explain, emitRefinedOption);
    };
    const fromType = ([entry, ...later]: [string, SchemaNode[]][]): Code => {
      if (!entry) return among(otherTypes);
      const [type, candidates] = entry;
      const matched = (): Code =>
        tag && type === "object" ? emitTag(emitter, tag, value, among) : among(candidates);
      return emitter.choose(emitHasType(value, type), matched, () => fromType(later));
    };
    return fromType([...byType]);
  }

  override _valueTypes(side: Side): readonly ValueType[] {
    return this.options.flatMap((option) => option._valueTypes(side));
  }

  override _toJSONSchema(tracker: RefTracker): JSONSchema {
    const options = this.options.map((option) => tracker.describe(option));
    const key = this._exclusiveTag(tracker.io);
    if (key === undefined) return anyOf(options);
    const discriminator = tracker.discriminator(
      key,
      this.options,
      this.options.map((option) => tagValuesOf(option, key, tracker.io)),
    );
    if (discriminator) return { oneOf: options, discriminator };
    return this._declaredTag === undefined ? anyOf(options) : { oneOf: options };
  }

  /** The tag, if every option is an object and no JSON value could be taken for two of them. */
  _exclusiveTag(side: Side): string | undefined {
    const key = this._dispatch.tag?.key;
    if (key === undefined || !this._valueTypes(side).every(({ shape }) => shape)) return undefined;
    const lists = this.options.map((option) => tagValuesOf(option, key, side));
    const values = lists.flatMap((list) => [...new Set(list)]);
    return !lists.includes(undefined) && new Set(values.map(String)).size === values.length ? key : undefined;
  }
}
