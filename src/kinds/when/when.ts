import { FAILED, type Failed } from "../../parse/context.ts";
import { type Absence, type OwnMessage, STRIPS } from "../../parse/parser.ts";
import { demandSchema, type SchemaNode, type Shape } from "../../schema/node.ts";
import { Schema } from "../../schema/schema.ts";
import type { SomeStep } from "../../schema/steps.ts";
import { eachBranch, optionalField } from "../object/derive.ts";
import type { Conditions } from "../object/parse.ts";
import type { JSONSchema, Kind, Side } from "../protocol.ts";
import type { OptionalSchema } from "../wrappers/optional.ts";
import { arrange } from "./conditions.ts";

type Either<Then extends SchemaNode, Otherwise, On extends "_input" | "_output"> =
  Then[On] | (Otherwise extends SchemaNode ? Otherwise[On] : undefined);

/** A field whose schema depends on the other fields of its object. */
export class WhenSchema<
  Then extends SchemaNode,
  Otherwise extends SchemaNode | undefined = undefined,
> extends Schema<Either<Then, Otherwise, "_output">, Either<Then, Otherwise, "_input">> {
  static override readonly _kind: Kind = {
    name: "when",
    slots: { _test: "test", _then: "same", _otherwise: "same" },
  };
  readonly _test: SchemaNode;
  readonly _then: SchemaNode;
  readonly _otherwise: SchemaNode | undefined;

  constructor(test: SchemaNode, then: Then, otherwise?: Otherwise) {
    super();
    const demandBranch = (branch: SchemaNode): SchemaNode =>
      branch?._arrange ? branch : demandSchema(branch);
    this._test = demandSchema(test);
    this._then = demandBranch(then);
    this._otherwise = otherwise === undefined ? undefined : demandBranch(otherwise);
  }

  /** Its object picks a branch and parses that, so this is reached only where there is no object. */
  override _parse(): Failed {
    demandSchema(this);
    return FAILED;
  }

  override _toJSONSchema(): JSONSchema {
    demandSchema(this);
    return {};
  }

  override _arrange(shape: Shape): Conditions {
    return arrange(shape);
  }

  override _ownFacts(): number {
    return this._otherwise ? 0 : STRIPS;
  }

  override _absence(side: Side): Absence {
    const isRequired =
      this._then._absence(side) === "refused" && this._otherwise?._absence(side) === "refused";
    return isRequired ? "refused" : "parsed";
  }

  override _withStep(step: SomeStep): this {
    return eachBranch(this, (branch) => branch._withStep(step)) as this; // It stays a conditional.
  }

  override _withOwnMessage(ownMessage: OwnMessage): this {
    return eachBranch(this, (branch) => branch._withOwnMessage(ownMessage)) as this; // As above.
  }

  /** Makes each branch optional. */
  override optional<Self extends SchemaNode>(this: Self): OptionalSchema<Self> {
    // It has the types of an optional field, and must stay a conditional for its object to find it.
    return optionalField(this) as OptionalSchema<Self>;
  }
}
