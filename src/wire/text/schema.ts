import { type Code, js } from "../../compiler/code.ts";
import type { Emitter } from "../../compiler/emitter.ts";
import type { Side } from "../../json-schema/write/types.ts";
import { UnknownSchema } from "../../kinds/scalars/simple.ts";
import { WrapperSchema } from "../../kinds/wrappers/wrapper.ts";
import { FAILED, type ParseContext } from "../../parse/context.ts";
import { CALLS_USER_CODE, mayRecurse, REWRITES } from "../../parse/parser.ts";
import type { Kind } from "../../schema/kind.ts";
import type { SchemaNode, ValueType } from "../../schema/node.ts";
import { withReader } from "../reader.ts";
import { withPositions } from "./positions.ts";
import { Exact, Faults, type JSONTextOptions, Reading, textOf, Unusual } from "./reading.ts";

const TEXT_OR_BYTES: readonly ValueType[] = [{ type: "string" }, { type: "object", name: "bytes" }];

interface Prepared {
  readonly source: Reading;
  /** The reading as a schema. An async parse runs a rule again after each wait, but keeps its children's answers. */
  readonly asChild: SchemaNode;
}

const prepare = (source: Reading): Prepared => ({
  source,
  asChild: withReader(
    new UnknownSchema(),
    (raw) => source.read(raw),
    () => TEXT_OR_BYTES,
  ),
});

/** The usual message of `not_unique` speaks of a list's items. That of a form's repeated field fits a key. */
const repeatedKeyMessage = ({ settings }: ParseContext): string =>
  settings.messages.unreadable({ expected: "key", reason: "repeated" });

/** Reads JSON text, and hands its value to a schema that reads parsed JSON. */
export class JSONTextSchema extends WrapperSchema<SchemaNode, unknown, unknown> {
  static override readonly _kind: Kind = { name: "extension", slots: { inner: "same" } };

  constructor(
    inner: SchemaNode,
    private readonly textOptions: JSONTextOptions,
  ) {
    super(inner);
  }

  get _prepared(): Prepared {
    this._cache.plan ??= prepare(Reading.of(this.inner, this.textOptions));
    return this._cache.plan as Prepared; // Set on the line above.
  }

  override _parse(raw: unknown, context: ParseContext): unknown {
    const value = context.run(this._prepared.asChild, raw);
    return value === FAILED ? value : this.parseValue(value, raw, context);
  }

  override _emit(emitter: Emitter, raw: Code): Code {
    // Even a try reports data that is too deep.
    if (this.textOptions.positions && (emitter.explains || mayRecurse(this)))
      return emitter.ownRule(this, raw);
    const value = emitter.variable(js`${this._prepared.source}.read(${raw})`);
    return emitter.choose(
      js`${value} instanceof ${Unusual}`,
      () => emitter.delegate(js`${this}.parseValue(${value}, ${raw}, c)`),
      () => this.emitInner(emitter, value),
    );
  }

  /** The value is newly made, and so is every part of it unless something can put another in its place. */
  private emitInner(emitter: Emitter, value: Code): Code {
    emitter.ownsInput = !this.inner._has(CALLS_USER_CODE | REWRITES);
    const output = emitter.child(this.inner, value);
    emitter.ownsInput = false;
    return output;
  }

  /** The rest of the rule, once the text has been read. */
  parseValue(value: unknown, raw: unknown, context: ParseContext): unknown {
    // Text that is not JSON has no values, and its issue says where it stops.
    if (!this.textOptions.positions || (value instanceof Faults && !value.list[0]?.path))
      return this.run(value, raw, context);
    return withPositions(
      context,
      () => this.run(value, raw, context),
      () => textOf(raw) ?? "",
    );
  }

  private run(value: unknown, raw: unknown, context: ParseContext): unknown {
    if (value instanceof Exact) return context.run(value.schema, value.value);
    if (!(value instanceof Faults)) return context.run(this.inner, value);
    for (const { issue, path } of value.list) {
      const message = issue.code === "not_unique" ? repeatedKeyMessage(context) : undefined;
      context.fail(issue, value.text ?? raw, message, path);
    }
    return FAILED;
  }

  override _valueTypes(side: Side): readonly ValueType[] {
    return side === "input" ? TEXT_OR_BYTES : super._valueTypes(side);
  }
}
