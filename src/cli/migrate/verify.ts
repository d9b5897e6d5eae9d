// Compiles a plan, and finds what it broke.

import { ts } from "ts-morph";
import { fileOf, packageOf } from "./packages.ts";
import type { Plan } from "./plan.ts";
import type { Project } from "./project.ts";
import type { Survey } from "./survey.ts";
import { lastNameOf, nodeAt } from "./syntax.ts";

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
    const start = lastNameOf(node).getStart();
    const revised = trial.getSourceFile(file.fileName) ?? file;
    const name = nodeAt(revised, plan.revisions.get(file.fileName)?.toRevised(start) ?? start);
    const declarer = fileOf(trial.getTypeChecker().getSymbolAtLocation(name));
    const isOurs = declarer?.isDeclarationFile && packageOf(declarer.fileName).name === "okshape";
    return isOurs ? [{ node, message: "This parse would return a Result" }] : [];
  });
}

/** Compiles one plan after another, and checks only the files for which something has changed since they passed. */
export class Verifier {
  private previous: Plan["revisions"] = new Map();
  private readonly unchecked = new Set<ts.SourceFile>();
  private troubled = new Set<ts.SourceFile>();

  constructor(
    private readonly project: Project,
    private readonly survey: Survey,
    private readonly texts: ReadonlyMap<string, string>,
    private readonly files: readonly ts.SourceFile[],
  ) {}

  faultsOf(plan: Plan): Fault[] {
    const { revisions } = plan;
    const revised = [...revisions].map(([path, { text }]) => [path, text] as const);
    const trial = this.project.compile(new Map([...this.texts, ...revised]));
    const paths = [...revisions.keys(), ...this.previous.keys()];
    const affected = this.project.affectedBy(
      paths.filter((path) => revisions.get(path)?.text !== this.previous.get(path)?.text),
    );
    this.previous = revisions;
    for (const file of this.files)
      if (affected === "all" || affected.has(file.fileName)) this.unchecked.add(file);
    // The files that failed last time are few, and the likeliest to fail again.
    const again = this.check(plan, trial, this.troubled);
    return again.length > 0 ? again : this.check(plan, trial, new Set(this.unchecked));
  }

  private check(plan: Plan, trial: ts.Program, files: ReadonlySet<ts.SourceFile>): Fault[] {
    // A file that no change reaches is as it was, whatever the compiler says of it.
    const reached = this.project.affectedBy(plan.revisions.keys());
    const faults = [
      ...[...files]
        .filter(({ fileName }) => reached === "all" || reached.has(fileName))
        .flatMap((file) => newErrors(this.survey, plan, trial, file)),
      ...silentParses(this.survey, plan, trial, files),
    ];
    for (const file of files) this.unchecked.delete(file);
    this.troubled = new Set(faults.map(({ node }) => node.getSourceFile()));
    return faults;
  }
}
