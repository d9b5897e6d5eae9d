import { arrange } from "../../../kinds/when/conditions.ts";
import { FAILED } from "../../../parse/context.ts";
import type { SchemaNode } from "../../../schema/node.ts";
import { type Fields, writeField } from "../../../values.ts";
import type { Target } from "../coverage.ts";
import { outputOf, seemsValid } from "../judge.ts";
import {
  ATTEMPTS,
  aimAt,
  type Built,
  below,
  briefly,
  type Draft,
  type Entry,
  fail,
  type Need,
  type Part,
  type Place,
  RARITY,
  take,
  tentatively,
  type Way,
} from "../place.ts";
import { sizesOf } from "./checks.ts";
import { entriesOf, pickSize } from "./collections.ts";
import { type Condition, conditionOf, type FieldRules, fieldRulesOf, otherKeysOf } from "./fields.ts";
import { Wishes } from "./wishes.ts";

/** The two alternatives of an optional key, and those of a condition. */
const [PRESENT, ABSENT] = [0, 1];
const [HOLDS, FAILS] = [0, 1];

function toObject(entries: readonly Entry[]): Fields {
  const object = {};
  for (const [key, value] of entries) writeField(object, `${key}`, value);
  return object;
}

/** Draws the fields of one object. */
class ObjectBuilder {
  private readonly drafts = new Map<string, Draft>();
  private readonly fields: FieldRules;
  private readonly otherKeys: readonly Need[][];
  private readonly wishes: Wishes | undefined;
  private readonly overrides: Fields | undefined;

  constructor(
    private readonly way: Way,
    private readonly place: Place,
    private readonly attempt: number,
  ) {
    this.fields = fieldRulesOf(way.rules);
    // Objects that must differ, and have run out of other ways to, differ in their keys.
    this.otherKeys = otherKeysOf(way.rules, place.isTaken !== undefined && attempt > ATTEMPTS / 2);
    this.overrides = place.override?.value as Fields | undefined; // Only a plain object fits this way.
    if (this.fields.conditions.size + way.avoided.length > 0)
      this.wishes = new Wishes(this.fields, place.random);
  }

  build(): Built | undefined {
    const { way, wishes, overrides, drafts } = this;
    const { declared, conditions } = this.fields;
    for (const [key, condition] of conditions) this.steer(condition, this.targetOf(key));
    if (this.attempt > 0) for (const avoided of way.avoided) wishes?.fail(avoided);
    const isInOrder = !wishes && !overrides;
    // An override goes first, as it may rule this option of a union out.
    const keys = isInOrder
      ? declared.keys()
      : new Set([...Object.keys(overrides ?? {}), ...declared.keys(), ...(wishes?.presence.keys() ?? [])]);
    for (const key of keys)
      if (!conditions.has(key) && !this.drawField(key, this.targetOf(key))) return undefined;
    if (conditions.size > 0) this.drawConditionals();
    if (!this.fitSize()) return undefined;

    const parts: Part[] = [];
    for (const key of isInOrder ? drafts.keys() : new Set([...declared.keys(), ...drafts.keys()])) {
      const draft = drafts.get(key);
      if (draft) parts.push({ key, draft });
    }
    const grow = (): Part[] | undefined => {
      const part = this.drawAbsentKey() ?? this.drawOtherKey();
      return part && [part];
    };
    return { value: toObject(entriesOf(parts)), parts, assemble: toObject, grow };
  }

  private targetOf(key: string): Target | undefined {
    return this.way.target?.part(this.fields.declared.has(key) ? `.${key}` : "others");
  }

  private isOverridden(key: string): boolean {
    return this.overrides !== undefined && Object.hasOwn(this.overrides, key);
  }

  /** Draws a field or leaves it out, and says whether the object can still be valid. */
  private drawField(key: string, target: Target | undefined, branch?: SchemaNode): boolean {
    const { place } = this;
    const isOptional = this.fields.isOptional(key, branch);
    if (this.isOverridden(key)) {
      const value = this.overrides?.[key];
      return (
        (value === undefined && isOptional) || this.drawValue(key, target, branch, { value }) !== undefined
      );
    }
    if (!isOptional) return this.drawValue(key, target, branch) !== undefined;
    const isWanted =
      this.wishes?.presence.get(key) ?? (aimAt(place, target, 2) ?? this.pickPresence()) === PRESENT;
    const draft =
      isWanted && tentatively(place, () => this.drawValue(key, take(place, target, PRESENT), branch));
    if (!draft || draft.value === undefined) {
      this.drafts.delete(key);
      take(place, target, ABSENT);
    }
    return true;
  }

  private pickPresence(): number {
    const { style, random } = this.place;
    return style === "plain" || (style === "varied" && random.chance(this.attempt > 0 ? 0.5 : RARITY))
      ? ABSENT
      : PRESENT;
  }

  private drawValue(
    key: string,
    target: Target | undefined,
    branch?: SchemaNode,
    override?: Place["override"],
  ): Draft | undefined {
    const { place, fields } = this;
    // An override of a key that cannot be there is taken as it is, so that the object's own check tells why.
    const schemas = fields.schemasOf(key, place, branch) ?? (override && []);
    if (!schemas) return fail(place, "It needs a key that it does not allow");
    const needs = schemas.map((schema, index): Need => ({ schema, target: target?.part(`${index}`) }));
    const at = below(place, key, target);
    at.override = override;
    at.offersUndefined &&= !fields.isOptional(key, branch);
    if (fields.declared.has(key)) at.name = key;
    const wished = this.wishes?.schemas.get(key)?.map((schema) => ({ schema }));
    const draft =
      (wished && place.search.draw([...needs, ...wished], briefly(at))) ?? place.search.draw(needs, at);
    if (draft) this.drafts.set(key, draft);
    return draft;
  }

  /** Makes a condition hold or fail, where a branch is yet to be reached or the last attempt came to nothing. */
  private steer({ test, whenPassed, whenFailed }: Condition, target: Target | undefined): void {
    const { place, wishes } = this;
    const aim = aimAt(place, target, 2);
    const turn = aim ?? (place.style === "varied" ? place.random.below(2) : undefined);
    if (turn === undefined) return;
    if (aim !== undefined) target?.alternative(aim).noteTry();
    if (turn === HOLDS) wishes?.pass(test);
    else wishes?.fail(test);
    const next = conditionOf(turn === HOLDS ? whenPassed : whenFailed);
    if (next) this.steer(next, target?.alternative(turn));
  }

  /** Draws a conditional field, given the outputs of the others, and gives the schema that it turned out to have. */
  private drawBranch(
    key: string,
    condition: Condition,
    outputs: Fields,
    above: Target | undefined,
  ): SchemaNode | undefined {
    const holds = seemsValid(condition.test, outputs);
    const branch = holds ? condition.whenPassed : condition.whenFailed;
    const target = take(this.place, above, holds ? HOLDS : FAILS);
    const next = conditionOf(branch);
    if (next) return this.drawBranch(key, next, outputs, target);
    // If this fails, so does the object's own check, and the next attempt may lead to the other branch.
    if (branch) this.drawField(key, target, branch);
    return branch;
  }

  private drawConditionals(): void {
    const { declared, conditions } = this.fields;
    const outputs: Fields = {};
    const noteOutput = (key: string, schema: SchemaNode | undefined): void => {
      const output = schema && outputOf(schema, this.drafts.get(key)?.value);
      if (output !== FAILED && (output !== undefined || this.drafts.has(key)))
        writeField(outputs, key, output);
    };
    for (const [key, [field]] of declared) if (!conditions.has(key)) noteOutput(key, field);
    // A condition may read another conditional field, so they go in the order in which a parse takes them.
    const order = this.way.rules.flatMap(({ described }) =>
      described.kind === "object" ? arrange(described.shape).order : [],
    );
    for (const key of new Set(order)) {
      const condition = conditions.get(key);
      if (condition) noteOutput(key, this.drawBranch(key, condition, outputs, this.targetOf(key)));
    }
  }

  private drawOtherKey(): Part | undefined {
    const { place, drafts } = this;
    const ways = this.otherKeys;
    const isTaken = (key: unknown): boolean =>
      (typeof key !== "string" && typeof key !== "number") ||
      drafts.has(`${key}`) ||
      this.fields.declared.has(`${key}`);
    const start = place.random.below(ways.length);
    for (const needs of [...ways.slice(start), ...ways.slice(0, start)]) {
      const at = below(place, `key ${drafts.size}`, needs[0]?.target);
      const drawn = place.search.draw(needs, {
        ...at,
        key: undefined,
        name: "tag",
        isTaken,
        offersUndefined: false,
      });
      const key = `${drawn?.value}`;
      const draft = drawn && this.drawValue(key, this.targetOf(key));
      if (draft) return { key, draft };
    }
    return undefined;
  }

  private drawAbsentKey(): Part | undefined {
    for (const key of this.fields.declared.keys()) {
      const isFree = !this.drafts.has(key) && !this.fields.conditions.has(key) && !this.isOverridden(key);
      const draft = isFree && this.drawValue(key, undefined);
      if (draft) return { key, draft };
    }
    return undefined;
  }

  /** Adds keys that no object declares, and drops or adds optional ones until the size is within its bounds. */
  private fitSize(): boolean {
    const { way, drafts, fields } = this;
    if (this.otherKeys.length === 0) return true;
    const sizes = sizesOf(way);
    const { least, most } = sizes;
    const picked = this.overrides ? least : pickSize(sizes, way.target, this.place, this.attempt);
    if (picked === undefined) return false;
    // Beside declared keys, one other is enough to show that there may be some.
    const isExact = fields.declared.size === 0 || picked === least || picked === most;
    const size = isExact ? picked : Math.min(drafts.size + 1, most);
    while (drafts.size < least && this.drawAbsentKey());
    while (drafts.size < Math.max(size, least) && this.drawOtherKey());
    for (const key of [...drafts.keys()].reverse()) {
      const isFixed = this.wishes?.presence.get(key) || this.isOverridden(key) || !fields.isOptional(key);
      if (drafts.size > most && !isFixed) drafts.delete(key);
    }
    return true;
  }
}

export const buildObject = (way: Way, place: Place, attempt: number): Built | undefined =>
  new ObjectBuilder(way, place, attempt).build();
