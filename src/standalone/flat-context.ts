import type { PathKey, ValidationIssue } from "../issues/issue.ts";
import { StacklessParseError } from "../issues/parse-error.ts";
import { isKind } from "../kinds/classes.ts";
import { FAILED, type Failed, ParseContext } from "../parse/context.ts";
import { isPure, mayRecurse } from "../parse/parser.ts";
import { FEWEST_OPTIONS, ROOM_FOR_A_PATH } from "../parse/publish.ts";
import { type ParseOptions, type Settings, settingsFor } from "../parse/settings.ts";
import type { Err } from "../result.ts";
import { kindOf, type SchemaNode } from "../schema/node.ts";

/**
 * Stands in for `ParseContext` where the schema alone shows that no limit can be met but that on the number of
 * issues. With no bounds to keep on depth, cost or the size of an error, each issue is finished at once.
 */
export class FlatContext {
  readonly findings: ValidationIssue[] = [];

  constructor(private readonly settings: Settings) {}

  get isFull(): boolean {
    return this.findings.length >= (this.settings.abortEarly ? 1 : this.settings.maxIssues);
  }

  /** An issue brings its default message, unless the catalogue has a function for its code. */
  fail(issue: ValidationIssue, _value: unknown, message?: string, path: PathKey[] = []): Failed {
    issue.path = path;
    // Each code's function takes its issue.
    issue.message = message ?? this.settings.messages[issue.code as "custom"]?.(issue) ?? issue.message;
    if (!this.isFull) this.findings.push(issue);
    return FAILED;
  }

  prefix(mark: number, keys: readonly PathKey[]): void {
    for (const { path } of this.findings.slice(mark)) path.unshift(...keys);
  }

  toErr(): Err {
    const { findings } = this;
    return {
      ok: false,
      error: new StacklessParseError(findings, findings.length >= this.settings.maxIssues),
    };
  }

  recover(error: unknown): never {
    throw error;
  }
}

/** Stands in for `contextFor`. */
export const flatContextFor = (options: ParseOptions | undefined): FlatContext =>
  new FlatContext(settingsFor(options));

/** Other code has these names too. On a context they serve only callbacks, which such a schema does not have. */
const FOR_CALLBACKS = ["call", "addIssue"];

/** What only the real context has. */
export function missingMembers(): string[] {
  const members = [...Object.getOwnPropertyNames(ParseContext.prototype), ...Object.keys(new ParseContext())];
  return members.filter(
    (member) => !FOR_CALLBACKS.includes(member) && !(member in flatContextFor(undefined)),
  );
}

/** Whether a schema's errors stay within their bounds unaided: its paths are short and its own, as are its lists. */
export function hasSmallErrors(root: SchemaNode): boolean {
  const sizes = new Map<SchemaNode, number>();
  const longestPath = (schema: SchemaNode): number => {
    const hasLongList = isKind(schema, "enum") && schema.values.length > FEWEST_OPTIONS;
    const hasKeysOfData = isKind(schema, "object")
      ? schema._rest
      : /record|keyword|extension/.test(kindOf(schema).name);
    if (hasLongList || hasKeysOfData) return Infinity;
    // Each step is counted generously, so that no one key is long enough to be shortened either.
    const below = schema
      ._children()
      .map((child) => 2 * `${child.key ?? "00"}`.length + 3 + sizeOf(child.schema));
    return below.reduce((most, size) => Math.max(most, size), 0);
  };
  const sizeOf = (schema: SchemaNode): number => {
    const size = sizes.get(schema) ?? longestPath(schema);
    sizes.set(schema, size);
    return size;
  };
  return isPure(root) && !mayRecurse(root) && sizeOf(root) <= ROOM_FOR_A_PATH;
}
