import { copyOf, type Fields, isPlainObject } from "../../../values.ts";
import { isExtension } from "../../write/annotations.ts";
import { below, fault } from "./fault.ts";
import { DEEPEST_VALUE } from "./keywords.ts";

const isText = (value: unknown): boolean => typeof value === "string";
const isFlag = (value: unknown): boolean => typeof value === "boolean";

/** The notes that are kept, beside extensions, and the form that each must have. */
const FORMS = new Map<string, (value: unknown) => boolean>([
  ["title", isText],
  ["description", isText],
  ["default", () => true],
  ["examples", Array.isArray],
  ["deprecated", isFlag],
  ["readOnly", isFlag],
  ["writeOnly", isFlag],
  ["externalDocs", (value) => isPlainObject(value) && isText(value.url)],
]);

/** The keywords that only describe. One that is malformed changes no verdict, so it is just left out. */
export function notesOf(json: Fields, pointer: string): Fields | undefined {
  let notes: Fields | undefined;
  for (const name of Object.keys(json)) {
    const isExample = name === "example" && !Array.isArray(json.examples);
    if (!isExample && !isExtension(name) && !FORMS.get(name)?.(json[name])) continue;
    if (isTooDeep(json[name])) fault(`A note has more than ${DEEPEST_VALUE} levels`, below(pointer, name));
    notes ??= {};
    if (isExample) notes.examples = [copyOf(json[name])];
    else notes[name] = copyOf(json[name]);
  }
  return notes;
}

/** Unlike a constant, a note need not be JSON: a YAML reader gives dates, and a dereferenced file has cycles. */
function isTooDeep(note: unknown, depth = 0, seen?: Set<unknown>): boolean {
  if (typeof note !== "object" || note === null || seen?.has(note)) return false;
  const visited = (seen ?? new Set()).add(note);
  return depth >= DEEPEST_VALUE || Object.values(note).some((part) => isTooDeep(part, depth + 1, visited));
}
