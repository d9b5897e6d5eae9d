import type { DescriptionOf } from "../../../inspect/description.ts";
import { StringSchema } from "../../../kinds/scalars/string.ts";
import { arrange } from "../../../kinds/when/conditions.ts";
import { NotSchema } from "../../../kinds/wrappers/not.ts";
import { FAILED } from "../../../parse/context.ts";
import type { SchemaNode } from "../../../schema/node.ts";
import { type Fields, writeField } from "../../../values.ts";
import type { Target } from "../coverage.ts";
import { accepts, outputOf } from "../judge.ts";
import { memo } from "../memo.ts";
import { describe, optionsOf } from "../options.ts";
import {
  aimAt,
  type Built,
  below,
  type Draft,
  type Entry,
  type Need,
  type Part,
  type Place,
  take,
  tentatively,
  type Way,
} from "../place.ts";
import { isAffordable } from "../regex/cost.ts";
import { RARITY } from "../ways.ts";
import { sizesOf } from "./checks.ts";
import { entriesOf, pickSize } from "./collections.ts";

const ANY_KEY = /* @__PURE__ */ new StringSchema();
const keysMatching = /* @__PURE__ */ memo((pattern: RegExp) => ANY_KEY.regex(pattern));

/** How many schemas are looked through for the fields of a condition, or of a schema that must fail. */
const MOST_LOOKED_THROUGH = 200;

function toObject(entries: readonly Entry[]): Fields {
  const object = {};
  for (const [key, value] of entries) writeField(object, `${key}`, value);
  return object;
}

const mayBeAbsent = (schema: SchemaNode): boolean => {
  const absence = schema._absence("input");
  return absence === "skipped" || (absence === "parsed" && accepts(schema, undefined));
};

/** The fields of the objects in a schema, behind any wrappers and options. */
const fieldsIn = /* @__PURE__ */ memo((root: SchemaNode): [string, SchemaNode][] => {
  const schemas = new Set([root]);
  for (const schema of schemas) {
    if (schemas.size > MOST_LOOKED_THROUGH) break;
    for (const { passes } of optionsOf(schema) ?? []) for (const one of passes) schemas.add(one);
  }
  return [...schemas]
    .map(describe)
    .flatMap((one) => (one.kind === "object" ? Object.entries(one.shape) : []));
});

/** Draws the fields of one object, which must pass each object and record among a way's rules. */
class ObjectDraft {
  private readonly drafts = new Map<string, Draft>();
  /** Further schemas for some keys, by which a condition is to hold or another schema is to fail. */
  private readonly wishes = new Map<string, SchemaNode[]>();
  /** The keys that are to be there, or not, for the same ends. */
  private readonly presence = new Map<string, boolean>();
  private readonly conditions = new Map<string, DescriptionOf<"when">>();
  private readonly declared = new Set<string>();
  private readonly overrides: Fields | undefined;

  constructor(
    private readonly way: Way,
    private readonly place: Place,
    private readonly attempt: number,
  ) {
    this.overrides = place.override?.value as Fields | undefined; // Only a plain object fits this way.
    for (const { described } of way.rules) {
      if (described.kind !== "object") continue;
      for (const [key, field] of Object.entries(described.shape)) {
        const own = describe(field);
        this.declared.add(key);
        if (own.kind === "when") this.conditions.set(key, own);
      }
    }
  }

  build(): Built | undefined {
    const { way, declared, conditions } = this;
    for (const [key, condition] of conditions) this.steer(key, condition);
    if (this.attempt > 0) for (const avoided of way.avoided) this.spoil(avoided);
    // An override goes first, as it may rule this option of a union out.
    const given = Object.keys(this.overrides ?? {});
    const keys =
      given.length + this.presence.size > 0
        ? new Set([...given, ...declared, ...this.presence.keys()])
        : declared;
    for (const key of keys) if (!conditions.has(key) && !this.drawField(key)) return undefined;
    if (conditions.size > 0 && !this.drawConditionals()) return undefined;
    if (!this.fitSize()) return undefined;
    const order =
      keys === declared && conditions.size === 0
        ? this.drafts.keys()
        : new Set([...declared, ...this.drafts.keys()]);
    const parts: Part[] = [];
    for (const key of order) {
      const draft = this.drafts.get(key);
      if (draft) parts.push({ key, draft });
    }
    const grow = (): Part[] | undefined => {
      const part = this.drawOtherKey() ?? this.drawAbsentKey();
      return part && [part];
    };
    return { value: toObject(entriesOf(parts)), parts, assemble: toObject, grow };
  }

  /** What the value of a key must pass, or nothing if there can be no such key. */
  private needsOf(key: string, target: Target | undefined, branch?: SchemaNode): Need[] | undefined {
    const schemas: SchemaNode[] = [];
    let isEvaluated = this.declared.has(key);
    for (const { described } of this.way.rules) {
      if (described.kind === "object") {
        const isOwn = Object.hasOwn(described.shape, key);
        const field = isOwn ? described.shape[key] : described.catchall;
        if (!isOwn && described.unknownKeys === "strict") return undefined;
        if (field) schemas.push(isOwn && branch && describe(field).kind === "when" ? branch : field);
      } else if (described.kind === "record") schemas.push(described.value);
      else if (described.kind !== "keyword") continue;
      else if (described.keyword === "patternProperties") {
        if (!isAffordable(key, this.place.patterns) || !accepts(keysMatching(described.pattern), key))
          continue;
        schemas.push(described.field);
        isEvaluated = true;
      } else if (described.keyword === "unevaluatedProperties" && !isEvaluated) {
        if (!described.field) return undefined;
        schemas.push(described.field);
      }
    }
    return schemas.map((schema, index) => ({ schema, target: target?.part(`${index}`) }));
  }

  private isOptional(key: string, branch?: SchemaNode): boolean {
    return this.way.rules.every(({ described }) => {
      const field =
        described.kind === "object" && Object.hasOwn(described.shape, key) && described.shape[key];
      return !field || mayBeAbsent(branch && describe(field).kind === "when" ? branch : field);
    });
  }

  private targetOf(key: string): Target | undefined {
    return this.way.target?.part(this.declared.has(key) ? `.${key}` : "others");
  }

  /** Draws a field or leaves it out, and says whether the object can still be valid. */
  private drawField(key: string, branch?: SchemaNode, own: Target | undefined = this.targetOf(key)): boolean {
    const { place, overrides } = this;
    const isOptional = this.isOptional(key, branch);
    if (overrides && Object.hasOwn(overrides, key))
      return overrides[key] === undefined && isOptional
        ? true
        : this.drawValue(key, own, branch, { value: overrides[key] });
    if (!isOptional) return this.drawValue(key, own, branch);
    const isLeftOut =
      place.style === "plain" ||
      (place.style === "varied" && place.random.chance(this.attempt > 0 ? 0.5 : RARITY));
    const wish = this.presence.get(key);
    const isAbsent = wish === undefined ? (aimAt(place, own, 2) ?? Number(isLeftOut)) === 1 : !wish;
    const isDrawn =
      !isAbsent && tentatively(place, () => this.drawValue(key, take(place, own, 0), branch) || undefined);
    if (isDrawn && this.drafts.get(key)?.value !== undefined) return true;
    this.drafts.delete(key);
    take(place, own, 1);
    return true;
  }

  private drawValue(
    key: string,
    target: Target | undefined,
    branch?: SchemaNode,
    override?: { value: unknown },
  ): boolean {
    const { place } = this;
    // An override of a key that cannot be there is taken as it is, so that the object's own check tells why.
    const needs = this.needsOf(key, target, branch) ?? (override && []);
    if (!needs) return false;
    const name = this.declared.has(key) ? key : place.name;
    const offersUndefined =
      !place.wire && needs.every(({ schema }) => schema._absence("input") === "refused");
    const at = (): Place => below(place, key, target, { name, override, offersUndefined });
    const wishes = this.wishes.get(key)?.map((schema) => ({ schema }));
    const draft =
      (wishes && place.search.draw([...needs, ...wishes], at())) ?? place.search.draw(needs, at());
    if (draft) this.drafts.set(key, draft);
    return draft !== undefined;
  }

  private wish(key: string, schema: SchemaNode): void {
    this.wishes.set(key, [...(this.wishes.get(key) ?? []), schema]);
    this.presence.set(key, true);
  }

  /** Picks one field by which a schema is to fail. */
  private spoil(schema: SchemaNode): void {
    const { random } = this.place;
    const fields = fieldsIn(schema);
    // A key that the other schema needs and this one does not is the likeliest difference.
    const lacking = fields.filter(
      ([key, field]) => !mayBeAbsent(field) && this.isOptional(key) && !this.presence.get(key),
    );
    if (lacking.length > 0 && random.chance(0.8)) this.presence.set(random.pick(lacking)[0], false);
    else if (fields.length > 0 && random.chance(0.8)) {
      const [key, field] = random.pick(fields);
      this.wish(key, new NotSchema(field));
    } else if (this.declared.size > 0) this.presence.set(random.pick([...this.declared]), true);
  }

  /** Makes it likely that a condition holds, or that it fails. */
  private steer(
    key: string,
    { test, whenFailed }: DescriptionOf<"when">,
    target: Target | undefined = this.targetOf(key),
  ): void {
    const { place } = this;
    const branch =
      aimAt(place, target, 2) ??
      (this.attempt > 0 || place.style === "varied" ? place.random.below(2) : undefined);
    if (branch === undefined) return;
    if (place.aims) target?.alternative(branch).noteTry();
    const described = describe(test);
    const [asked, holds] = described.kind === "not" ? [described.inner, branch === 1] : [test, branch === 0];
    if (holds) for (const [read, field] of fieldsIn(asked)) this.wish(read, field);
    else this.spoil(asked);
    const next = branch === 1 && whenFailed && describe(whenFailed);
    if (next && next.kind === "when") this.steer(key, next, target?.alternative(1));
  }

  /** The schema that a conditional field has, given the other fields' outputs, with the way to it. */
  private branchOf(
    condition: DescriptionOf<"when">,
    outputs: Fields,
    turns: number[],
  ): SchemaNode | undefined {
    const holds = accepts(condition.test, outputs);
    const branch = holds ? condition.whenPassed : condition.whenFailed;
    turns.push(holds ? 0 : 1);
    const next = branch && describe(branch);
    return next?.kind === "when" ? this.branchOf(next, outputs, turns) : branch;
  }

  private drawConditionals(): boolean {
    const outputs: Fields = {};
    const noteOutput = (key: string, schema: SchemaNode | undefined): void => {
      const output = schema && outputOf(schema, this.drafts.get(key)?.value);
      if (output !== FAILED && (output !== undefined || this.drafts.has(key)))
        writeField(outputs, key, output);
    };
    for (const key of this.declared)
      if (!this.conditions.has(key)) noteOutput(key, this.needsOf(key, undefined)?.[0]?.schema);
    // A condition may read another conditional field, so they go in the order in which a parse takes them.
    const order = this.way.rules.flatMap(({ described }) =>
      described.kind === "object" ? arrange(described.shape).order : [],
    );
    for (const key of new Set(order)) {
      const condition = this.conditions.get(key);
      if (!condition) continue;
      const turns: number[] = [];
      const branch = this.branchOf(condition, outputs, turns);
      const target = turns.reduce((above, turn) => take(this.place, above, turn), this.targetOf(key));
      // A branch with no value is no dead end, as other values of the fields may lead to the other one.
      if (branch && !this.drawField(key, branch, target)) return true;
      noteOutput(key, branch);
    }
    return true;
  }

  /** The schemas of a key that no object declares, or nothing if the object takes no such keys or drops them. */
  private otherKeyNeeds(): Need[] | undefined {
    const needs: Need[] = [];
    const patterns: Need[] = [];
    let takesOthers = false;
    for (const { described, target } of this.way.rules) {
      if (described.kind === "record") needs.push({ schema: described.key, target: target?.part("key") });
      else if (described.kind === "keyword" && described.keyword === "patternProperties")
        patterns.push({ schema: keysMatching(described.pattern), target: target?.part("key") });
      takesOthers ||=
        described.kind === "record" || (described.kind === "object" && described.unknownKeys === "catchall");
    }
    if (patterns.length > 0) return [...needs, this.place.random.pick(patterns)];
    return needs.length > 0 ? needs : takesOthers ? [{ schema: ANY_KEY }] : undefined;
  }

  private drawOtherKey(): Part | undefined {
    const { place, drafts, declared } = this;
    const needs = this.otherKeyNeeds();
    const isTaken = (key: unknown): boolean =>
      !/^(string|number)$/.test(typeof key) || drafts.has(`${key}`) || declared.has(`${key}`);
    const changes = { key: undefined, name: "tag", isTaken, offersUndefined: false };
    const drawn =
      needs && place.search.draw(needs, below(place, `key ${drafts.size}`, needs[0]?.target, changes));
    return drawn && this.drawExtra(`${drawn.value}`);
  }

  private drawAbsentKey(): Part | undefined {
    for (const key of this.declared) {
      const isFree =
        !this.drafts.has(key) && !this.conditions.has(key) && !Object.hasOwn(this.overrides ?? {}, key);
      const part = isFree && this.drawExtra(key);
      if (part) return part;
    }
    return undefined;
  }

  private drawExtra(key: string): Part | undefined {
    const draft =
      this.drawValue(key, this.declared.has(key) ? undefined : this.targetOf(key)) && this.drafts.get(key);
    return draft ? { key, draft } : undefined;
  }

  /** Adds keys that no object declares, and drops or adds optional ones until the size is within its bounds. */
  private fitSize(): boolean {
    const { way, place, drafts, declared } = this;
    if (!this.otherKeyNeeds()) return true;
    const sizes = sizesOf(way);
    const isOpenOnly =
      declared.size > 0 &&
      way.rules.every(({ described }) => described.kind !== "keyword") &&
      way.rules.length > 1;
    const picked = this.overrides ? sizes.least : pickSize(sizes, way.target, place, this.attempt);
    if (picked === undefined) return false;
    // Beside declared keys, one other is enough to show that there may be some.
    const isAtBound = picked === sizes.least || picked === sizes.most;
    const size =
      declared.size === 0 || isAtBound ? picked : Math.min(drafts.size + Number(!isOpenOnly), sizes.most);
    while (drafts.size < size && (this.drawAbsentKeyIf(drafts.size < sizes.least) ?? this.drawOtherKey()));
    for (const key of [...drafts.keys()].reverse()) {
      const isFixed = this.presence.get(key) || Object.hasOwn(this.overrides ?? {}, key);
      if (drafts.size > sizes.most && !isFixed && this.isOptional(key)) drafts.delete(key);
    }
    return drafts.size >= sizes.least || this.overrides !== undefined;
  }

  private drawAbsentKeyIf(isNeeded: boolean): Part | undefined {
    return isNeeded ? this.drawAbsentKey() : undefined;
  }
}

export const buildObject = (way: Way, place: Place, attempt: number): Built | undefined =>
  new ObjectDraft(way, place, attempt).build();
