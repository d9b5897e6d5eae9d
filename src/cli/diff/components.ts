import { describeLevel } from "../../inspect/inspect.ts";
import type { PathKey } from "../../issues/issue.ts";
import type { SchemaNode } from "../../schema/node.ts";
import type { Case } from "../../testing/compare/cases.ts";
import type { Gap, Step } from "../../testing/compare/gap.ts";
import { pathOf } from "../../testing/compare/reasons.ts";

/** The component in which a change lies, and the path from there. */
interface Home {
  readonly component: string;
  readonly path: PathKey[];
}

function withoutKey(field: SchemaNode): SchemaNode {
  const level = describeLevel(field);
  return level.kind === "key" ? level.inner : field;
}

/** A component is changed if both versions come from it. If a reference now leads elsewhere, its holder is. */
const sharedName = (narrow: readonly Case[], wide: readonly Case[]): string | undefined =>
  narrow[0]?.names.find((name) => wide.some(({ names }) => names.includes(name)));

/** Tells which component a gap lies in. */
export class Components {
  /** The component that declares each property. `allOf` merges objects, and only their properties show what they were. */
  private readonly declarers = new Map<SchemaNode, string>();

  constructor(components: readonly (readonly [name: string, schema: SchemaNode])[]) {
    const shapes = components.flatMap(([name, schema]) => {
      const level = describeLevel(schema);
      return level.kind === "object" ? { name, fields: Object.values(level.shape).map(withoutKey) } : [];
    });
    // An object that merges another has more keys, and so gives way to it.
    for (const { name, fields } of shapes.sort((one, other) => other.fields.length - one.fields.length)) {
      for (const field of fields) {
        const level = describeLevel(field);
        const isShared = level.kind === "keyword" && level.keyword === "$ref";
        if (!isShared) this.declarers.set(field, name);
      }
    }
  }

  homeOf({ doubt, steps }: Gap): Home | undefined {
    const own = sharedName(doubt.cases, doubt.wide.cases);
    if (own !== undefined) return { component: own, path: [] };
    for (const [index, step] of [...steps.entries()].reverse()) {
      const component = this.declarerOf(step) ?? sharedName([step.narrow], [step.wide]);
      if (component !== undefined) return { component, path: pathOf(steps.slice(index)) };
    }
    return undefined;
  }

  private declarerOf({ key, narrow, wide }: Step): string | undefined {
    const fields = [narrow, wide].flatMap(
      (one) => (key !== undefined && one.fields.get(key)?.origin?.schema) || [],
    );
    const names = new Set(fields.map((field) => this.declarers.get(withoutKey(field))));
    const [name] = names;
    // An object that has come in place of another is no version of it.
    const isReplaced = narrow.names.length + wide.names.length > 0 && !sharedName([narrow], [wide]);
    return names.size === 1 && !isReplaced ? name : undefined;
  }
}
