import { js } from "../compiler/code.ts";
import { issue } from "../issues/issue.ts";
import { type ClassOf, isKind } from "../kinds/classes.ts";
import { UnknownSchema } from "../kinds/scalars/simple.ts";
import { FAILED, type ParseContext } from "../parse/context.ts";
import { perParse } from "../parse/limits.ts";
import { CALLS_USER_CODE, isPure, RECURSES } from "../parse/parser.ts";
import { demandSchema, type SchemaNode } from "../schema/node.ts";
import type { Refinement, Step } from "../schema/steps.ts";
import { Fingerprints } from "./sameness.ts";
import { Finishing } from "./stages.ts";

// Written data is parsed again to see that it comes back, which would call the user's refinements a second time.
// So their answers are noted on the way out, and recalled on the way back.

/** What the user's functions have answered in one parse, by function and by the value's fingerprint. */
const answersOf = /* @__PURE__ */ perParse(() => ({
  fingerprints: new Fingerprints(),
  byAsked: new Map<unknown, Map<number, unknown>>(),
}));

export function noteAnswer(asked: unknown, value: unknown, answer: unknown, context: ParseContext): void {
  const { fingerprints, byAsked } = answersOf(context);
  byAsked.set(asked, (byAsked.get(asked) ?? new Map()).set(fingerprints.of(value), answer));
}

/**
 * What a function answered for the same data, if it was asked. The look-up goes through `call`, so that an async parse
 * which runs a rule again finds the same, whatever was noted since.
 */
function earlierAnswer(asked: unknown, value: unknown, context: ParseContext): unknown {
  const { fingerprints, byAsked } = answersOf(context);
  return context.call(() => byAsked.get(asked)?.get(fingerprints.of(value)), value);
}

function withRule<Given extends Step>(step: Given, rule: Refinement<unknown>["rule"]): Given {
  const emit: Refinement<unknown>["emit"] = (emitter, value) => emitter.delegate(js`${rule}(${value}, c)`);
  return { ...step, rule, emit, refuse: undefined };
}

type StepChange = <Given extends Step>(step: Given) => Given;

/** The same step, which also notes its answers if it is a rule. */
export const notingStep: StepChange = (step) => {
  if (!("rule" in step)) return step;
  return withRule(step, (value, context) => {
    const mark = context.findings.length;
    const output = step.rule(value, context);
    // A failure with no issue is an answer that is still to come.
    if (output !== FAILED || context.findings.length > mark)
      noteAnswer(step.rule, value, output !== FAILED, context);
    return output;
  });
};

const recallingStep: StepChange = (step) => {
  if (!("rule" in step)) return step;
  return withRule(step, (value, context) => {
    const passed = earlierAnswer(step.rule, value, context);
    return passed === false ? context.fail(issue("custom"), value) : (passed ?? step.rule(value, context));
  });
};

/** The same schema with other steps. An object's rules count among them. */
export function mapSteps(schema: SchemaNode, change: StepChange): SchemaNode {
  const rules = isKind(schema, "object") ? schema._rules : [];
  if (schema._steps.length + rules.length === 0) return schema;
  return schema._with({
    _steps: schema._steps.map(change),
    ...(rules.length > 0 && { _rules: rules.map(change) }),
  });
}

/** A schema that is run by the one which a function gives for each value. */
export function picking(pick: (value: unknown, context: ParseContext) => unknown): SchemaNode {
  const finish = (value: unknown, context: ParseContext): unknown => {
    const picked = pick(value, context);
    return picked === FAILED ? FAILED : context.descend(demandSchema(picked as SchemaNode), value); // `demandSchema` checks the cast.
  };
  const traits = { ownFacts: CALLS_USER_CODE | RECURSES, unsaid: "a schema that a function picks" };
  return new Finishing(new UnknownSchema(), finish, undefined, traits);
}

function recallingPattern(pattern: ClassOf<"pattern">): SchemaNode {
  const stage = picking((value, context) => {
    const picked = earlierAnswer(pattern._pick, value, context) ?? context.call(pattern._pick, value);
    return picked === FAILED ? FAILED : recalling(demandSchema(picked as SchemaNode)); // `demandSchema` checks the cast.
  });
  return stage._annotated({ _steps: pattern._steps });
}

/** Makes a function that changes each rule at or below a schema. It visits each schema once, so recursion closes. */
function everywhere(
  change: StepChange,
  rebuild = (schema: SchemaNode) => schema,
): (schema: SchemaNode) => SchemaNode {
  const done = new WeakMap<SchemaNode, SchemaNode>();
  return function visit(schema) {
    if (isPure(schema)) return schema;
    const changed = done.get(schema) ?? mapSteps(rebuild(schema._mapChildren(visit)), change);
    done.set(schema, changed);
    return changed;
  };
}

/** The same schema, with rules that note their answers. */
export const noting: (schema: SchemaNode) => SchemaNode = /* @__PURE__ */ everywhere(notingStep);

/** The same schema, with rules that are called only for data on which they have not answered. */
export const recalling: (schema: SchemaNode) => SchemaNode = /* @__PURE__ */ everywhere(
  recallingStep,
  (schema) => (isKind(schema, "pattern") ? recallingPattern(schema) : schema),
);
