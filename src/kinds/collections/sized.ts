import { sizeBound } from "../../checks/size.ts";
import { type Code, js } from "../../compiler/code.ts";
import { demandMessage } from "../../definition-error.ts";
import { constrain } from "../../json-schema/write/keywords.ts";
import { kindOf } from "../../schema/node.ts";
import { Schema } from "../../schema/schema.ts";
import { type Check, calledAs, type SomeStep } from "../../schema/steps.ts";
import { isRecord } from "../../values.ts";
import type { Emitter, JSONSchema, Message, ParseContext, RefTracker } from "../protocol.ts";

const sizeOf = (value: object): number =>
  Array.isArray(value)
    ? value.length
    : isRecord(value)
      ? Object.keys(value).length
      : Reflect.get(value, "size");

/** A container with checks on its size. They run first, and a failed one skips the items. */
export abstract class SizedSchema<Out, In> extends Schema<Out, In> {
  readonly _sizes: readonly Check<number>[] = [];

  /** Reports each size check that fails, and says whether all passed. */
  _fits(size: number, value: unknown, context: ParseContext): boolean {
    let fits = true;
    for (const check of this._sizes) {
      if (check.test(size)) continue;
      context.failCheck(check, check.issue(size), value);
      fits = false;
    }
    return fits;
  }

  _withSizes(...checks: Check<number>[]): this {
    for (const { message } of checks) demandMessage(message);
    return this._with({ _sizes: [...this._sizes, ...checks] });
  }

  /** A refinement that always runs needs the items, so the sizes are then checked after those. */
  override _withStep(step: SomeStep): this {
    if (!("rule" in step && step.always) || this._sizes.length === 0) return super._withStep(step);
    const later = this._sizes.map(({ inline, ...check }) => ({
      ...check,
      test: (value: object) => check.test(sizeOf(value)),
    }));
    return this._with({ _sizes: [], _steps: [...later, ...this._steps, step] });
  }

  _describeSizes(json: JSONSchema, tracker: RefTracker): JSONSchema {
    for (const { keywords, loss } of this._sizes) {
      if (loss) tracker.lose(loss);
      constrain(json, keywords);
    }
    return json;
  }
}

/** An array, a Set or a Map. */
export abstract class CollectionSchema<Out, In> extends SizedSchema<Out, In> {
  get _origin(): "array" | "set" | "map" {
    return kindOf(this).name as "array"; // Each subclass is one of those kinds.
  }

  /** At least this many items. */
  min(minimum: number, message?: Message<In>): this {
    return this._withSizes(sizeBound("min", this._origin, minimum, message));
  }

  /** At most this many items. */
  max(maximum: number, message?: Message<In>): this {
    return this._withSizes(sizeBound("max", this._origin, maximum, message));
  }

  /** At least one item. */
  nonempty(message?: Message<In>): this {
    return this._withSizes(...calledAs("nonempty", [sizeBound("min", this._origin, 1, message)]));
  }

  _withExactSize(name: string, size: number, message: Message<never> | undefined): this {
    const checks = (["min", "max"] as const).map((side) =>
      sizeBound(side, this._origin, size, message, true),
    );
    return this._withSizes(...calledAs(name, checks, size));
  }
}

/** A Set or a Map, which have a `size` rather than a length. */
export abstract class KeyedCollectionSchema<Out, In> extends CollectionSchema<Out, In> {
  /** Writes a loop over a Set's items or a Map's entries. `add` writes what goes into the output. */
  _emitEach(emitter: Emitter, input: Code, empty: Code, add: (output: Code, item: Code) => Code): Code {
    const output = emitter.needsOutput ? emitter.variable(empty) : input;
    const [index, item] = [emitter.variable(js`-1`), emitter.name()];
    emitter.repeat(input, js`${input}.size`, js`for (const ${item} of ${input})`, () => {
      emitter.line(js`${index}++;`);
      const addition = emitter.at(index, () => add(output, item));
      if (emitter.needsOutput) emitter.line(addition);
    });
    return output;
  }

  /** The same as `min`. */
  minSize(minimum: number, message?: Message<In>): this {
    return this._withSizes(
      ...calledAs("minSize", [sizeBound("min", this._origin, minimum, message)], minimum),
    );
  }

  /** The same as `max`. */
  maxSize(maximum: number, message?: Message<In>): this {
    return this._withSizes(
      ...calledAs("maxSize", [sizeBound("max", this._origin, maximum, message)], maximum),
    );
  }

  /** Exactly this many items. */
  size(size: number, message?: Message<In>): this {
    return this._withExactSize("size", size, message);
  }
}
