import type { SchemaNode } from "../../schema/node.ts";
import type { Fields } from "../../values.ts";
import type { ValueSet } from "./cases.ts";

/** Yes, no, or undefined where it cannot be told. */
export type Truth = boolean | undefined;

/** What a rule sees in place of the value itself: what these schemas make of it, after these changes. */
export interface Stage {
  readonly sources: readonly SchemaNode[];
  readonly changes: readonly unknown[];
}

interface Common {
  /** What a finding calls it. */
  readonly label: string;
  readonly stage?: Stage | undefined;
  /** Whether a value passes. `owner` is the object that holds it. */
  test(value: unknown, owner?: Fields): Truth;
}

/** A least or a greatest number, date or size. */
export interface Bound extends Common {
  readonly kind: "min" | "max";
  readonly limit: number | bigint;
  /** Whether the limit itself is refused. */
  readonly isOpen: boolean;
}

/** Any other check, a callback, or a schema that cannot be looked into. It is known by its name and arguments. */
export interface Check extends Common {
  readonly kind: "check";
  readonly name: string;
  readonly args: readonly unknown[];
}

/** What a value must pass, besides having the type and the parts of its case. */
export type Rule =
  | Bound
  | Check
  | (Common &
      (
        | { readonly kind: "inside" | "outside"; readonly set: ValueSet }
        | { readonly kind: "if"; readonly set: ValueSet; readonly branches: readonly [ValueSet, ValueSet] }
        /** The siblings of a conditional field pass its test, or fail it. */
        | {
            readonly kind: "when";
            readonly set: ValueSet;
            readonly isPassed: boolean;
            readonly siblings: SchemaNode | undefined;
          }
        /** Some parts of a container are in the set: those whose keys match a pattern, or that another keyword chooses. */
        | { readonly kind: "each"; readonly set: ValueSet; readonly choice: RegExp | object }
        /** At least, or at most, so many items are in the set. */
        | { readonly kind: "fewest" | "most"; readonly set: ValueSet; readonly count: number }
        /** The schema returns the value for some input. */
        | { readonly kind: "returned"; readonly schema: SchemaNode }
        /** The option returns the value for some input that its rivals leave to it. */
        | {
            readonly kind: "reached";
            readonly option: SchemaNode;
            readonly rivals: readonly SchemaNode[];
            readonly isExclusive: boolean;
          }
      ));

export const isBound = (rule: Rule): rule is Bound => rule.kind === "min" || rule.kind === "max";

export const isCallback = (rule: Rule): boolean =>
  rule.kind === "check" && /^(refine|superRefine|custom)$/.test(rule.name);

/** The rules on the value as it is. */
export const directRules = (rules: readonly Rule[]): Rule[] => rules.filter(({ stage }) => !stage);

export const cannotTell = (): Truth => undefined;

export const opposite = (truth: Truth): Truth => (truth === undefined ? truth : !truth);

/** Whether all the items pass. One that fails settles it, whatever cannot be told of the others. */
export function all<Item>(items: Iterable<Item>, test: (item: Item) => Truth): Truth {
  let truth: Truth = true;
  for (const item of items) {
    const passes = test(item);
    if (passes === false) return false;
    truth &&= passes;
  }
  return truth;
}

export const some = <Item>(items: Iterable<Item>, test: (item: Item) => Truth): Truth =>
  opposite(all(items, (item) => opposite(test(item))));
