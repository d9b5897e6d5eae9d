import { isKind } from "../../kinds/classes.ts";
import type { Tag } from "../../kinds/union/dispatch.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { lookAt } from "./looks.ts";

/**
 * What a parse can look at, at one place in the JSON. Several schemas may meet at a place, as a union's options do,
 * and it then has what any of them needs. The reader builds that much, and skips the rest.
 */
export interface Outline {
  /** The schemas that are given the value. None of them only hands it on. */
  readonly schemas: readonly SchemaNode[];
  /** Whether one of them may look at all of it. */
  isWhole: boolean;
  object?: ObjectOutline;
  array?: ArrayOutline;
  /** Narrower outlines, for an object whose tag is known before the rest of it is read. */
  tagged?: { readonly key: string; readonly byTag: ReadonlyMap<string, Outline> };
}

export interface ObjectOutline {
  readonly schemas: readonly SchemaNode[];
  /** Whether it stands for one object schema, and not for several options. */
  readonly isAlone: boolean;
  readonly fields: readonly FieldOutline[];
  /** The outline of other keys' values, unless those are skipped, or can only be a fault. */
  readonly rest: Outline | "skipped" | "refused";
}

interface FieldOutline {
  readonly key: string;
  readonly outline: Outline;
  /** Whether an object without it can only be a fault. */
  readonly isRequired: boolean;
}

export interface ArrayOutline {
  readonly leading: readonly Outline[];
  readonly rest: Outline;
}

/** Options can meet in very many ways. Past this many places and fields, the further places are read whole. */
const MOST_PARTS = 20_000;
/** Each field is a variable of a generated function, and engines do not optimise a huge one. */
const MOST_FIELDS = 400;

/** Works out the outline of a schema and of every place below it. The first of the list is the root. */
export const outlinesOf = (root: SchemaNode): Outline[] => new Outliner().all(root);

class Outliner {
  private readonly numbers = new Map<SchemaNode, number>();
  /** By the schemas that meet there, so that a recursion closes. */
  private readonly outlines = new Map<string, Outline>();
  private readonly tags = new Map<
    Outline,
    { key: string; values: unknown[]; given: readonly SchemaNode[] }
  >();
  private parts = 0;

  all(root: SchemaNode): Outline[] {
    this.of([root]);
    // The loop also reaches those that are added on the way.
    for (const outline of this.outlines.values()) {
      outline.isWhole ||= this.parts > MOST_PARTS;
      if (!outline.isWhole) this.fill(outline);
    }
    return [...this.outlines.values()];
  }

  /** The outline for these schemas. If the tag is known, a union leads only to the options that it would try. */
  private of(given: readonly SchemaNode[], known?: { key: string; value: string }): Outline {
    const schemas: SchemaNode[] = [];
    let [isWhole, tag]: [boolean, Tag | undefined] = [false, undefined];
    const reached = new Set(given);
    for (const schema of reached) {
      const look = lookAt(schema);
      const own = isKind(schema, "union", "discriminatedUnion") ? schema._dispatch.tag : undefined;
      tag ??= own;
      isWhole ||= look === "whole";
      if (typeof look === "string") schemas.push(schema);
      else if (!own || own.key !== known?.key) for (const inner of look) reached.add(inner);
      else for (const option of own.byValue.get(known.value) ?? own.otherValues) reached.add(option);
    }
    this.parts += reached.size;
    // What a tag narrows the schemas to depends on the unions above them as well.
    const name = (tag && !known ? [...given, ...schemas] : schemas)
      .map((schema) => this.numberOf(schema))
      .join();
    let outline = this.outlines.get(name);
    if (!outline) {
      outline = { schemas, isWhole };
      this.outlines.set(name, outline);
      if (tag && !known) this.tags.set(outline, { key: tag.key, values: [...tag.byValue.keys()], given });
    }
    return outline;
  }

  private numberOf(schema: SchemaNode): number {
    return this.numbers.get(schema) ?? this.numbers.set(schema, this.numbers.size).size - 1;
  }

  private fill(outline: Outline): void {
    const tag = this.tags.get(outline);
    if (tag) {
      const { key, values, given } = tag;
      const texts = values.filter((value) => typeof value === "string");
      outline.tagged = {
        key,
        byTag: new Map(texts.map((value) => [value, this.of(given, { key, value })])),
      };
    }
    outline.array = this.array(outline.schemas);
    outline.object = this.object(outline.schemas);
  }

  private array(schemas: readonly SchemaNode[]): ArrayOutline | undefined {
    const lists = schemas.flatMap((schema) => {
      if (isKind(schema, "array")) return { items: [], rest: schema.element };
      return isKind(schema, "tuple") ? { items: schema.items, rest: schema._rest } : [];
    });
    if (lists.length === 0) return undefined;
    const at = (index: number): Outline =>
      this.of(lists.flatMap(({ items, rest }) => items[index] ?? rest ?? []));
    const longest = lists.reduce((most, { items }) => Math.max(most, items.length), 0);
    return { leading: Array.from({ length: longest }, (_, index) => at(index)), rest: at(longest) };
  }

  private object(schemas: readonly SchemaNode[]): ObjectOutline | undefined {
    const objects = schemas.flatMap((schema) => {
      if (isKind(schema, "record")) return { fields: new Map<string, SchemaNode>(), rest: schema.value };
      return isKind(schema, "object")
        ? { fields: new Map(Object.entries(schema.shape)), rest: schema._rest }
        : [];
    });
    const keys = new Set(objects.flatMap(({ fields }) => [...fields.keys()]));
    if (objects.length === 0 || keys.size > MOST_FIELDS) return undefined;
    const rests = objects.map(({ rest }) => (typeof rest === "object" ? rest : []));
    const isAlone = objects.length === 1;
    const fields = [...keys].map((key) => {
      const given = objects.flatMap((object, index) => object.fields.get(key) ?? rests[index] ?? []);
      const isRequired =
        isAlone && given.every((field) => !field._arrange && field._absence("input") === "refused");
      return { key, outline: this.of(given), isRequired };
    });
    if (objects.every(({ rest }) => !rest)) return { schemas, isAlone, fields, rest: "skipped" };
    return {
      schemas,
      isAlone,
      fields,
      rest: isAlone && objects[0]?.rest === "strict" ? "refused" : this.of(rests.flat()),
    };
  }
}
