import { describeLevel } from "../../inspect/inspect.ts";
import { anything, fieldOf } from "../../json-schema/read/translate/conjoin.ts";
import type { Side } from "../../json-schema/write/types.ts";
import { ObjectSchema } from "../../kinds/object/object.ts";
import { namesIn } from "../../openapi/path.ts";
import type { ImportedPart, ImportedResponse, ImportedRoute } from "../../openapi/read/types.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { levelOf, targetOf } from "../../testing/compare/level.ts";
import { accepts } from "../../testing/compare/membership.ts";
import type { Term } from "./contracts.ts";

/** A parameter of a request, or a header of a response. */
interface Parameter {
  readonly place: string;
  readonly name: string;
  readonly schema: SchemaNode;
  readonly isRequired: boolean;
  /** How it is written as text. */
  readonly style: string;
}

/** Parameters by their place and name. A header's name has no case. */
type Parameters = ReadonlyMap<string, Parameter>;

const keyed = (parameters: readonly Parameter[]): Parameters =>
  new Map(
    parameters.map((one) => [
      `${one.place} ${one.place.endsWith("header") ? one.name.toLowerCase() : one.name}`,
      one,
    ]),
  );

function parameterOf(place: string, name: string, part: ImportedPart): Parameter {
  const [mediaType, content] = Object.entries<ImportedPart>(Object(part.content))[0] ?? [];
  const { style = /query|cookie/.test(place) ? "form" : "simple", explode = style === "form" } = part;
  const schema = part.schema ?? content?.schema ?? anything();
  const hasParts = schema._valueTypes("input").some(({ type }) => /array|object/.test(type));
  const isRequired = part.required === true;
  return {
    place,
    name,
    schema,
    isRequired,
    style: mediaType ?? `${style}${explode && hasParts ? ", exploded" : ""}`,
  };
}

/** The parameters of a route. Those in its path take the names that they have in the path of `namesake`. */
export function parametersOf(route: ImportedRoute, namesake: ImportedRoute): Parameters {
  const parts = new Map((route.parameters ?? []).map((part) => [`${part.in} ${part.name}`, part]));
  for (const [place, group] of Object.entries({
    path: route.params,
    query: route.query,
    header: route.headers,
  })) {
    for (const [name, field] of Object.entries(group?.shape ?? {})) {
      const level = describeLevel(field);
      const [schema, required] =
        level.kind === "key" ? [level.inner, level.presence !== "optional"] : [field, true];
      parts.set(`${place} ${name}`, { ...parts.get(`${place} ${name}`), in: place, name, schema, required });
    }
  }
  const [own, taken] = [namesIn(route.path), namesIn(namesake.path)];
  return keyed(
    [...parts.values()].map((part) => {
      const name = `${part.name}`;
      return parameterOf(`${part.in}`, (part.in === "path" && taken[own.indexOf(name)]) || name, part);
    }),
  );
}

export const headersOf = (place: string, { headers = {} }: ImportedResponse): Parameters =>
  keyed(Object.entries(headers).map(([name, part]) => parameterOf(`${place} header`, name, part)));

function isAnyText(schema: SchemaNode): boolean {
  const level = levelOf(schema);
  const target = targetOf(level);
  return level.checks.length === 0 && (target ? isAnyText(target) : level.kind === "string");
}

/** What the receiver may take a value for once it is text: 1 may be read as "1", and either as a list of one. */
function readingsOf(value: unknown): unknown[] {
  if (Array.isArray(value)) {
    const items = [value.map(String), value.map((item) => readingsOf(item).at(0))];
    return value.length === 0 ? [] : [...items, ...(value.length === 1 ? readingsOf(value[0]) : [])];
  }
  const text = String(value);
  const scalars = [
    /^(-?\d+(\.\d+)?|true|false)$/.test(text) ? JSON.parse(text.replace(/^(-?)0+(?=\d)/, "$1")) : text,
    text,
  ];
  return Object(value) === value ? [] : [...scalars, ...scalars.map((scalar) => [scalar])];
}

/** Compares parameters one by one, each as an object of one key. That keeps an example short. */
export function parameterContracts(io: Side, before: Parameters, after: Parameters): Term[] {
  const [sent, received] = io === "input" ? [before, after] : [after, before];
  return [...received].flatMap(([key, receiver]): Term[] => {
    const { place, name } = receiver;
    const sender = sent.get(key);
    const objectOf = (parameter: Parameter | undefined, schema = parameter?.schema): SchemaNode =>
      new ObjectSchema(
        parameter && schema ? { [name]: fieldOf(schema, parameter.isRequired) } : {},
      ).passthrough();
    // Whatever is sent arrives as text.
    const sides = [
      objectOf(sender),
      objectOf(receiver, isAnyText(receiver.schema) ? anything() : undefined),
    ] as const;
    const [old, next] = io === "input" ? sides : [sides[1], sides[0]];
    const isUsable = (example: unknown): boolean =>
      !Object.hasOwn(Object(example), name) ||
      readingsOf(Object(example)[name]).every((reading) => !accepts(receiver.schema, reading));
    const contract = {
      place,
      io,
      before: old,
      after: next,
      written: [sender?.schema, receiver.schema],
      isUsable,
    };
    if (!sender || sender.style === receiver.style) return [contract];
    const reason = `${name} is now written in the style ${after.get(key)?.style}, and was ${before.get(key)?.style}`;
    return [contract, { place, io, verdict: "unknown", reason }];
  });
}
