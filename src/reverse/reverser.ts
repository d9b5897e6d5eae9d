import type { ParseContext } from "../parse/context.ts";
import type { SchemaNode } from "../schema/node.ts";
import { fromJSON } from "../wire/json.ts";
import { mapSteps, noting, notingStep, recalling } from "./answers.ts";
import { reverseKind } from "./by-kind.ts";
import { converts } from "./conversions.ts";
import { isInDoubt, readsParts } from "./doubts.ts";
import { asItArrives, onlyJSON } from "./json.ts";
import { dataOf, formOf, type Half, onData, pair } from "./pair.ts";
import { readingBack } from "./read-back.ts";
import { type Convert, Converting, type Finish, Finishing, type Traits } from "./stages.ts";

/**
 * What the reversed schemas hand up. Most give only "forms". Below a rule that reads the data, they give "pairs".
 * Below a schema whose output will be "read back", they give pairs too, and none of them reads back for itself.
 */
type Mode = "forms" | "pairs" | "read back";

const same = (value: unknown): unknown => value;

/** Reverses schemas for one format and mode. It visits each schema once, so recursion closes. */
export class Reverser {
  private readonly done = new WeakMap<SchemaNode, SchemaNode>();

  constructor(
    /** Whether the forms are those of `wire.json`, rather than the schemas' own inputs. */
    readonly isJSON: boolean,
    readonly mode: Mode,
  ) {}

  readonly visit: (schema: SchemaNode) => SchemaNode = (schema) => {
    const result = this.done.get(schema) ?? this.chooseMode(schema);
    this.done.set(schema, result);
    return result;
  };

  /** The reverser for another format or mode. It is a method so that the rules of the kinds need not import this file. */
  switchedTo(isJSON: boolean, mode: Mode): Reverser {
    return reverserFor(isJSON, mode);
  }

  private chooseMode(schema: SchemaNode): SchemaNode {
    const { isJSON, mode } = this;
    if (mode !== "read back" && isInDoubt(schema, isJSON)) {
      const reader = isJSON ? fromJSON(recalling(schema)) : recalling(schema);
      const checked = readingBack(reverserFor(isJSON, "read back").visit(schema), reader);
      return mode === "pairs" ? checked : new Converting(checked, formOf);
    }
    if (mode === "forms" && readsParts(schema) && converts(schema, isJSON))
      return new Converting(reverserFor(isJSON, "pairs").visit(schema), formOf);
    return reverseKind(this, schema);
  }

  /** A schema whose output is both the data and its form. */
  asItIs(schema: SchemaNode): SchemaNode {
    return this.mode === "read back" ? noting(schema) : schema;
  }

  /** A schema whose steps read the data, which `half` takes from what its children have handed up. */
  withStepsOnData(schema: SchemaNode, half: Half): SchemaNode {
    if (this.mode === "forms") return schema;
    return mapSteps(schema, (step) => onData(this.mode === "read back" ? notingStep(step) : step, half));
  }

  /** The same kind, for one that hands on what a child gives. */
  around(schema: SchemaNode): SchemaNode {
    return this.withStepsOnData(schema._mapChildren(this.visit), dataOf);
  }

  /** Lets a schema of another kind take the place of the original, with its steps and its message. */
  standingFor(original: SchemaNode, inner: SchemaNode, traits?: Traits): SchemaNode {
    const { _steps, _ownMessage } = original;
    const stage = new Converting(inner, same, { ...traits, original })._annotated({ _steps, _ownMessage });
    return this.withStepsOnData(stage, dataOf);
  }

  /** Changes the form that a schema gives, and leaves its data. */
  converting(schema: SchemaNode, convert: Convert<never>, traits?: Traits): SchemaNode {
    const change = convert as Convert; // Each caller knows what its schema gives.
    const ofPair: Convert = (output) => pair(dataOf(output), change(formOf(output)));
    return new Converting(schema, this.mode === "forms" ? change : ofPair, traits);
  }

  /** As `converting`, with a function that reports its own issues. */
  writing(
    schema: SchemaNode,
    write: (form: unknown, context: ParseContext) => unknown,
    traits?: Traits,
  ): SchemaNode {
    const finish: Finish = (output, context) => {
      const form = write(formOf(output), context);
      return this.mode === "forms" ? form : pair(dataOf(output), form);
    };
    return new Finishing(schema, finish, undefined, traits);
  }

  /** No reader revives a value whose type its schema does not name, so in JSON it must be JSON already. */
  anyValue(schema: SchemaNode): SchemaNode {
    if (!this.isJSON) return schema;
    return this.writing(schema, this.mode === "read back" ? asItArrives : onlyJSON);
  }
}

const reversers = new Map<string, Reverser>();

function reverserFor(isJSON: boolean, mode: Mode): Reverser {
  const name = `${isJSON} ${mode}`;
  const reverser = reversers.get(name) ?? new Reverser(isJSON, mode);
  reversers.set(name, reverser);
  return reverser;
}

/** The schema that checks a schema's output, and gives an input that it would read as the same. */
export const reversed = (schema: SchemaNode): SchemaNode => reverserFor(false, "forms").visit(schema);
