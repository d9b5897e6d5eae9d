import type { PathKey, ValidationIssue } from "../../issues/issue.ts";
import { FAILED } from "../../parse/context.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { copyOf, type Fields } from "../../values.ts";
import { faultsOf } from "./faults.ts";
import { verdictOn } from "./judge.ts";
import type { Draft, Way } from "./place.ts";
import { isAffordable } from "./regex/cost.ts";
import { covering } from "./search.ts";
import { senderOf } from "./sending.ts";
import { entriesOf } from "./values/collections.ts";

/** An input that breaks one rule of a schema, with the one issue that parsing it gives. */
export interface CounterSample<Input = unknown> {
  input: Input;
  path: PathKey[];
  code: ValidationIssue["code"];
}

const ownerOf = ({ conversion, rules }: Way): unknown => conversion ?? rules.at(-1)?.schema;

const declares = ({ rules }: Way, key: PathKey): boolean =>
  rules.some(({ described }) =>
    described.kind === "object"
      ? Object.hasOwn(described.shape, key)
      : described.kind === "tuple" && Number(key) < described.items.length,
  );

/** One position in a schema. All the items of an array share one, and so do all the other keys of an object. */
class Site {
  private readonly below = new Map<unknown, Map<PathKey, Site>>();
  private readonly triedRules = new Set<unknown>();
  private readonly issues = new Map<unknown, Set<string>>();

  /** The site of a part. Each option of a union has sites of its own. */
  part({ way }: Draft, key: PathKey, index: number): Site {
    const label = declares(way, key) ? `.${key}` : way.type === "map" ? index % 2 : "*";
    const owner = ownerOf(way);
    const sites = this.below.get(owner) ?? new Map<PathKey, Site>();
    const site = sites.get(label) ?? new Site();
    this.below.set(owner, sites.set(label, site));
    return site;
  }

  /** Whether a value shows anything to break here that no earlier one did: a rule, or a key of an object. */
  isNew({ way, parts = [] }: Draft): boolean {
    const { triedRules } = this;
    const { size } = triedRules;
    triedRules.add(way.conversion ?? way.listed ?? way.type).add(parts.length > 0);
    for (const { schema } of way.rules) triedRules.add(schema);
    if (
      way.rules.some(({ described }) => described.kind === "object" && described.unknownKeys !== "catchall")
    )
      for (const { key } of parts) triedRules.add(`.${key}`);
    return triedRules.size > size;
  }

  /** Notes an issue, and says whether it is the first of its rule. `depth` is the length of this site's path. */
  isFirst({ path, message, ...details }: ValidationIssue, way: Way, depth: number): boolean {
    // These three tell of the input, and not of the rule.
    const { received, keys, suggestion, ...rule } = details as Fields; // Each is on only some issues.
    // The options of a union share the issues with the whole value, but not those with its keys.
    const owner = path.length > depth || keys ? ownerOf(way) : undefined;
    const keysBelow = path
      .slice(depth)
      .map((key, index) => (index > 0 || declares(way, key) || rule.code === "missing_property" ? key : "*"));
    const known = this.issues.get(owner) ?? new Set();
    const { size } = known;
    this.issues.set(owner, known.add(JSON.stringify([keysBelow, rule, rule.code === "custom" && message])));
    return known.size > size;
  }
}

/** Breaks each rule of a schema in turn, in samples that between them reach all of it. */
export function counterSamplesOf(schema: SchemaNode, seed: number): CounterSample[] {
  const found: CounterSample[] = [];
  const send = senderOf(schema);

  /** `put` gives the whole input, with another value in the draft's place. */
  function breakRules(draft: Draft, site: Site, depth: number, put: (value: unknown) => unknown): void {
    for (const fault of faultsOf(draft)) {
      for (const value of fault) {
        if (typeof value === "string" && !isAffordable(value, draft.place.patterns)) continue;
        const input = value === FAILED ? value : put(value);
        const { issues, thrown } =
          input === FAILED ? { issues: [], thrown: undefined } : verdictOn(schema, input);
        const [issue] = issues;
        if (!issue || issues.length > 1 || thrown || !site.isFirst(issue, draft.way, depth)) continue;
        found.push({ input: copyOf(input), path: [...issue.path], code: issue.code });
        break;
      }
    }
  }

  function visit(draft: Draft, site: Site, depth: number, put: (value: unknown) => unknown): void {
    if (site.isNew(draft)) breakRules(draft, site, depth, put);
    const { parts = [], assemble, way } = draft;
    const entries = entriesOf(parts);
    const levels = way.conversion ? 0 : way.type === "map" ? 2 : 1;
    for (const [index, { key, draft: part }] of parts.entries()) {
      visit(part, site.part(draft, key, index), depth + levels, (value) => {
        const whole = assemble?.(entries.with(index, [key, value]));
        return whole === FAILED ? whole : put(whole);
      });
    }
  }

  const root = new Site();
  for (const draft of covering(schema, seed)) visit(draft, root, 0, send);
  return found;
}
