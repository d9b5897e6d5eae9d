// Finds each use of Zod in a program, and what it would become.

import { ts } from "ts-morph";
import { shortNameOf, Untranslatable } from "./draft.ts";
import type { Edit } from "./edits.ts";
import { Groups, type Pin } from "./groups.ts";
import type { Topic } from "./mapping/differences.ts";
import { INFERENCES, TYPES, VALUES } from "./mapping/exports.ts";
import { MEMBERS } from "./mapping/members.ts";
import type { Spelling, Table, Use } from "./mapping/spelling.ts";
import { releaseOf } from "./packages.ts";
import { callOf, isAccess, isInstanceOf, isNamedType, keyOf, memberOf, receiverOf } from "./syntax.ts";
import { spellingOf, translate } from "./translate.ts";
import { kindName, type ZodTypes } from "./zod.ts";

const NO_MINI = "zod/mini is not translated";

/** What happens at one node if its group moves. */
interface Change {
  readonly node: ts.Node;
  readonly edits: readonly Edit[];
  readonly differences: readonly (readonly [node: ts.Node, topic: Topic])[];
}

/** A use, with its row if it has one. */
export interface Site extends Use {
  readonly spelling: Spelling | undefined;
}

/** All that is known of a program before anything is decided. */
export class Survey {
  readonly groups: Groups = new Groups();
  readonly sites: Map<ts.Node, Site> = new Map();
  readonly changes: Change[] = [];
  readonly pins: Pin[] = [];
  /** Each `error instanceof z.ZodError`, whose new form depends on what else moves. */
  readonly errorTests: ts.BinaryExpression[] = [];
  /** Differences that hold as soon as anything moves. */
  readonly doubts: [node: ts.Node, topic: Topic][] = [];
  /** The schemas that are left with code which cannot be followed, and which may throw their errors. */
  readonly lent: ts.Node[] = [];

  constructor(readonly types: ZodTypes) {}

  pin(node: ts.Node, reason: string): void {
    this.pins.push({ node, reason });
  }

  /** Notes a name that comes from `z`, if this is one. */
  addExport(root: ts.Identifier): Site | undefined {
    const found = this.types.exportAt(root);
    if (!found) return undefined;
    const { node, path, release } = found;
    const { parent } = node;
    const isType =
      isNamedType(parent) || (ts.isExpressionWithTypeArguments(parent) && ts.isPartOfTypeNode(parent));
    const use = { node, key: path, release, call: callOf(node), receiver: undefined, types: this.types };
    const name = ["z", path].filter(Boolean).join(".");
    const isErrorClass = !isType && path.endsWith("ZodError");
    const isErrorTest = isErrorClass && isInstanceOf(parent) && parent.right === node;
    if (isErrorTest) this.errorTests.push(parent);
    const refusal = path.startsWith("mini.")
      ? NO_MINI
      : isInstanceOf(parent) || isErrorClass
        ? `the code depends on the class ${name}`
        : `okshape has no ${name}`;
    const site = this.addSite(use, isErrorClass && !isErrorTest ? {} : isType ? TYPES : VALUES, refusal);
    const isBuilder = use.call !== undefined && !site.spelling?.isMethod && !site.spelling?.as;
    // What is inferred from a library's schema, or is called on one, has no reason to change.
    if (isBuilder || (!use.call && !Object.hasOwn(INFERENCES, path))) this.groups.addSource(node, isBuilder);
    return site;
  }

  /** Notes a member that is read from a schema, a result or an error, if this is one. */
  addMember(node: ts.Node): Site | undefined {
    const [receiver, name] = memberAt(node) ?? [];
    if (!receiver || name === undefined) return undefined;
    const { types } = this;
    const type = types.typeOf(receiver);
    const sort = types.sortOf(type);
    if (!sort) return undefined;
    const options = types.optionsOf(type).filter((option) => types.sortOf(option));
    const member = options.map((option) => option.getProperty(name)).find(Boolean);
    const release = options
      .flatMap((option) => option.getProperties())
      .map(releaseOf)
      .find(Boolean);
    if (!release) return undefined;
    const declarer = member?.declarations?.[0]?.parent;
    const declarerName = declarer && keyOf({ name: Reflect.get(declarer, "name") });
    const owner = sort === "schema" ? kindName(declarerName ?? "") : sort;
    const use = { node, key: `${owner}.${name}`, release, call: callOf(node), receiver, types };
    const isNamedInText = ts.isElementAccessExpression(node) || ts.isIndexedAccessTypeNode(node);
    const table = isNamedInText && !/^(_input|_output|shape|data)$/.test(name) ? {} : MEMBERS;
    const refusal = owner.startsWith("mini") ? NO_MINI : `okshape's ${sort}s have no ${name}`;
    return this.addSite(use, table, refusal);
  }

  private addSite(use: Use, table: Table, refusal: string): Site {
    const site = { ...use, spelling: spellingOf(table, use) };
    this.sites.set(use.node, site);
    try {
      if (!site.spelling)
        throw new Untranslatable(
          Object.hasOwn(table, use.key) ? `okshape has no such form of ${shortNameOf(use)}` : refusal,
        );
      const { edits, differences } = translate(use, site.spelling);
      this.changes.push({ node: use.node, edits, differences });
    } catch (error) {
      if (!(error instanceof Untranslatable)) throw error;
      this.pin(use.node, error.message);
    }
    return site;
  }
}

/** The receiver and the name, if a node reads a member in any of the ways that there are. */
export function memberAt(node: ts.Node): [receiver: ts.Node, name: string] | undefined {
  if (isAccess(node)) return [receiverOf(node), memberOf(node).text];
  if (ts.isElementAccessExpression(node)) {
    const key = node.argumentExpression;
    return [node.expression, ts.isStringLiteralLike(key) ? key.text : `[${key.getText()}]`];
  }
  if (ts.isIndexedAccessTypeNode(node)) return [node.objectType, node.indexType.getText().slice(1, -1)];
  if (!ts.isBindingElement(node) || !ts.isObjectBindingPattern(node.parent)) return undefined;
  return [node.parent, node.dotDotDotToken ? "..." : (keyOf({ name: node.propertyName ?? node.name }) ?? "")];
}
