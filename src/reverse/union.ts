import type { Code } from "../compiler/code.ts";
import type { PathKey } from "../issues/issue.ts";
import { type ClassOf, isKind } from "../kinds/classes.ts";
import type { Emitter, Kind } from "../kinds/protocol.ts";
import { candidatesFor } from "../kinds/union/dispatch.ts";
import { UnionSchema } from "../kinds/union/union.ts";
import { FAILED, type ParseContext } from "../parse/context.ts";
import { type Answer, firstFindings, pathOf } from "../parse/finding.ts";
import { CALLS_USER_CODE, REWRITES, STRIPS } from "../parse/parser.ts";
import type { SchemaNode } from "../schema/node.ts";
import { isComposite, isMap, isPlainObject, isRecord, isSet } from "../values.ts";
import { converts } from "./conversions.ts";
import { isInDoubt } from "./doubts.ts";
import { dataOf } from "./pair.ts";
import type { Reverser } from "./reverser.ts";

/** How many of an option's issues are looked at, to see why it failed. */
const FEW = 16;

/** The count for each copy that a union has made, so that a union above it does not count those parts again. */
const counted = new WeakMap<object, number>();

/** How many keys that hold a value are in `given` and not in its checked copy, at any depth. */
function droppedKeys(given: unknown, copy: unknown): number {
  let count = 0;
  // It is keyed by the copy, whose parts may be shared.
  const pairs = new Map([[copy, given]]);
  for (const [kept, whole] of pairs) {
    if (kept === whole || !isComposite(whole)) continue;
    const known = counted.get(Object(kept));
    if (known !== undefined) count += known;
    else if (isPlainObject(kept)) {
      // A File or a Date keeps its contents elsewhere than in its keys.
      if (!isRecord(whole)) count++;
      for (const key of Object.keys(whole)) {
        const part: unknown = Reflect.get(whole, key);
        if (Object.hasOwn(kept, key)) pairs.set(kept[key], part);
        else if (part !== undefined) count++;
      }
    } else if (isCollection(kept) && isCollection(whole)) {
      const parts = [...whole.values()];
      for (const [index, part] of [...kept.values()].entries()) pairs.set(part, parts[index]);
    }
  }
  if (copy !== given && Object(copy) === copy) counted.set(Object(copy), count);
  return count;
}

const isCollection = (value: unknown): value is unknown[] | Set<unknown> | Map<unknown, unknown> =>
  Array.isArray(value) || isSet(value) || isMap(value);

/** Whether an option has taken the data, and only cannot write it. */
const hasNoForm = (answer: Answer): boolean =>
  answer.output === FAILED && firstFindings(answer, FEW).every(({ issue }) => issue.code === "irreversible");

/** Whether the value at a path may have come from a fallback function, whose results no schema checks. */
function mayBeMadeAt(root: SchemaNode, path: readonly PathKey[]): boolean {
  let reached = new Set([root]);
  for (const step of [...path, undefined]) {
    const parts = new Set<SchemaNode>();
    for (const schema of reached) {
      if (isKind(schema, "default", "catch") && schema._isMade) return true;
      for (const { schema: child, slot, key = step } of schema._children()) {
        if (slot === "same" || slot === "after") reached.add(child);
        else if (slot !== "test" && key === step) parts.add(child);
      }
    }
    reached = parts;
  }
  return false;
}

/** Whether an option has failed only on values that its own fallback functions may have given. */
const refusesOwnOutput = (option: SchemaNode, answer: Answer): boolean =>
  answer.output === FAILED &&
  option._has(CALLS_USER_CODE) &&
  firstFindings(answer, FEW).every(
    (finding) => finding.issue.code === "irreversible" || mayBeMadeAt(option, pathOf(finding)),
  );

/** A union in which no option silently drops keys that another one has a right to. */
class KeepingUnion extends UnionSchema<readonly SchemaNode[]> {
  static override readonly _kind: Kind = UnionSchema._kind;

  constructor(
    { options, _declaredTag }: UnionSchema<readonly SchemaNode[]>,
    /**
     * Whether the options change what they read. The data may then be a later one's output, so the one that keeps
     * the most of it writes it. Otherwise the first that takes it is the one that a parse would choose.
     */
    private readonly changes: boolean,
    /** The options that these are the reverse of. */
    private readonly originals: readonly SchemaNode[],
  ) {
    super(options, _declaredTag);
  }

  override _parse(value: unknown, context: ParseContext): unknown {
    const candidates = candidatesFor(this._dispatch, value);
    if (candidates.length <= 1) return super._parse(value, context);
    const answers: Answer[] = [];
    let [fullest, fewest]: [unknown, number] = [FAILED, Infinity];
    for (const option of candidates) {
      const answer = context.attempt(option, value);
      answers.push(answer);
      if (answer.output === FAILED) continue;
      const dropped = droppedKeys(value, dataOf(answer.output));
      if (dropped === 0) return answer.output;
      if (dropped < fewest) [fullest, fewest] = [answer.output, dropped];
      if (!this.changes) break;
    }
    if (fullest === FAILED) return this._choose(value, context, answers);
    const originals = candidates.map((option) => this.originals[this.options.indexOf(option)] ?? option);
    const refusal = answers.find(
      (answer, index) => hasNoForm(answer) || refusesOwnOutput(originals[index] ?? this, answer),
    );
    return refusal ? context.adopt(refusal) : fullest;
  }

  override _emit(emitter: Emitter, value: Code): Code {
    return emitter.ownRule(this, value);
  }
}

export function reverseUnion(reverser: Reverser, schema: ClassOf<"union">): SchemaNode {
  if (!schema._has(STRIPS) || !isInDoubt(schema, reverser.isJSON)) return reverser.around(schema);
  const union = schema._mapChildren(reverser.visit);
  const changes = schema._has(REWRITES) || converts(schema, false);
  return reverser.withStepsOnData(union._copyInto(new KeepingUnion(union, changes, schema.options)), dataOf);
}
