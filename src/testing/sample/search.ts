import { issue } from "../../issues/issue.ts";
import { showIssue } from "../../locales/catalogue.ts";
import { RECURSES } from "../../parse/parser.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { Target } from "./coverage.ts";
import { draw } from "./draw.ts";
import { type Draft, PATIENCE, type Place, pathOf, type Search, type Style } from "./place.ts";
import { Random } from "./random.ts";

/** The most samples that are drawn in order to reach everything, unless more are asked for. */
const MOST_TO_REACH_ALL = 1_000;

interface Wish {
  readonly seed: number;
  /** Which sample of a run it is. */
  readonly index: number;
  readonly style: Style;
  readonly target?: Target;
  readonly override?: Place["override"];
}

/** A valid input, or a function that makes the error which says why there is none. */
export function search(
  schema: SchemaNode,
  { seed, index, style, target, override }: Wish,
): Draft | (() => Error) {
  const state: Search = { draw, trail: [], made: 0, kept: 0 };
  const root: Place = {
    search: state,
    random: new Random().fork(seed).fork(index),
    parent: undefined,
    key: undefined,
    depth: 0,
    name: "",
    style,
    aims: target !== undefined,
    override,
    wire: undefined,
    offersUndefined: true,
    links: [],
    patterns: [],
    patience: PATIENCE,
    isTaken: undefined,
  };
  // The facts of all parts are worked out in one walk from here, rather than in one from each part that is asked.
  schema._has(RECURSES);
  target?.noteTry();
  const draft = draw([{ schema, target }], root);
  if (!draft) return () => errorOf(root);
  target?.noteReached();
  for (const alternative of state.trail) alternative.noteReached();
  return draft;
}

function errorOf(root: Place): Error {
  const { place = root, explain } = root.search.failure ?? {};
  const reason = explain?.() ?? "The search took too long";
  const { issues, thrown } =
    typeof reason === "string" ? { issues: [{ path: [], message: reason }], thrown: undefined } : reason;
  const path = [...pathOf(place), ...(issues[0]?.path ?? [])];
  const found = showIssue({ ...issue("custom"), path, message: issues[0]?.message ?? "" });
  const advice = place.override
    ? "Check what `overrides` has there"
    : "Give that value in `overrides`, or give its schema an `example`";
  return new Error(`No valid sample was found (${found}). ${advice}.`, thrown);
}

/**
 * Valid inputs that between them reach every option, bound and absent key that they can, and then end. The first is
 * typical. If not even that is found, the error is thrown.
 */
export function* covering(
  schema: SchemaNode,
  seed: number,
  most: number = MOST_TO_REACH_ALL,
): Generator<Draft> {
  const target = new Target();
  for (let index = 0; index < most && target.isOpen; index++) {
    const found = search(schema, { seed, index, style: "typical", target });
    if (typeof found !== "function") yield found;
    else if (index === 0) yield demandFound(search(schema, { seed, index, style: "plain" }));
  }
}

export function demandFound(found: Draft | (() => Error)): Draft {
  if (typeof found === "function") throw found();
  return found;
}

/** The plainest input, and then up to `most` that reach each option, bound and absent key. It never throws. */
export function* candidatesOf(schema: SchemaNode, seed: number, most: number): Iterable<unknown> {
  try {
    yield demandFound(search(schema, { seed, index: 0, style: "plain" })).value;
    for (const { value } of covering(schema, seed, most)) yield value;
  } catch {
    // There is no valid input to be found, or a lazy of the schema throws.
  }
}
