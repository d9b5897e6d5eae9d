import type { Code } from "../compiler/code.ts";
import type { Emitter, Kind } from "../kinds/protocol.ts";
import { candidatesFor } from "../kinds/union/dispatch.ts";
import { UnionSchema } from "../kinds/union/union.ts";
import { FAILED, type ParseContext } from "../parse/context.ts";
import type { Answer } from "../parse/finding.ts";
import type { SchemaNode } from "../schema/node.ts";
import { isMap, isPlainObject, isSet } from "../values.ts";
import { dataOf } from "./pair.ts";

/** The count for each copy that a union has made, so that a union above it does not count those parts again. */
const counted = new WeakMap<object, number>();

/** How many keys that hold a value are in `given` and not in its checked copy, at any depth. */
function droppedKeys(given: unknown, copy: unknown): number {
  let count = 0;
  // It is keyed by the copy, whose parts may be shared.
  const pairs = new Map([[copy, given]]);
  for (const [kept, whole] of pairs) {
    if (kept === whole || typeof whole !== "object" || whole === null) continue;
    const known = counted.get(Object(kept));
    if (known !== undefined) count += known;
    else if (isPlainObject(kept)) {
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

/**
 * Writes by the first of the options that keep the most of the data. Where options change what they read, one may
 * take another's output and drop its keys, although a parse of that one's input would have kept them.
 */
export class FullestUnion extends UnionSchema<readonly SchemaNode[]> {
  static override readonly _kind: Kind = UnionSchema._kind;

  override _parse(value: unknown, context: ParseContext): unknown {
    const candidates = candidatesFor(this._dispatch, value);
    if (candidates.length <= 1) return super._parse(value, context);
    const answers: Answer[] = [];
    let [fullest, fewest]: [unknown, number] = [FAILED, Infinity];
    for (const option of candidates) {
      const answer = context.attempt(option, value);
      const dropped = answer.output === FAILED ? Infinity : droppedKeys(value, dataOf(answer.output));
      if (dropped === 0) return answer.output;
      if (dropped < fewest) [fullest, fewest] = [answer.output, dropped];
      answers.push(answer);
    }
    return fullest === FAILED ? this._choose(value, context, answers) : fullest;
  }

  override _emit(emitter: Emitter, value: Code): Code {
    return emitter.ownRule(this, value);
  }
}
