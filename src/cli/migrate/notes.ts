// What a migration tells the user. The command imports this before it has ts-morph, so it must need none.

import { relative } from "node:path";
import type { Topic } from "./mapping/differences.ts";

/** A line of a file: its number in the file as it was, and as it is after the migration. */
export interface Place {
  readonly path: string;
  readonly before: number;
  readonly after: number;
}

/** Something that the user should look at. */
export interface Note<At = Place> {
  readonly place: At;
  readonly topic: Topic | "stays-zod";
  readonly text: string;
  /** For a schema that stays Zod because of another place, that place. */
  readonly cause?: At | undefined;
}

/** The reason of a schema that an earlier run has wrapped. It is told once a file, wherever the wrappers are. */
export const WRAPPED = "it is inside s.standard";

/** The notes by topic, each once. Their lines are those of the files as they are left. */
export function linesOf(notes: readonly Note[], side: "before" | "after"): string[] {
  const name = (place: Place): string => `${relative(".", place.path)}:${place[side]}`;
  const sorted = notes.toSorted(
    (a, b) =>
      a.topic.localeCompare(b.topic, "en") ||
      a.place.path.localeCompare(b.place.path, "en") ||
      a.place[side] - b.place[side],
  );
  // One cause that keeps several lines of a file as Zod is told once, at the first of them.
  const told = new Map<string, { start: string; numbers: Set<number> }>();
  for (const { place, topic, text, cause } of sorted) {
    const origin = text === WRAPPED ? "" : name(cause ?? place);
    const key = [place.path, topic, origin, text].join("\n");
    const start = `${name(place)} [${topic}] ${cause && origin ? `Because of ${origin}: ${text}` : text}`;
    const entry = told.get(key) ?? { start, numbers: new Set() };
    told.set(key, entry);
    entry.numbers.add(place[side]);
  }
  return [...told.values()].map(({ start, numbers }) => {
    const others = [...numbers].slice(1);
    return others.length > 0
      ? `${start} (also line${others.length > 1 ? "s" : ""} ${others.join(", ")})`
      : start;
  });
}
