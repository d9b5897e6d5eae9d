import { demand, demandOptions } from "../../definition-error.ts";
import type { PathKey } from "../../issues/issue.ts";
import { quote } from "../../locales/catalogue.ts";
import { copyOf } from "../../values.ts";
import { annotationsOf } from "./annotations.ts";
import type { Describable } from "./describable.ts";
import { constrain } from "./keywords.ts";
import { tokenOf } from "./pointer.ts";
import { type Dialect, dialectOf } from "./targets.ts";
import type { JSONSchema, JSONSchemaOptions, Side, Target } from "./types.ts";

/** A `lazy` that builds a new schema on each call has no end to describe. */
const DEEPEST = 600;
const TOO_DEEP = `The schema nests over ${DEEPEST} deep, or has no end: a lazy must return the same schema each time`;

/** Walks schemas for one JSON Schema document, and gathers the named and recursive ones as definitions. */
export class RefTracker {
  /** The dialect being written. Kinds write draft 2020-12, and the tracker translates it. */
  readonly target: Target;
  /** Whether the document describes what the parser accepts, or what it returns. */
  readonly io: Side;
  /** @internal */ readonly definitions: Map<string, JSONSchema> = new Map();
  /** @internal */ readonly dialect: Dialect;
  /** @internal The same object for every tracker that writes into one document. */
  readonly scope: object = {};
  private readonly lossHandler: NonNullable<JSONSchemaOptions["onLoss"]>;
  private readonly definitionNames = new Map<Describable, string>();
  private readonly seenIds = new Set<string>();
  private readonly taken = new Set<string>();
  private readonly unwritten: [name: string, schema: Describable, path: PathKey[]][] = [];
  private readonly inProgress = new Set<Describable>();
  private currentPath: PathKey[] = [];
  /** The length of the path to the value, if any, whose absence a wrapper has dealt with. */
  private presentAt = -1;
  /** Whether this walk only looks for losses. It finds those of any part that `isExact` is asked about. */
  private isOnTrial = false;

  constructor(options: JSONSchemaOptions = {}) {
    demandOptions("toJSONSchema", options, { target: true, io: true, onLoss: true });
    const { onLoss = () => {} } = options;
    this.target = options.target ?? "draft-2020-12";
    this.io = options.io ?? "input";
    this.lossHandler = onLoss;
    this.dialect = dialectOf(this.target);
    demand(this.io === "input" || this.io === "output", `io must be "input" or "output"`);
    demand(onLoss === "throw" || typeof onLoss === "function", `onLoss must be a function, or "throw"`);
  }

  /** The JSON Schema of a child, or a reference to it. The key goes in the paths of its losses. */
  describe(schema: Describable, key?: PathKey): JSONSchema {
    if (key !== undefined) this.currentPath.push(key);
    const json = schema._named ? this.referToNamed(schema, schema._named) : this.describeInPlace(schema);
    if (key !== undefined) this.currentPath.pop();
    return json;
  }

  /** @internal Describes the inside of a wrapper that never hands an absent value on, so that no default applies. */
  describePresent(schema: Describable): JSONSchema {
    const outer = this.presentAt;
    this.presentAt = this.currentPath.length;
    const json = this.describe(schema);
    this.presentAt = outer;
    return json;
  }

  /** @internal */
  get mayBeAbsent(): boolean {
    return this.presentAt !== this.currentPath.length;
  }

  /** Reports a rule that the document cannot express. What is written for it must accept more, not less. */
  lose(reason: string, path: readonly PathKey[] = this.currentPath): void {
    this.warn(reason, path);
    demand(this.lossHandler !== "throw", `JSON Schema cannot express ${reason}, at ${quote(path.join("."))}`);
  }

  /** @internal Reports what only some readers of a sound document refuse. It never throws, as the others take it. */
  warn(reason: string, path: readonly PathKey[]): void {
    const { lossHandler } = this;
    if (lossHandler !== "throw") lossHandler({ path: [...path], reason });
  }

  /** @internal Translates keywords that a kind wrote for a part of itself. */
  translate(json: JSONSchema): JSONSchema {
    return this.dialect.translate(json, this);
  }

  /** @internal Reports a file, which JSON cannot hold. */
  loseFile(_hasChecks: boolean): void {
    this.lose("a file");
  }

  /** @internal Whether a schema can be described with no loss. Inside a negation, wider means narrower. */
  isExact(schema: Describable): boolean {
    if (this.isOnTrial) return true;
    let losses = 0;
    const trial = new RefTracker({ target: this.target, onLoss: () => losses++ });
    trial.isOnTrial = true;
    trial.describe(schema);
    trial.finish();
    return losses === 0;
  }

  /** @internal Writes the definitions that are still owed, once, at the end. A queue keeps long chains off the stack. */
  finish(): void {
    for (const [name, schema, path] of this.unwritten) {
      this.currentPath = path;
      this.definitions.set(name, this.describeWhole(schema));
    }
    this.currentPath = [];
  }

  /** @internal */
  pointerTo(name: string): string {
    // `encodeURIComponent` throws on half of a surrogate pair.
    const token = tokenOf(name).replace(/\p{Cs}/gu, "\ufffd");
    return `#/${this.dialect.definitionsKeyword}/${encodeURIComponent(token)}`;
  }

  /** @internal The `discriminator` of a tagged union. Only a whole OpenAPI document has one. */
  discriminator(
    _key: string,
    _options: readonly Describable[],
    _tags: (unknown[] | undefined)[],
  ): object | undefined {
    return undefined;
  }

  private referToNamed(schema: Describable, named: Describable): JSONSchema {
    let name = this.definitionNames.get(named);
    if (name === undefined) {
      const id = named._metadata?.id ?? "";
      demand(!this.seenIds.has(id), `Two different schemas have the id ${quote(id)}`);
      this.seenIds.add(id);
      // Not every provider decodes a reference.
      name = this.target === "llm-strict" ? id.replace(/[^\w.-]/g, "_") : id;
      if (this.taken.has(name)) name = this.freeName();
      this.claim(named, name);
      // The path is cut, so that a long chain of names costs linear time.
      this.unwritten.push([name, named, this.currentPath.slice(-32)]);
    }
    return this.translate({ $ref: this.pointerTo(name), ...annotationsOf(schema, this.io, named._notes()) });
  }

  private describeInPlace(schema: Describable): JSONSchema {
    if (this.inProgress.has(schema) && !this.definitionNames.has(schema)) this.claim(schema, this.freeName());
    const known = this.definitionNames.get(schema);
    if (known !== undefined) return { $ref: this.pointerTo(known) };
    demand(this.inProgress.size < DEEPEST, TOO_DEEP);
    this.inProgress.add(schema);
    const json = this.describeWhole(schema);
    this.inProgress.delete(schema);
    const name = this.definitionNames.get(schema);
    if (name === undefined) return json;
    this.definitions.set(name, json);
    return { $ref: this.pointerTo(name) };
  }

  private describeWhole(schema: Describable): JSONSchema {
    const json = { ...schema._toJSONSchema(this) };
    const steps = schema._steps;
    for (const [index, step] of steps.entries()) {
      // A check tells nothing of this side if a rewrite stands between the two.
      const between = this.io === "input" ? steps.slice(0, index) : steps.slice(index);
      const isRewritten = between.some((other) => "rewrite" in other);
      if ("rule" in step) {
        this.lose("a refinement");
      } else if ("test" in step) {
        const loss = isRewritten
          ? `a check ${this.io === "input" ? "after" : "before"} a rewrite`
          : step.loss;
        if (loss) this.lose(loss);
        if (!isRewritten) constrain(json, copyOf(step.keywords));
      }
    }
    Object.assign(json, annotationsOf(schema, this.io));
    schema._marks?.amend?.(json, this);
    return this.translate(json);
  }

  private claim(schema: Describable, name: string): void {
    this.definitionNames.set(schema, name);
    this.taken.add(name);
  }

  private freeName(): string {
    let number = this.definitionNames.size;
    while (this.taken.has(`__schema${number}`)) number++;
    return `__schema${number}`;
  }
}
