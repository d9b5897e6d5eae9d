// Compiles a plan, and finds the schemas to blame for whatever it broke.

import { ts } from "ts-morph";
import type { Pin } from "./groups.ts";
import type { Plan } from "./plan.ts";
import type { Survey } from "./survey.ts";
import { isAccess, memberOf, nodeAt, walk } from "./syntax.ts";
import { fileOf, packageOf } from "./zod.ts";

/** Something that a plan broke, at a node of the program as it was. */
export interface Fault {
  readonly node: ts.Node;
  readonly message: string;
}

function errorsIn(program: ts.Program, file: ts.SourceFile, isChanged: boolean): ts.Diagnostic[] {
  const { declaration, composite } = program.getCompilerOptions();
  return [
    ...program.getSyntacticDiagnostics(file),
    ...program.getSemanticDiagnostics(file),
    ...(isChanged && (declaration || composite) ? program.getDeclarationDiagnostics(file) : []),
  ].filter(({ category }) => category === ts.DiagnosticCategory.Error);
}

/** The compiler's errors in a file that it did not have before, on that line. */
function newErrors({ types }: Survey, plan: Plan, trial: ts.Program, file: ts.SourceFile): Fault[] {
  const revision = plan.revisions.get(file.fileName);
  const revised = trial.getSourceFile(file.fileName);
  const errors = revised ? errorsIn(trial, revised, !!revision) : [];
  if (errors.length === 0) return [];
  const lineOf = (position = 0): number => file.getLineAndCharacterOfPosition(position).line;
  const old = new Set(errorsIn(types.program, file, !!revision).map(({ start }) => lineOf(start)));
  return errors.flatMap(({ start = 0, messageText }) => {
    const position = revision?.toOriginal(start) ?? start;
    const message = typeof messageText === "string" ? messageText : messageText.messageText;
    return old.has(lineOf(position)) ? [] : [{ node: nodeAt(file, position), message }];
  });
}

/** The one mistake that compiles: a `parse` that was left as it is, and whose schema moved after all. */
function silentParses(
  { sites }: Survey,
  plan: Plan,
  trial: ts.Program,
  files: ReadonlySet<ts.SourceFile>,
): Fault[] {
  return [...sites.values()].flatMap(({ node, key }) => {
    const file = node.getSourceFile();
    if (!/^type\.parse(Async)?$/.test(key) || !plan.causeOf(node) || !files.has(file)) return [];
    const start = (isAccess(node) ? memberOf(node) : node).getStart();
    const revised = trial.getSourceFile(file.fileName) ?? file;
    const name = nodeAt(revised, plan.revisions.get(file.fileName)?.toRevised(start) ?? start);
    const declarer = fileOf(trial.getTypeChecker().getSymbolAtLocation(name));
    const isOurs = declarer?.isDeclarationFile && packageOf(declarer.fileName).name === "okshape";
    return isOurs ? [{ node, message: "This parse would return a Result" }] : [];
  });
}

export function faultsOf(
  survey: Survey,
  plan: Plan,
  trial: ts.Program,
  files: Iterable<ts.SourceFile>,
): Fault[] {
  const checked = new Set(files);
  return [
    ...[...checked].flatMap((file) => newErrors(survey, plan, trial, file)),
    ...silentParses(survey, plan, trial, checked),
  ];
}

/**
 * The nearest nodes that move: around the fault, or else in the declarations that its statement names, and so on
 * outward. A type that is inferred from a schema can fail far from it.
 */
export function suspectsOf({ groups, types, sites }: Survey, plan: Plan, fault: Fault): ts.Node[] {
  const movingIn = (root: ts.Node): ts.Node[] => {
    const found: ts.Node[] = [];
    walk(root, (node) => {
      if ((groups.has(node) || sites.has(node)) && !plan.causeOf(node)) found.push(node);
    });
    return found;
  };
  let around = fault.node;
  for (; ; around = around.parent) {
    const found = movingIn(around);
    // The first is the outermost, and what is inside it follows.
    if (found.length > 0) return found.slice(0, 1);
    if (ts.isStatement(around) || ts.isSourceFile(around)) break;
  }
  const seen = new Set<ts.Node>([around]);
  for (let level: ts.Node[] = [around]; level.length > 0; ) {
    const next: ts.Node[] = [];
    for (const root of level)
      walk(root, (node) => {
        for (const declaration of (ts.isIdentifier(node) && types.symbolOf(node)?.declarations) || []) {
          if (seen.has(declaration) || !types.owns(declaration.getSourceFile())) continue;
          seen.add(declaration);
          // A parameter with no type has it from the call that its function is handed to.
          next.push(
            ts.isParameter(declaration) && !declaration.type ? declaration.parent.parent : declaration,
          );
        }
      });
    const found = next.flatMap((declaration) => movingIn(declaration).slice(0, 1));
    if (found.length > 0) return found;
    level = next;
  }
  return [];
}

const LONGEST_MESSAGE = 160;

export function pinFor(node: ts.Node, { message, node: place }: Fault): Pin {
  const short = message.length > LONGEST_MESSAGE ? `${message.slice(0, LONGEST_MESSAGE)}…` : message;
  return { node, reason: `with okshape, the compiler would say: ${short}`, place };
}
