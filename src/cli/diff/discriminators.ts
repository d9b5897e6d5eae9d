import { ifDefined } from "../../definition-error.ts";
import type { Library, Place } from "../../json-schema/read/document/library.ts";
import type { Linked } from "../../json-schema/read/document/linker.ts";
import { appliedInPlace, type Subschema } from "../../json-schema/read/document/subschema.ts";
import type { OpenedDocument } from "../../json-schema/read/load.ts";
import { uncheckedStep } from "../../testing/compare/checks.ts";
import { isPlainObject } from "../../values.ts";
import { propertyIn, replaceChildren, withConjuncts, withInnerOptions } from "./subschemas.ts";

// No validator needs a discriminator, but clients and servers choose a schema by it. So it is spelt out as rules.

interface Discriminator {
  readonly propertyName: string;
  readonly mapping: readonly (readonly [tag: string, target: Place])[];
}

function discriminatorAt({ json, resource }: Place, library: Library): Discriminator | undefined {
  const given = isPlainObject(json) && json.discriminator;
  if (!isPlainObject(given) || typeof given.propertyName !== "string") return undefined;
  const mapping = Object.entries(Object(given.mapping)).flatMap(([tag, target]) => {
    // A target is the name of a component, or else a reference.
    const place =
      ifDefined(() => library.resolve(`#/components/schemas/${target}`, library.root, "")[0]) ??
      ifDefined(() => library.resolve(`${target}`, resource, "")[0]);
    return place ? [[tag, place] as const] : [];
  });
  return { propertyName: given.propertyName, mapping };
}

/** Links some schemas, and also those that only a mapping leads to. */
function linkWithTargets(opened: OpenedDocument, starts: readonly Place[]): Linked {
  const linked = opened.link(starts);
  const places = [...linked.places.values()];
  const known = new Set(places.map(({ json }) => json));
  const missing = places
    .flatMap((place) => discriminatorAt(place, opened.library)?.mapping ?? [])
    .flatMap(([, target]) => (known.has(target.json) ? [] : target));
  return missing.length > 0 ? linkWithTargets(opened, [...starts, ...missing]) : linked;
}

const COMPONENT = /#\/components\/schemas\/([^/]+)$/;

/** An option, and the schemas that it only stands for. Those that a component extends are not among them. */
function aliasesOf(option: Subschema): Subschema[] {
  const aliases = new Set([option]);
  for (const { pointer, $ref, allOf = [] } of aliases) {
    const target = $ref ?? (allOf.length === 1 && !COMPONENT.test(pointer) ? allOf[0] : undefined);
    if (target) aliases.add(target);
  }
  return [...aliases];
}

/** Whether a property's own keywords let it be this text. */
const allowsText = ({ type, pattern, enum: listed, const: only }: Subschema, text: string): boolean =>
  type?.includes("string") !== false &&
  pattern?.test(text) !== false &&
  listed?.includes(text) !== false &&
  (only === undefined || only === text);

/** The tags that lead to an option: those that are mapped to it, or else its name. It has none that it refuses. */
function tagsOf(
  option: Subschema,
  { propertyName, mapping }: Discriminator,
  places: Linked["places"],
): string[] {
  const [aliases, parts] = [aliasesOf(option), withConjuncts(option)];
  const mapped = mapping.flatMap(([tag, { json }]) =>
    aliases.some((one) => places.get(one)?.json === json) ? tag : [],
  );
  // An option that is a choice in its turn has the tags of its own options.
  const isChoice = parts.some(({ oneOf, anyOf }) => oneOf ?? anyOf);
  const names = isChoice ? [] : aliases.flatMap(({ pointer }) => COMPONENT.exec(pointer)?.[1] ?? []);
  const rules = withConjuncts(...propertyIn(parts, propertyName));
  return (mapped.length > 0 ? mapped : names.slice(0, 1)).filter((tag) =>
    rules.every((rule) => allowsText(rule, tag)),
  );
}

/** Whether one subschema may hand its own value to another. */
function leadsTo(start: Subschema, end: Subschema): boolean {
  const reached = new Set([start]);
  for (const one of reached) for (const next of appliedInPlace(one)) reached.add(next);
  return reached.has(end);
}

/** No value passes this step, and no proof knows that. So a change behind it is found, but has no example. */
const UNLISTED = { ...uncheckedStep("mapping", "unlisted"), test: () => false };

/** Links a document's schemas so that each option of a discriminator, and each child of one, requires its tag. */
export function linkDiscriminated(opened: OpenedDocument, starts: readonly Place[]): Linked {
  const linked = linkWithTargets(opened, starts);
  const places = new Map(linked.places);
  const byJSON = new Map([...places].map(([subschema, { json }]) => [json, subschema]));
  const components = linked.roots.filter(({ pointer, allOf }) => allOf && COMPONENT.test(pointer));

  const choices = [...places].flatMap(([owner, place]) => {
    const discriminator = discriminatorAt(place, opened.library);
    if (!discriminator) return [];
    const listed = owner.oneOf ?? owner.anyOf;
    const targets = discriminator.mapping.flatMap(([, { json }]) => byJSON.get(json) ?? []);
    const heirs = (): Subschema[] => [
      ...targets,
      ...components.filter((component) => withConjuncts(component).includes(owner)),
    ];
    const options = listed ?? [...new Set([owner, ...heirs()])];
    if (!listed && options.length === 1) return [];
    const tags = options.map((option) => tagsOf(option, discriminator, places));
    const strays = discriminator.mapping.flatMap(([tag, { pointer }]) =>
      tags.some((own) => own.includes(tag)) ? [] : `${tag}: ${pointer}`,
    );
    const covered = new Set([owner, ...withInnerOptions(options).flatMap(aliasesOf)]);
    const unlisted = [...new Set(targets)]
      .filter((target) => !covered.has(target))
      .map((target) => ({ target, values: tagsOf(target, discriminator, places) }));
    const key = discriminator.propertyName;
    return { owner, place, key, isParent: !listed, options, tags, strays, unlisted };
  });

  function made(place: Place, keywords: Partial<Subschema>): Subschema {
    const subschema = { pointer: place.pointer, children: [], ...keywords };
    replaceChildren(subschema, (child) => child);
    places.set(subschema, { ...place, json: {} });
    return subschema;
  }

  // A parent comes to stand for any of its children. What they extend is its base, which has only its own rules.
  const parents = choices.filter(({ isParent }) => isParent);
  const bases = new Map(parents.map(({ owner, place, key }) => [owner, { key, base: made(place, {}) }]));
  for (const part of withConjuncts(...parents.flatMap(({ options }) => options))) {
    replaceChildren(part, (child, keyword) =>
      keyword === "$ref" || keyword === "allOf" ? (bases.get(child)?.base ?? child) : child,
    );
  }
  for (const [parent, { base }] of bases) {
    Object.assign(base, parent, { name: undefined });
    for (const keyword of Object.keys(parent))
      if (!/^(pointer|name|notes|acceptsNull)$/.test(keyword)) Reflect.deleteProperty(parent, keyword);
  }

  for (const { owner, place, key, options, tags, strays } of choices) {
    // What a mapping means that the schemas contradict is not known, so any change to it is undecided.
    const doubt = strays.length > 0 && { scalarStep: uncheckedStep("mapping", strays.sort()) };
    owner[owner.oneOf ? "oneOf" : "anyOf"] = options.map((option, index) => {
      const parent = bases.get(option);
      const schema = parent?.key === key ? parent.base : option;
      const values = tags[index] ?? [];
      if (values.length === 0 && !doubt) return schema;
      const tag = made(place, { ...(values.length > 0 && { enum: values }), ...doubt });
      return made(place, { allOf: [schema], required: [key], properties: new Map([[key, tag]]) });
    });
    replaceChildren(owner, (child) => child);
  }

  // A validator refuses a target that the choice does not list, and a server may accept it. So its changes are undecided.
  for (const { owner, place, key, unlisted } of choices) {
    for (const { target, values } of unlisted) {
      const tag = made(place, {
        type: ["string"],
        ...(values.length > 0 && { enum: values }),
        scalarStep: UNLISTED,
      });
      const properties = new Map([[key, tag]]);
      // As an option, a target that extends the choice would make a loop, so it stands under a key instead.
      const wouldLoop = leadsTo(target, owner);
      if (wouldLoop) properties.set(`(${target.name ?? key})`, target);
      const allOf = wouldLoop ? [] : [target];
      (owner.oneOf ?? owner.anyOf)?.push(
        made(place, { type: ["object"], allOf, required: [key], properties }),
      );
      replaceChildren(owner, (child) => child);
    }
  }
  return { ...linked, roots: linked.roots.slice(0, starts.length), places };
}
