import type { SchemaNode } from "../../../schema/node.ts";
import { describe, negated, optionsOf } from "../options.ts";
import type { Random } from "../random.ts";
import { conditionOf, type FieldRules, seemsOptional } from "./fields.ts";

/** How many schemas are looked at for one object's wishes. */
const MOST_STEPS = 500;

/** What some fields of an object should be, so that it passes a condition, or fails a rival option. */
export class Wishes {
  /** Further schemas that a key's value should pass. */
  readonly schemas: Map<string, SchemaNode[]> = new Map();
  /** Whether a key should be there. */
  readonly presence: Map<string, boolean> = new Map();
  private steps = 0;

  constructor(
    private readonly fields: FieldRules,
    private readonly random: Random,
  ) {}

  /** Makes it likely that the object passes a schema. */
  pass(schema: SchemaNode): void {
    const described = describe(schema);
    const options = optionsOf(schema)?.filter(({ rank }) => rank === "usual") ?? [];
    if (++this.steps > MOST_STEPS) return;
    if (described.kind === "object")
      for (const [key, field] of Object.entries(described.shape))
        if (!conditionOf(field)) this.add(key, field);
    if (options.length === 0) return;
    const { passes, fails = [] } = this.random.pick(options);
    for (const one of passes) this.pass(one);
    for (const one of fails) this.fail(one);
  }

  /** Makes it likely that the object fails a schema: one thing must be wrong for each of its options. */
  fail(schema: SchemaNode): void {
    const described = describe(schema);
    if (++this.steps > MOST_STEPS) return;
    if (described.kind === "object") this.spoil(Object.entries(described.shape));
    for (const { rank, passes, fails = [] } of optionsOf(schema) ?? []) {
      if (rank !== "usual") continue;
      if (passes.length > 0) this.fail(this.random.pick(passes));
      else if (fails.length > 0) this.pass(this.random.pick(fails));
    }
  }

  private add(key: string, schema: SchemaNode): void {
    this.schemas.set(key, [...(this.schemas.get(key) ?? []), schema]);
    this.presence.set(key, true);
  }

  /** A condition works only inside its object, so it is led to one of its branches, and that is what must fail. */
  private spoilField(key: string, field: SchemaNode): void {
    const condition = conditionOf(field);
    if (!condition) {
      this.add(key, negated(field));
      return;
    }
    const holds = !condition.whenFailed || this.random.chance(0.5);
    if (holds) this.pass(condition.test);
    else this.fail(condition.test);
    const branch = holds ? condition.whenPassed : condition.whenFailed;
    if (branch) this.spoilField(key, branch);
  }

  private spoil(shape: readonly [string, SchemaNode][]): void {
    const { random, fields, presence } = this;
    // A key that the other schema needs and this one does not is the likeliest difference.
    const needed = shape.filter(
      ([key, field]) =>
        !conditionOf(field) && !seemsOptional(field) && fields.isOptional(key) && !presence.get(key),
    );
    const differing = shape.filter(([key, field]) => !fields.declared.get(key)?.includes(field));
    if (needed.length > 0 && random.chance(0.8)) {
      presence.set(random.pick(needed)[0], false);
    } else if (differing.length > 0 && random.chance(0.9)) {
      this.spoilField(...random.pick(differing));
    } else {
      // The other schema may be closed to a key that this one has.
      presence.set(random.pick([...fields.declared.keys(), "other"]), true);
    }
  }
}
