import { type ClassOf, isKind } from "../kinds/classes.ts";
import { eachBranch } from "../kinds/object/derive.ts";
import { KeySchema } from "../kinds/wrappers/key.ts";
import { FAILED } from "../parse/context.ts";
import { CALLS_USER_CODE } from "../parse/parser.ts";
import { demandSchema, type SchemaNode } from "../schema/node.ts";
import { noteAnswer, picking } from "./answers.ts";
import { hasOddFallback } from "./conversions.ts";
import { dataOf, formOf, pair } from "./pair.ts";
import type { Reverser } from "./reverser.ts";
import { type Convert, Converting, type Finish, Finishing, Omitting } from "./stages.ts";

export function reverseFallback(
  reverser: Reverser,
  schema: ClassOf<"default">,
  kind: "default" | "catch",
): SchemaNode {
  const written = reverser.visit(schema.inner);
  const inner = kind === "default" ? new KeySchema(written, "defined") : written;
  if (!hasOddFallback(schema)) return reverser.standingFor(schema, inner);
  const omit: Convert = (data) => (reverser.mode === "forms" ? undefined : pair(data, undefined));
  return reverser.standingFor(schema, new Omitting(inner, schema._fallback, omit), { mayOmit: true });
}

/** It is always read back. No wire's reader reaches the second schema, so that one gives its own input. */
export function reversePipe(reverser: Reverser, schema: ClassOf<"pipe">): SchemaNode {
  const encode = isKind(schema, "codec") ? (schema._encode as Convert) : undefined; // It gets only what `to` takes.
  const finish: Finish = (output, context, _input, first) => {
    const encoded = encode ? context.call(encode, formOf(output)) : formOf(output);
    const written = encoded === FAILED ? FAILED : context.run(first, encoded);
    return written === FAILED ? FAILED : pair(dataOf(output), formOf(written));
  };
  const second = reverser.standingFor(schema, reverser.switchedTo(false, "read back").visit(schema.next));
  const first = reverser.visit(schema.inner);
  return new Finishing(second, finish, first, { gives: first, ownFacts: encode ? CALLS_USER_CODE : 0 });
}

/** The function is shown the data. No wire's reader reaches what it picks. */
export function reversePattern(reverser: Reverser, schema: ClassOf<"pattern">): SchemaNode {
  const picked = picking((data, context) => {
    const choice = context.call(schema._pick, data);
    if (choice === FAILED) return FAILED;
    noteAnswer(schema._pick, data, choice, context);
    return reverser.switchedTo(false, "read back").visit(demandSchema(choice));
  });
  return reverser.anyValue(reverser.standingFor(schema, picked));
}

/** A rule that is not known. It is always read back, which is when the rule itself has its say. */
export function reverseForeign(reverser: Reverser, schema: SchemaNode): SchemaNode {
  const [first, second] = schema._children().filter(({ slot }) => slot !== "test");
  if (schema._slots && first?.slot === "same" && !second)
    return reverser.standingFor(schema, reverser.visit(first.schema));
  const rule = schema
    ._mapChildren((child, slot) =>
      slot === "test"
        ? reverser.asItIs(child)
        : eachBranch(reverser.visit(child), (branch) => new Converting(branch, formOf)),
    )
    ._with({ _steps: [] });
  const both = new Finishing(rule, (form, _context, data) => pair(data, form));
  return reverser.anyValue(reverser.standingFor(schema, both));
}
