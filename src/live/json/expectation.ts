import type { PathKey } from "../../issues/issue.ts";
import { FAILED, ParseContext } from "../../parse/context.ts";
import { Halt } from "../../parse/limits.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { unionOf } from "../../values.ts";
import { fromJSON } from "../../wire/json.ts";
import { textSchemaOf } from "./text-schema.ts";

/** Stands for a value that a partial leaves out. */
export const HIDDEN: unique symbol = Symbol("hidden");

/** A number that may have lost digits as a double, kept as it was written. */
export class LongNumber {
  constructor(readonly text: string) {}
}

/** One way in which a schema reads an object or an array. */
export interface Form {
  readonly gives: "object" | "array" | "tuple" | "set" | "map";
  /** What may stand under a key or at an index, or nothing if that is not declared. */
  at(key: PathKey): Expectation | undefined;
}

/** Parses without making an Err, whose messages may be the user's functions. */
function outputOf(schema: SchemaNode, value: unknown): unknown {
  try {
    return new ParseContext().run(schema, value);
  } catch (error) {
    if (error instanceof Halt) return FAILED;
    throw error;
  }
}

/** All that may stand at one place in a document, as far as that can be told with no callback. */
export class Expectation {
  /** The schemas that a whole string, number, boolean or null is tried on. None calls the user's code. */
  scalars: SchemaNode[] = [];
  forms: Form[] = [];
  /** Whether a string is free text, which is shown as it grows. */
  takesText = false;
  /** Whether a value that is not shown may yet be accepted in the end. */
  isUndecided = false;
  /** A finished part is read again when its expectation is another object, so equal ones are made once. */
  private readonly unions = new WeakMap<Expectation, Expectation>();

  /** What either expects. */
  or(other: Expectation): Expectation {
    let either = this.unions.get(other);
    if (!either) {
      either = this.covers(other) ? this : this.joinedWith(other);
      this.unions.set(other, either);
    }
    return either;
  }

  /** The output for a whole scalar, or `HIDDEN` if it is not valid. */
  parse(scalar: unknown): unknown {
    for (const schema of this.scalars) {
      const output =
        scalar instanceof LongNumber
          ? outputOf(textSchemaOf(schema), scalar.text)
          : outputOf(fromJSON(schema), scalar);
      if (output !== FAILED) return output;
    }
    return HIDDEN;
  }

  /** As `parse`, but free text that has been shown stays, even if it ends up too long or too short. */
  show(scalar: unknown): unknown {
    const output = this.parse(scalar);
    return output === HIDDEN && this.takesText && typeof scalar === "string" ? scalar : output;
  }

  private covers({ scalars, forms, isUndecided }: Expectation): boolean {
    return (
      scalars.every((scalar) => this.scalars.includes(scalar)) &&
      forms.every((form) => this.forms.includes(form)) &&
      (this.isUndecided || !isUndecided)
    );
  }

  private joinedWith(other: Expectation): Expectation {
    const either = new Expectation();
    either.scalars = unionOf(this.scalars, other.scalars);
    either.forms = unionOf(this.forms, other.forms);
    either.takesText = this.takesText || other.takesText;
    either.isUndecided = this.isUndecided || other.isUndecided;
    return either;
  }
}
