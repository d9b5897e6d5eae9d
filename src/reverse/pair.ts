import { js } from "../compiler/code.ts";
import { FAILED } from "../parse/context.ts";
import type { Step } from "../schema/steps.ts";
import { type Fields, isMap, isSet, writeField } from "../values.ts";

/**
 * A value as checked data, and in the form in which it is written. Reversed schemas hand up both wherever a rule
 * above them reads the data, so that one pass does for both. Where the two are the same, the value stands for itself.
 */
class Pair {
  constructor(
    readonly data: unknown,
    readonly form: unknown,
  ) {}
}

export type Half = (value: unknown) => unknown;

/** A form that has failed fails the whole. */
export const pair = (data: unknown, form: unknown): unknown =>
  form === FAILED || Object.is(data, form) ? form : new Pair(data, form);
export const dataOf: Half = (value) => (value instanceof Pair ? value.data : value);
export const formOf: Half = (value) => (value instanceof Pair ? value.form : value);

/** A copy of a container that a kind has just built, with one half of each part. */
function halved(container: unknown, half: Half): unknown {
  if (Array.isArray(container)) return container.map((item) => half(item));
  if (isSet(container)) return new Set(Array.from(container, (item) => half(item)));
  if (isMap(container)) return new Map(Array.from(container, ([key, value]) => [half(key), half(value)]));
  const fields = container as Fields; // The other containers are objects and records.
  const copy = {};
  for (const key of Object.keys(fields)) writeField(copy, key, half(fields[key]));
  return copy;
}

export const dataOfParts: Half = (container) => halved(container, dataOf);

/** Turns a container of pairs into a pair of containers. */
export const split = (container: unknown): unknown =>
  new Pair(dataOfParts(container), halved(container, formOf));

/** The same step, for a value from which `half` first takes the data. */
export function onData<Given extends Step>(step: Given, half: Half): Given;
export function onData(step: Step, half: Half): Step {
  if ("rule" in step) {
    return {
      ...step,
      refuse: undefined,
      rule: (value, context) => step.rule(half(value), context),
      emit: (emitter, value) => step.emit(emitter, emitter.variable(js`${half}(${value})`)),
    };
  }
  // Only strings have rewrites, and a string is its own form.
  if (!("test" in step)) return step;
  const { inline: _inline, message, ...check } = step;
  return {
    ...check,
    test: (value) => step.test(half(value)),
    issue: (value) => step.issue(half(value)),
    // A message takes the type of value that its check does.
    message: typeof message === "function" ? (value, found) => message(half(value) as never, found) : message,
  };
}
