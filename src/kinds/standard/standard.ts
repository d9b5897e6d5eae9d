import { demand, ifDefined } from "../../definition-error.ts";
import { issue, type PathKey } from "../../issues/issue.ts";
import { FAILED } from "../../parse/context.ts";
import { Halt } from "../../parse/limits.ts";
import { CALLS_USER_CODE, REWRITES, STRIPS } from "../../parse/parser.ts";
import { DEFAULT_MAX_DEPTH } from "../../parse/settings.ts";
import { type SchemaNode, UNDEFINED } from "../../schema/node.ts";
import { Schema } from "../../schema/schema.ts";
import { isObject, isThenable } from "../../values.ts";
import type { Failed, JSONSchema, Kind, ParseContext, RefTracker, Side } from "../protocol.ts";
import { unlessTooDeep } from "./depth.ts";
import { embed } from "./embed.ts";

type Segment = PropertyKey | { readonly key: unknown };

type Verdict<Out> =
  | { readonly value: Out; readonly issues?: undefined }
  | {
      readonly issues: readonly {
        readonly message: string;
        readonly path?: readonly Segment[] | undefined;
      }[];
    };

/** A schema of any library that has the Standard Schema interface, such as Zod, Valibot or ArkType. */
export interface ForeignSchema<Out = unknown, In = Out> {
  readonly "~standard": {
    readonly validate: (value: unknown) => Verdict<Out> | Promise<Verdict<Out>>;
    readonly types?: { readonly input: In; readonly output: Out } | undefined;
  };
}

/** A library that also has Standard JSON Schema. */
interface Converts {
  readonly jsonSchema?: Record<Side, (options: { target: string }) => JSONSchema>;
}

/** A path is plain JSON, and another library's may hold a symbol or a Map's key. */
function keyOf(segment: Segment): PathKey {
  const key = isObject(segment) ? segment.key : segment;
  return typeof key === "number" ? key : Object(key) === key ? "?" : String(key);
}

/** What another library's schema accepts, as that library gives it. */
export class StandardSchema<Out, In> extends Schema<Out, In> {
  static override readonly _kind: Kind = {
    name: "standard",
    valueTypes: [{ type: "unknown" }, UNDEFINED],
    facts: CALLS_USER_CODE | REWRITES | STRIPS,
  };
  /** The other library's schema. */
  readonly foreign: ForeignSchema<Out, In>;

  constructor(foreign: ForeignSchema<Out, In>) {
    super();
    demand(typeof foreign?.["~standard"]?.validate === "function", "standard takes a Standard Schema");
    this.foreign = foreign;
  }

  override _parse(value: unknown, context: ParseContext): Out | Failed {
    const verdict = context.call((given) => unlessTooDeep(this.foreign["~standard"], given), value);
    if (!verdict) throw new Halt(issue("too_deep", { maximum: DEFAULT_MAX_DEPTH }));
    if (verdict === FAILED) return FAILED;
    if (!verdict.issues) return verdict.value;
    for (const { message, path = [] } of verdict.issues) {
      // ArkType's path is of a subclass of Array, which `map` would keep.
      if (!context.isFull) context.addIssue({ message, path: Array.from(path, keyOf) });
    }
    // An empty list is a refusal too.
    return verdict.issues.length > 0 ? FAILED : context.addIssue({});
  }

  /** Nothing in the interface says whether a key may be absent, so the schema is asked about undefined. */
  _refusesAbsence(side: Side): boolean {
    const verdict = ifDefined(() => this.foreign["~standard"].validate(undefined));
    if (!isThenable(verdict))
      return verdict?.issues ? true : side === "output" && verdict?.value !== undefined;
    verdict.then(undefined, () => {});
    return false;
  }

  override _toJSONSchema(tracker: RefTracker): JSONSchema {
    const { jsonSchema } = this.foreign["~standard"] as Converts; // It may have that, or not.
    const { io } = tracker;
    // A schema must be described by the same parts each time.
    this._cache.plan ??= {};
    const embedded: Partial<Record<Side, SchemaNode | undefined>> = Object(this._cache.plan);
    embedded[io] ??= ifDefined(() => jsonSchema && embed(jsonSchema[io]({ target: "draft-2020-12" })));
    if (embedded[io]) return tracker.describe(embedded[io]);
    tracker.lose("another library's schema");
    return {};
  }
}
