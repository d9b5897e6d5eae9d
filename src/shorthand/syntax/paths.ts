import { quote } from "../../locales/catalogue.ts";
import { Mistake, misspelt, nearest } from "./mistake.ts";
import { inside, type ObjectOutline, type Outline } from "./outline.ts";
import type { Condition, Path, PathTest, Step } from "./tree.ts";

function testsIn(condition: Condition): PathTest[] {
  if (condition.kind === "test") return [condition];
  return condition.kind === "not" ? testsIn(condition.inner) : condition.parts.flatMap(testsIn);
}

/** Every test in a field's conditions. */
export function testsOf(field: Outline | undefined): PathTest[] {
  if (field?.kind !== "when") return [];
  return [...testsIn(field.condition), ...testsOf(field.ifTrue), ...testsOf(field.ifFalse)];
}

function deadEnd(outline: Outline, step: Step, isFirst: boolean): Mistake {
  const { key } = step;
  if (outline.kind !== "object" || typeof key === "number")
    return new Mistake(`What comes before ${quote(key)} never has such a part`, step);
  const advice = isFirst ? "A path starts at a field of the same object" : "Only declared fields can be read";
  return misspelt(`Unknown field ${quote(key)}`, step, nearest(key, outline.fields.keys()), advice);
}

/** What is known of the value at a path. Throws a `Mistake` if nothing can ever be there. */
export function outlineAt(path: Path, holder: ObjectOutline): Outline {
  let outline: Outline = holder;
  for (const step of path) {
    const next = inside(outline, step.key);
    if (!next) throw deadEnd(outline, step, step === path[0]);
    outline = next;
  }
  return outline;
}

/** Throws a `Mistake` if a condition of the named field reads something that can never be there. */
export function checkPaths(name: string, holder: ObjectOutline): void {
  for (const { path } of testsOf(holder.fields.get(name))) {
    if (path[0].key === name) throw new Mistake("A condition cannot read its own field", path[0]);
    outlineAt(path, holder);
  }
}
