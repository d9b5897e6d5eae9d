import { demand } from "../definition-error.ts";
import { nameGiver } from "../json-schema/write/free-names.ts";
import type { JSONSchema, JSONSchemaOptions, Side } from "../json-schema/write/types.ts";
import { quote } from "../locales/catalogue.ts";
import type { SchemaNode } from "../schema/node.ts";
import { addTo } from "../values.ts";
import { COMPONENTS, ComponentTracker } from "./tracker.ts";

/** The tracker of requests, and that of responses. */
export type Trackers = Readonly<Record<Side, ComponentTracker>>;

type Described = ReadonlyMap<SchemaNode, JSONSchema>;

/** How a document's schemas are described. */
interface Options extends JSONSchemaOptions {
  /** Whether the server encodes the codecs in its responses. */
  readonly encodesResponses?: boolean;
}

/** A reference in the survey, where a component goes by its number. */
const NUMBERED = new RegExp(`"${COMPONENTS}\\+(\\d+)"`, "g");

function trackersFor(
  { encodesResponses, ...options }: Options,
  scope: object,
  nameOf: (schema: SchemaNode, side: Side) => string,
): Trackers {
  const trackerFor = (io: Side) =>
    new ComponentTracker(
      { ...options, io },
      scope,
      (schema) => nameOf(schema, io),
      encodesResponses && io === "output",
    );
  return { input: trackerFor("input"), output: trackerFor("output") };
}

/** Finds the schemas whose two sides differ, in themselves or in a schema that they refer to. */
function findSplit(all: readonly SchemaNode[], inputs: Described, outputs: Described): Set<SchemaNode> {
  const split = new Set<SchemaNode>();
  const referrers = new Map<SchemaNode | undefined, SchemaNode[]>();
  for (const [schema, input] of inputs) {
    if (!outputs.has(schema)) continue;
    const text = JSON.stringify(input);
    if (text !== JSON.stringify(outputs.get(schema))) split.add(schema);
    for (const [, number] of text.matchAll(NUMBERED)) {
      const target = all[Number(number)];
      addTo(referrers, target, schema);
    }
  }
  // A set's iterator also visits what is added along the way.
  for (const schema of split) for (const referrer of referrers.get(schema) ?? []) split.add(referrer);
  return split;
}

/** A component's name may hold only ASCII letters, digits, `.`, `-` and `_`. */
const toName = (id: string): string =>
  id
    .normalize("NFKD")
    .replace(/\p{M}/gu, "")
    .replace(/[^\w.-]+/g, "_") || "_";

/** Names each side of each schema. An id that is a fit name is never given to another schema. */
function assignNames(
  all: readonly SchemaNode[],
  split: ReadonlySet<SchemaNode>,
  reserved: readonly string[],
): Record<Side, Map<SchemaNode, string>> {
  const ids = new Set<string>();
  for (const id of [...reserved, ...all.flatMap((schema) => schema._named?._metadata?.id ?? [])]) {
    demand(!ids.has(id), `Two different schemas have the id ${quote(id)}`);
    ids.add(id);
  }
  const takeName = nameGiver("", ids);
  const names = { input: new Map<SchemaNode, string>(), output: new Map<SchemaNode, string>() };
  for (const schema of all) {
    const id = schema._named?._metadata?.id;
    const fit = toName(id ?? "Recursive");
    const name = fit === id ? id : takeName(fit);
    names.output.set(schema, name);
    names.input.set(schema, split.has(schema) ? takeName(`${name}Input`) : name);
  }
  return names;
}

/**
 * Writes a document, and the components that it refers to. A reference's name depends on whether its schema is
 * split, which is known only at the end. So `write` runs twice: as a survey, and then with the real names.
 */
export function withComponents<Written>(
  write: (trackers: Trackers) => Written,
  options: Options,
  reserved: readonly string[],
): [written: Written, components: [string, JSONSchema][]] {
  const scope = {};
  const numbers = new Map<SchemaNode, number>();
  const survey = trackersFor({ ...options, onLoss: () => {} }, scope, (schema) => {
    if (!numbers.has(schema)) numbers.set(schema, numbers.size);
    return `+${numbers.get(schema)}`;
  });
  write(survey);
  const [inputs, outputs] = [survey.input.components(), survey.output.components()];
  const all = [...numbers.keys()];
  const names = assignNames(all, findSplit(all, inputs, outputs), reserved);
  const nameOf = (schema: SchemaNode, side: Side): string => {
    const name = names[side].get(schema);
    demand(name, "A schema must be described in the same way each time");
    return name;
  };

  const trackers = trackersFor(options, scope, nameOf);
  const written = write(trackers);
  const components = [trackers.input, trackers.output].flatMap((tracker) =>
    [...tracker.components()].map(([schema, json]): [string, JSONSchema] => [
      nameOf(schema, tracker.io),
      json,
    ]),
  );
  return [written, components.sort(([one], [other]) => Number(one > other) - Number(one < other))];
}
