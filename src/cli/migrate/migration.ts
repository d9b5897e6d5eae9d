// The whole migration, in memory.

import type { ts } from "ts-morph";
import type { Revision } from "./edits.ts";
import { COMPONENT } from "./files.ts";
import type { Pin } from "./groups.ts";
import { DIFFERENCES } from "./mapping/differences.ts";
import type { Note, Place } from "./notes.ts";
import { type Pass, runPass } from "./pass.ts";
import { Project } from "./project.ts";
import { lastNameOf, statementOf } from "./syntax.ts";

// The command takes it from here, as this is the one module that it loads once ts-morph is known to be there.
export { EVERYWHERE } from "./mapping/differences.ts";

interface Migration {
  /** The new bytes of each file that changes. */
  readonly files: ReadonlyMap<string, Buffer>;
  readonly notes: readonly Note[];
}

/** A position in the text that one of the passes read. */
interface Position {
  readonly path: string;
  readonly offset: number;
  readonly pass: number;
}

const lineAt = (text: string, offset: number): number => text.slice(0, offset).split(/\r\n?|\n/).length;

const mapNote = <From, To>({ place, cause, ...rest }: Note<From>, change: (at: From) => To): Note<To> => ({
  ...rest,
  place: change(place),
  cause: cause && change(cause),
});

const differencesIn = ({ plan }: Pass): Note<ts.Node>[] =>
  plan.differences.map(([place, topic]) => ({ place, topic, text: DIFFERENCES[topic].text }));

/** Each reason to stay Zod, and each other statement that names Zod and stays because of one. */
function stayingIn({ survey, plan }: Pass, chosen: ReadonlySet<string>): Note<ts.Node>[] {
  const topic = "stays-zod";
  const notes: Note<ts.Node>[] = survey.pins
    .filter(({ node }) => survey.sites.has(node) || survey.groups.matters(node))
    .map(({ node, reason }) => ({ place: node, topic, text: reason }));
  const explained = new Set(notes.map(({ place }) => statementOf(place)));
  for (const { node, receiver } of survey.sites.values()) {
    const pin = plan.causeOf(node);
    if (!pin || receiver || explained.has(statementOf(node))) continue;
    explained.add(statementOf(node));
    const held: Pin = pin === "foreign" ? { node, reason: "its schema is not built in this project" } : pin;
    const cause = held.place ?? held.node;
    notes.push({
      place: node,
      topic,
      text: held.reason,
      cause: statementOf(cause) === statementOf(node) ? undefined : cause,
    });
  }
  return notes.filter(({ place }) => chosen.has(place.getSourceFile().fileName));
}

/** The last pass knows what stays. The first to leave a line knows why, where later ones see only `s.standard`. */
function withFirstReasons(passes: readonly Note[][]): Note[] {
  const lineOf = ({ place }: Note): string => `${place.path}:${place.after}`;
  const explained = new Set<string>();
  const remaining = new Set(passes.at(-1)?.map(lineOf));
  return passes.flatMap((notes) => {
    const added = notes.filter((note) => remaining.has(lineOf(note)) && !explained.has(lineOf(note)));
    for (const note of added) explained.add(lineOf(note));
    return added;
  });
}

/** The compiler cannot read a component, so each `parse` in one is for the user to look at. */
function parsesIn(project: Project, path: string): Note<Position>[] {
  const calls = project.contentsOf(path).text.matchAll(/(?<!\b(?:JSON|Date|URL))\.parse(?:Async)?\b/g);
  const topic = "unknown-parse";
  return [...calls].map(({ index }) => ({
    place: { path, offset: index, pass: 0 },
    topic,
    text: DIFFERENCES[topic].text,
  }));
}

/** Works out what some files become, and writes nothing. */
export function migrateFiles(paths: readonly string[], show: (step: string) => void = () => {}): Migration {
  const project = new Project(paths);
  const texts = new Map<string, string>();
  const history: ReadonlyMap<string, Revision>[] = [];
  const notes: Note<Position>[] = [];
  /** What each pass left as Zod. */
  const staying: Note<Position>[][] = [];
  const positionOf = (node: ts.Node): Position => ({
    path: node.getSourceFile().fileName,
    offset: lastNameOf(node).getStart(),
    pass: history.length,
  });
  // Passes go on until one changes nothing, which is why a second run of the command changes nothing either.
  for (let isDone = false; !isDone; ) {
    const pass = runPass(project, texts, show);
    const { revisions } = pass.plan;
    isDone = revisions.size === 0;
    if (!isDone) notes.push(...differencesIn(pass).map((note) => mapNote(note, positionOf)));
    staying.push(stayingIn(pass, project.chosen).map((note) => mapNote(note, positionOf)));
    for (const [path, { text }] of revisions) texts.set(path, text);
    history.push(revisions);
  }
  if (texts.size > 0)
    notes.push(...paths.filter((path) => COMPONENT.test(path)).flatMap((path) => parsesIn(project, path)));

  const placeOf = ({ path, offset, pass }: Position): Place => {
    const original = project.contentsOf(path).text;
    const before = history
      .slice(0, pass)
      .reduceRight((at, each) => each.get(path)?.toOriginal(at) ?? at, offset);
    const after = history.slice(pass).reduce((at, each) => each.get(path)?.toRevised(at) ?? at, offset);
    return { path, before: lineAt(original, before), after: lineAt(texts.get(path) ?? original, after) };
  };
  const files = new Map([...texts].map(([path, text]) => [path, project.contentsOf(path).encode(text)]));
  const placed = (list: Note<Position>[]): Note[] => list.map((note) => mapNote(note, placeOf));
  return { files, notes: [...placed(notes), ...withFirstReasons(staying.map(placed))] };
}
