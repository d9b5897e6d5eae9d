// One pass over a project: survey it, and leave more and more of it Zod until the rest compiles.

import { relative } from "node:path";
import { ts } from "ts-morph";
import { CommandError } from "../errors.ts";
import { allThatReaches, pinFor, suspectsOf } from "./blame.ts";
import { findInnerParses } from "./callbacks.ts";
import { linkCatches } from "./catches.ts";
import { findDoubts } from "./doubts.ts";
import { Flow } from "./flow.ts";
import type { Pin } from "./groups.ts";
import { makePlan, type Plan } from "./plan.ts";
import type { Project } from "./project.ts";
import { Survey } from "./survey.ts";
import { moduleOf, walk } from "./syntax.ts";
import { type Fault, Verifier } from "./verify.ts";
import { ZodTypes } from "./zod.ts";

/** How often a file may fail to compile before its faults are no longer traced one by one. */
const MOST_FAILURES = 12;

export interface Pass {
  readonly survey: Survey;
  readonly plan: Plan;
}

/** Without Zod's types nothing could be followed, and all would seem well. */
function demandZod({ checker }: ZodTypes, file: ts.SourceFile): void {
  for (const statement of file.statements.filter((each) => /^zod(\/|$)/.test(moduleOf(each) ?? "")))
    walk(statement, (node) => {
      if (!ts.isStringLiteral(node) || node.text !== moduleOf(statement) || checker.getSymbolAtLocation(node))
        return;
      const problem = `Cannot find the types of ${node.text}, which ${relative(".", file.fileName)} imports`;
      throw new CommandError(`${problem}. Install the project's dependencies first`);
    });
}

function surveyOf(
  project: Project,
  types: ZodTypes,
  files: readonly ts.SourceFile[],
  show: (step: string) => void,
): Survey {
  const survey = new Survey(types);
  const flow = new Flow(survey);
  for (const file of files) {
    if (project.chosen.has(file.fileName)) demandZod(types, file);
    show(`Reading ${relative(".", file.fileName)}`);
    flow.follow(file);
  }
  linkCatches(survey);
  findDoubts(survey, files);
  findInnerParses(survey);
  const obstacleIn = (file: ts.SourceFile): string | undefined => {
    if (!project.chosen.has(file.fileName)) return "this file is not among the paths that were given";
    return types.program.getSyntacticDiagnostics(file).length > 0
      ? "this file has a syntax error"
      : undefined;
  };
  for (const { node, edits } of survey.changes) {
    const obstacle = edits.length > 0 && obstacleIn(node.getSourceFile());
    if (obstacle) survey.pin(node, obstacle);
  }
  // Nor can `s.standard` be written in such a file.
  for (const [part, whole] of survey.groups.parts)
    if (obstacleIn(part.getSourceFile())) survey.groups.demand(part, whole);
  return survey;
}

/** Plans the next changes. `texts` are the files that earlier passes have changed. */
export function runPass(
  project: Project,
  texts: ReadonlyMap<string, string>,
  show: (step: string) => void,
): Pass {
  const types = new ZodTypes(project.compile(texts), (file) => project.owns(file));
  const files = types.program
    .getSourceFiles()
    .filter((file) => project.owns(file) && !file.fileName.endsWith(".json"));

  const survey = surveyOf(project, types, files, show);
  const verifier = new Verifier(project, survey, texts, files);
  let tries = 0;
  const attempt = (pins: readonly Pin[]): { plan: Plan; faults: Fault[] } => {
    const plan = makePlan(survey, [...survey.pins, ...pins]);
    show(`Type-checking the result, try ${++tries}`);
    return { plan, faults: plan.revisions.size > 0 ? verifier.faultsOf(plan) : [] };
  };

  const pins: Pin[] = [];
  /** The pins that were tried last for each fault. Those before them did not mend it. */
  const latest = new Map<ts.Node, Pin[]>();
  const failures = new Map<ts.SourceFile, number>();
  let { plan, faults } = attempt(pins);
  while (faults.length > 0) {
    for (const file of new Set(faults.map(({ node }) => node.getSourceFile())))
      failures.set(file, (failures.get(file) ?? 0) + 1);
    const count = pins.length;
    for (const fault of faults) {
      const isStubborn = (failures.get(fault.node.getSourceFile()) ?? 0) > MOST_FAILURES;
      const near = isStubborn ? [] : suspectsOf(survey, plan, fault);
      const added = (near.length > 0 ? near : allThatReaches(project, survey, plan, fault)).map((node) =>
        pinFor(node, fault),
      );
      latest.set(fault.node, added);
      for (const pin of added) pins.push(pin);
    }
    if (pins.length === count)
      throw new CommandError(`Cannot find a result that compiles: ${faults[0]?.message}`);
    ({ plan, faults } = attempt(pins));
  }
  const needed = [...latest.values()].flat();
  const leaner = needed.length < pins.length ? attempt(needed) : undefined;
  return { survey, plan: leaner?.faults.length === 0 ? leaner.plan : plan };
}
