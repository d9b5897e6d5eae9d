import { Schema } from "../../base/schema.ts";
import { type Code, js } from "../../compiler/code.ts";
import type { Emitter } from "../../compiler/emitter.ts";
import { FAILED, type ParseContext } from "../../core/context.ts";
import { type Fields, typeOf } from "../../core/values.ts";
import { emitHasType } from "../../schemas/field.ts";
import { withoutOutput } from "./trial.ts";

interface Subjects {
  object: Fields;
  array: readonly unknown[];
}

/** A rule on objects or on arrays. It lets other types pass, and returns every value as it is. */
export abstract class AssertionSchema<Type extends keyof Subjects> extends Schema {
  constructor(private readonly type: Type) {
    super();
  }

  /** Tells the context what is wrong, if anything. */
  protected abstract inspect(subject: Subjects[Type], context: ParseContext): void;

  /** The source form of `inspect`. */
  protected abstract emitInspection(emitter: Emitter, subject: Code): void;

  override _parse(value: unknown, context: ParseContext): unknown {
    const mark = context.findings.length;
    if (typeOf(value) === this.type) this.inspect(value as Subjects[Type], context); // Its type is tested here.
    return context.findings.length > mark ? FAILED : value;
  }

  override _emit(emitter: Emitter, value: Code): Code {
    emitter.block(js`if (${emitHasType(value, this.type)})`, () =>
      withoutOutput(emitter, () => this.emitInspection(emitter, value)),
    );
    return value;
  }
}
