import { s } from "../../src/index.ts";
import { inspect, rewrite } from "../../src/inspect/index.ts";
import { blueprint, build, foreign } from "./blueprints.ts";

// Pairs of schemas that differ by one small edit, of the sort that a person makes between two versions.

const callbacks = new Map();
/** Two versions share their callbacks, as they would if both imported them. */
function shared(callback) {
  if (!callbacks.has(`${callback}`)) callbacks.set(`${callback}`, callback);
  return callbacks.get(`${callback}`);
}
const sharedForeign = foreign((value) => value !== 1 && value !== undefined);
const library = { ...s, standard: () => s.standard(sharedForeign) };

/** A Date has a `valueOf`, and `compare` does not count it as an object with that key. */
const KEYS = ["a", "b", "c", "d", "__proto__", 'q"\\\n'];

/** A new refinement refuses something: here, about half of the values of any type. */
const isEven = (value) => Bun.hash.crc32(Bun.inspect(value)) % 2 === 0;

function editsOf(part, random) {
  const { kind, ...level } = inspect(part);
  const other = () => build(blueprint(random, { keys: KEYS }, 0), shared, library);
  const size = random.below(5);
  const sizes = { min: () => part.min(size), max: () => part.max(size) };
  const key = kind === "object" && random.pick(Object.keys(level.shape));
  const options = {
    "add an option": () => s.union([...level.options, other()]),
    "drop an option": () => s.union(level.options.toSpliced(random.below(level.options.length), 1)),
    "reverse the options": () => s.union(level.options.toReversed()),
  };
  const byKind = {
    string: {
      ...sizes,
      email: () => part.email(),
      start: () => part.startsWith("a"),
      trim: () => part.trim(),
    },
    number: {
      ...sizes,
      int: () => part.int(),
      step: () => part.multipleOf(size + 1),
      lt: () => part.lt(size),
    },
    bigint: { min: () => part.min(BigInt(size)), max: () => part.max(BigInt(size)) },
    date: { min: () => part.min(new Date(size)), max: () => part.max(new Date(size)) },
    enum: { more: () => s.enum([...level.values, "new"]), fewer: () => s.enum(level.values.slice(1)) },
    literal: { more: () => s.enum([level.value, "new"]) },
    object: {
      "add a key": () => part.extend({ added: other() }),
      "add an optional key": () => part.extend({ added: other().optional() }),
      "drop a key": () => part.omit(key),
      partial: () => part.partial(key),
      required: () => part.required(key),
      strict: () => part.strict(),
      passthrough: () => part.passthrough(),
    },
    tuple: { rest: () => part.rest(other()), longer: () => s.tuple([...level.items, other().optional()]) },
    array: sizes,
    set: sizes,
    map: sizes,
    record: sizes,
    union: options,
    discriminatedUnion: options,
  };
  const general = {
    optional: () => part.optional(),
    nullable: () => part.nullable(),
    default: () => part.default("a"),
    or: () => part.or(other()),
    replace: other,
    refine: () => part.refine(isEven),
    describe: () => part.describe("A note"),
  };
  return Object.entries(byKind[kind] && random.chance(0.7) ? byKind[kind] : general);
}

/** A random schema and an edited copy, in either order, or nothing where the edit gives no valid definition. */
export function editedPair(random) {
  const made = blueprint(random, { keys: KEYS });
  const [original, copy] = [build(made, shared, library), build(made, shared, library)];
  if (!original) return undefined;
  const parts = [];
  rewrite(copy, (part) => void parts.push(part));
  const [index, isUndone] = [random.below(parts.length), random.chance(0.5)];
  let [count, label] = [0, ""];
  try {
    const edited = rewrite(copy, (part) => {
      if (count++ !== index) return part;
      const [name, edit] = random.pick(editsOf(part, random));
      const result = edit();
      label = `${isUndone ? "undo " : ""}${name} at ${inspect(part).kind} #${index} (${inspect(result).kind}) of ${made.source}`;
      return result;
    });
    return { made, label, versions: isUndone ? [edited, original] : [original, edited] };
  } catch (error) {
    if (error.name !== "SchemaDefinitionError") throw error;
  }
}

/** A copy of a JSON Schema with one keyword dropped, moved by one, or taken from another document. */
export function editedDocument(random, document, donor) {
  const copy = structuredClone(document);
  const places = new Set([copy]);
  for (const place of places)
    for (const part of Object.values(Object(place))) if (Object(part) === part) places.add(part);
  const place = random.pick([...places]);
  const key = random.pick(Object.keys(Object(place)));
  const [keyword, value] = random.pick(Object.entries(Object(donor))) ?? [];
  if (Object(place) !== place) return donor;
  if (Array.isArray(place)) place.pop();
  else if (typeof place[key] === "number") place[key]++;
  else if (keyword && random.chance(0.4)) place[keyword] = value;
  else delete place[key];
  return copy;
}
