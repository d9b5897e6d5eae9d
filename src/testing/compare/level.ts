import type { Description } from "../../inspect/description.ts";
import { describeLevel } from "../../inspect/inspect.ts";
import { REWRITES, STRIPS } from "../../parse/parser.ts";
import { kindOf, type SchemaNode } from "../../schema/node.ts";
import { isReader } from "../../wire/reader.ts";
import { isWire } from "../../wire/rebuild.ts";
import { memo } from "../memo.ts";

/** A user's subclass has the name of its built-in kind, although it may have a rule of its own. */
function hasOwnRule(schema: SchemaNode): boolean {
  if (kindOf(schema).name === "extension") return false;
  let builtIn = schema;
  while (kindOf(Object.getPrototypeOf(builtIn)) === kindOf(schema)) builtIn = Object.getPrototypeOf(builtIn);
  return builtIn._parse !== schema._parse;
}

/** A schema's description. `wire.json` is told as what it is made of: the same schema, with readers in front. */
export const levelOf: (schema: SchemaNode) => Description = memo((schema) => {
  const level = describeLevel(schema);
  const as = (parameters: object): Description => ({ ...level, ...parameters }); // Each is given its kind's parameters.
  if (hasOwnRule(schema)) return as({ kind: "extension" });
  if (isWire(schema) && schema._format === "json") return as({ kind: "lazy", inner: schema.inner });
  if (!isReader(schema)) return level;
  return as({ kind: "preprocess", inner: schema.inner, change: schema._read });
});

/** The schema that this one only stands for, if there is one. Its own checks are not counted. */
export function targetOf(level: Description): SchemaNode | undefined {
  const handsOn =
    level.kind === "lazy" ||
    (level.kind === "key" && level.presence !== "defined") ||
    (level.kind === "keyword" && level.keyword === "$ref");
  return handsOn ? level.inner : undefined;
}

/** A schema without its checks and refinements, apart from those on its size. */
export const bareOf: (schema: SchemaNode) => SchemaNode = memo((schema) => {
  const { kind, checks } = levelOf(schema);
  return checks.length === 0
    ? schema
    : schema._with({ _steps: [], ...(kind === "object" && { _rules: [] }) });
});

const SCALARS = /^(string|number|bigint|date|literal|enum|not)$/;

/** Whether a schema is known to return the same data that it is given. */
export function keepsValue(schema: SchemaNode): boolean {
  const level = levelOf(schema);
  if (level.kind === "extension") return false;
  // The facts count a Date or a bigint as rewritten, because JSON cannot hold it.
  if (!SCALARS.test(level.kind)) return !schema._has(REWRITES | STRIPS);
  return !("coerce" in level && level.coerce) && schema._steps.every((step) => !("rewrite" in step));
}
