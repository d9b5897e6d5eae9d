import { describeLevel } from "../../inspect/inspect.ts";
import { anything, fieldOf } from "../../json-schema/read/translate/conjoin.ts";
import type { Side } from "../../json-schema/write/types.ts";
import { ObjectSchema } from "../../kinds/object/object.ts";
import { namesIn } from "../../openapi/path.ts";
import type { ImportedPart, ImportedResponse, ImportedRoute } from "../../openapi/read/types.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { isSame } from "../../testing/compare/sameness.ts";
import { doubted, type Term } from "./terms.ts";
import { isAnyText, isRefusedAsText, takingText } from "./text.ts";

/** A parameter of a request, or a header of a response. */
interface Parameter {
  readonly place: string;
  readonly name: string;
  readonly schema: SchemaNode;
  readonly isRequired: boolean;
  /** How it is written as text. */
  readonly style: string;
  readonly isExploded: boolean;
  /** Whether it may be a list or an object, which is when `explode` matters. */
  readonly hasParts: boolean;
  /** Whether it is written in a media type, and not in a style. */
  readonly isContent: boolean;
  /** The `ALLOWANCES` that it has. */
  readonly allowances: readonly string[];
}

const ALLOWANCES = ["allowEmptyValue", "allowReserved"];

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
    style: mediaType ?? `${style}`,
    isExploded: explode === true,
    hasParts,
    isContent: mediaType !== undefined,
    allowances: ALLOWANCES.filter((allowance) => part[allowance] === true),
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

/** What has changed in how a parameter is written as text. */
function changesOfForm(io: Side, sender: Parameter, receiver: Parameter): string[] {
  const [old, next] = (io === "input" ? [sender, receiver] : [receiver, sender]).map(
    ({ style, isExploded, isContent }) =>
      `${style}${isExploded && sender.hasParts && !isContent ? ", exploded" : ""}`,
  );
  const lost = sender.allowances.filter((allowance) => !receiver.allowances.includes(allowance));
  return [
    ...(old === next ? [] : [`is now written in the style ${next}, and was ${old}`]),
    ...lost.map((allowance) => `${io === "input" ? "no longer has" : "now has"} ${allowance}`),
  ];
}

/** All that a parameter's receiver takes. Whatever is sent arrives as text, in one piece unless it is exploded. */
function asReceived(sender: Parameter | undefined, { schema, isContent }: Parameter): SchemaNode {
  if (!sender || isContent || isSame(sender.schema, schema)) return schema;
  return isAnyText(schema) && !(sender.isExploded && sender.hasParts) ? anything() : takingText(schema);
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
    const sides = [objectOf(sender), objectOf(receiver, asReceived(sender, receiver))] as const;
    const [old, next] = io === "input" ? sides : [sides[1], sides[0]];
    const isUsable = (example: unknown): boolean => {
      if (!Object.hasOwn(Object(example), name) || (receiver.isContent && /json/i.test(receiver.style)))
        return true;
      const value = Object(example)[name];
      // A path with an empty part is another path.
      return (place !== "path" || value !== "") && isRefusedAsText(receiver.schema, value);
    };
    const contract = {
      place,
      io,
      before: old,
      after: next,
      written: [sender?.schema, receiver.schema],
      noun: /header|cookie/.exec(place)?.[0] ?? "parameter",
      isUsable,
    };
    const changes = sender ? changesOfForm(io, sender, receiver) : [];
    return [contract, ...changes.map((change) => doubted(place, io, `${name} ${change}`))];
  });
}
