// What a compiled module has in place of the parts of the library that compile, or that only ever help to.

import { sourceFormOf } from "../compiler/compilable.ts";
import { compileLogging, evaluate, hotRule } from "../compiler/compile.ts";
import { LazySchema } from "../kinds/wrappers/lazy.ts";
import { Cache, isPure, mayRecurse } from "../parse/parser.ts";
import { mayCompile } from "../parse/settings.ts";
import { warm } from "../schema/calls.ts";
import { isSchema, SchemaNode } from "../schema/node.ts";
import { emitReader } from "../wire/json-reader/emit.ts";
import { FastReader } from "../wire/json-reader/index.ts";
import { emitProbe } from "../wire/json-reader/probe.ts";
import { Reading } from "../wire/text/reading.ts";
import { JSONTextSchema } from "../wire/text/schema.ts";
import type { Generator } from "./generate.ts";
import { Generated } from "./snapshot.ts";

const always = (): boolean => true;
const nothing = (): undefined => undefined;
/** Only the library's own kinds are compiled. */
const builtIn = (): object => ({});

/** A compiled schema has calls of its own by these names. */
export const CALLS: RegExp = /^(parse|parseAsync|safeParse|parseOrThrow|is|toValidator|~standard)$/;

/** Whether a class does without a member. Only the exported schema is called, so the classes need no calls. */
export const omits = (owner: unknown, member: string): boolean =>
  CALLS.test(member) && Object(owner).prototype instanceof SchemaNode;

/** Each function of the library that would generate code or decide when to, with the one that takes its place. */
export const SWAPS: readonly (readonly [unknown, unknown])[] = [
  [hotRule, nothing],
  [mayCompile, always],
  [warm, nothing],
  [evaluate, nothing],
  [emitReader, nothing],
  [emitProbe, nothing],
  [compileLogging, nothing],
  [sourceFormOf, builtIn],
];

const changed = (value: object, changes: object): object =>
  Object.assign(Object.create(Object.getPrototypeOf(value)), value, changes);

/** A value as it is written. That is the same whether or not the source module has parsed anything with it. */
export function standIn(value: object, root: SchemaNode, generator: Generator): object {
  if (value instanceof FastReader)
    return changed(value, { reader: new Generated(() => value.source()), wait: 0, misses: 0, rests: 0 });
  if (value instanceof Reading)
    return changed(value, { needsDigits: undefined, ordinaryReads: 0, probe: undefined });
  // A check remembers its last message. The user's data may have a key of that name too.
  if ("lastMessage" in value && "issue" in value && typeof value.issue === "function") {
    const { lastMessage, ...check } = value;
    return check;
  }
  if (!isSchema(value)) return value;
  // This comes first for every schema, as asking for any fact works out all those that the cache below must hold.
  const waits = !isPure(value) && value === root;
  const cache: Partial<Record<keyof Cache, unknown>> = {
    facts: value._cache.facts,
    plan: value instanceof JSONTextSchema ? value._prepared : undefined,
    soonest: waits && !mayRecurse(value) && generator.logging(),
  };
  // No parse reads the first three. Only a lazy has a `target`, and it keeps its schema without its function.
  const { _metadata, _named, _marks, ...fields } = value as SchemaNode & { target?: object };
  if (value instanceof LazySchema) fields.target = { found: value.inner };
  return Object.setPrototypeOf(
    { ...fields, _cache: changed(new Cache(), cache) },
    Object.getPrototypeOf(value),
  );
}
