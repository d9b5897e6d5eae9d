// One pass over a project: survey it, and leave more and more of it Zod until the rest compiles.

import { relative } from "node:path";
import { ts } from "ts-morph";
import { CommandError } from "../errors.ts";
import { linkCatches } from "./catches.ts";
import { Flow } from "./flow.ts";
import type { Pin } from "./groups.ts";
import { makePlan, type Plan } from "./plan.ts";
import type { Project } from "./project.ts";
import { Survey } from "./survey.ts";
import { type Fault, pinFor, suspectsOf, Verifier } from "./verify.ts";
import { ZodTypes } from "./zod.ts";

/** After this many tries, a fault keeps everything that still moves as Zod, which is sure to compile. */
const MOST_TRIES = 40;

export interface Pass {
  readonly survey: Survey;
  readonly plan: Plan;
}

const ZOD_IMPORT = /(?:from|require\()\s*['"]zod(?:\/[^'"]*)?['"]/g;

/** Without Zod's types nothing could be followed, and all would seem well. */
function demandZod({ checker }: ZodTypes, file: ts.SourceFile): void {
  if (file.text.search(ZOD_IMPORT) < 0) return;
  const visit = (node: ts.Node): void => {
    const isImported =
      ts.isImportDeclaration(node.parent) || /^require\(/.test(node.parent.getText().slice(0, 8));
    if (!ts.isStringLiteral(node)) return void (ts.isBlock(node) || node.forEachChild(visit));
    if (isImported && /^zod(\/|$)/.test(node.text) && !checker.getSymbolAtLocation(node))
      throw new CommandError(
        `Cannot find the types of ${node.text}, which ${relative(".", file.fileName)} imports. Install the project's dependencies first`,
      );
  };
  file.statements.forEach(visit);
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
  const unreadable = new Set(files.filter((file) => types.program.getSyntacticDiagnostics(file).length > 0));
  const touched = [
    ...survey.changes.filter(({ edits }) => edits.length > 0).map(({ node }) => node),
    ...survey.groups.parts.map(([, whole]) => whole).filter((whole) => !survey.sites.has(whole)),
  ];
  for (const node of touched) {
    const file = node.getSourceFile();
    if (!project.chosen.has(file.fileName))
      survey.pin(node, "this file is not among the paths that were given");
    else if (unreadable.has(file)) survey.pin(node, "this file has a syntax error");
  }
  return survey;
}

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
  let { plan, faults } = attempt(pins);
  for (let [first] = faults; first; [first] = faults) {
    const count = pins.length;
    for (const fault of tries < MOST_TRIES ? faults : []) {
      const added = suspectsOf(survey, plan, fault).map((node) => pinFor(node, fault));
      latest.set(fault.node, added);
      pins.push(...added);
    }
    if (pins.length === count) for (const { node } of survey.changes) pins.push(pinFor(node, first));
    ({ plan, faults } = attempt(pins));
  }
  const needed = [...latest.values()].flat();
  const leaner = needed.length < pins.length ? attempt(needed) : undefined;
  return { survey, plan: leaner?.faults.length === 0 ? leaner.plan : plan };
}
