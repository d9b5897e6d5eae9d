import { FAILED, ParseContext } from "../../parse/context.ts";
import { type Parser, REWRITES } from "../../parse/parser.ts";
import { copyFields, isPlainObject, isSet } from "../../values.ts";
import { jsonForm, wholeJSONForm } from "./json-form.ts";
import type { Side } from "./types.ts";

/** Stands for what a callback would have returned. It passes a refinement, and any schema that is given it. */
const UNKNOWN = Symbol();

/** A schema, with the fields that a wire and a union have. */
type AnyKind = Parser & {
  readonly _format?: string;
  readonly _source?: Parser;
  readonly _dispatch?: { tag?: unknown };
};

/** JSON drops a key that holds undefined. The keys are sorted, so that equal objects have equal text. */
const tidied = (value: unknown): unknown =>
  isPlainObject(value)
    ? copyFields(
        value,
        Object.keys(value)
          .filter((key) => value[key] !== undefined)
          .sort(),
      )
    : value;

const textOf = (value: unknown): string => JSON.stringify(jsonForm(value), (_key, item) => tidied(item));

/** Parses as a document sees a schema: without its callbacks, which may be slow, async or have effects. */
class DryRun extends ParseContext {
  /** Whether the output depends on no callback. */
  isKnown = true;

  override call(): never {
    return UNKNOWN as never; // Only `run` and tests for truth read it.
  }

  override run(schema: AnyKind, value: unknown): unknown {
    // A wire is described by its source, so the text that it reads is no example.
    if (schema._source && !/^(json|llm)$/.test(`${schema._format}`)) return this.run(schema._source, value);
    const kind = (schema.constructor as { _kind?: { name: string } })._kind?.name; // `kindOf` is in a higher layer.
    // JSON makes some different values look alike, which matters to a negation, an xor and the items of a Set.
    const judgesJSON = kind === "not" || (kind === "xor" && !schema._dispatch?.tag);
    const isBlurred = judgesJSON
      ? schema._has(REWRITES)
      : isSet(value) && new Set([...value].map(textOf)).size < value.size;
    // To fail here would not do, as that can let an xor or a condition above pass.
    if (isBlurred) throw UNKNOWN;
    // `s.pattern` gets its very schema from a callback.
    const output =
      value === UNKNOWN || kind === "pattern"
        ? UNKNOWN
        : super.run(schema, judgesJSON ? jsonForm(value) : tidied(value));
    this.isKnown &&= output !== UNKNOWN;
    return output;
  }
}

/** Whether a value belongs on a side. An output is known for one only if it is an input that comes out the same. */
export function isOnSide(schema: Parser, value: unknown, io: Side): boolean {
  const context = new DryRun();
  try {
    const output = wholeJSONForm(value) === undefined ? FAILED : context.run(schema, value);
    return output !== FAILED && (io === "input" || (context.isKnown && textOf(output) === textOf(value)));
  } catch {
    // It is blurred, or past a limit of the parser, or a kind of the user's wanted a callback's result.
    return false;
  }
}
