import { Session } from "../parse/async/tasks.ts";
import { type Callback, FAILED, ParseContext } from "../parse/context.ts";
import type { Answer } from "../parse/finding.ts";
import { isStackOverflow } from "../parse/limits.ts";
import { contextFor } from "../parse/root-context.ts";
import type { Settings } from "../parse/settings.ts";
import type { SchemaNode } from "../schema/node.ts";
import { addTo, copyOf, isThenable } from "../values.ts";
import { isSame, type Snapshot, snapshotOf } from "./snapshot.ts";

/** One call of user code, or one parse of a deep part of the value. */
export interface Call {
  readonly value: Snapshot;
  /** Only an async call has this. It resolves once the call has its answer or its fault. */
  done?: Promise<void>;
  answer?: () => Answer;
  /** What an async call rejected with, other than a `ParseError`, or that its time ran out. */
  fault?: { readonly error: unknown; readonly isTimeout?: true } | undefined;
}

/** The calls that one parse made, by callback or by schema. */
export type Calls = Map<unknown, Call[]>;

/** The calls of an earlier parse, to be found by what was asked and by its value, in whatever order. */
export class EarlierCalls {
  /** A number for each thing that was asked or that a snapshot holds, so that a call has a key. */
  private readonly numbers = new Map<unknown, number>();
  /** The last call first, as an array's end is cheap to take. */
  private readonly byKey = new Map<string, Call[]>();

  constructor(private readonly calls: Calls) {
    for (const [asked, made] of calls) {
      for (const call of made.slice().reverse()) {
        const key = this.keyOf(asked, call.value);
        addTo(this.byKey, key, call);
      }
    }
  }

  /** Removes and returns the first call that had the same data. */
  take(asked: unknown, value: Snapshot): Call | undefined {
    return this.calls.get(asked)?.length ? this.byKey.get(this.keyOf(asked, value))?.pop() : undefined;
  }

  private keyOf(asked: unknown, value: Snapshot): string {
    const numberOf = (part: unknown): number | undefined => {
      // A Map takes -0 for 0.
      if (Object.is(part, -0)) return -1;
      if (!this.numbers.has(part)) this.numbers.set(part, this.numbers.size);
      return this.numbers.get(part);
    };
    return [asked, ...value].map(numberOf).join();
  }
}

function spareOf(output: unknown): unknown {
  try {
    return copyOf(output);
  } catch (error) {
    if (!isStackOverflow(error)) throw error;
    return output;
  }
}

/** Gives the very output that `parse` would, until a later callback changes it, and from then on a copy. */
function remember({ output, findings }: Answer): () => Answer {
  const [original, spare] = [snapshotOf(output), spareOf(output)];
  return () => ({ output: isSame(original, snapshotOf(output)) ? output : spareOf(spare), findings });
}

/** Keeps track of an answer, which may come later. */
export function track(value: Snapshot, answer: Answer | Promise<Answer>): Call {
  if (!(answer instanceof Promise)) return { value, answer: remember(answer) };
  const call: Call = { value };
  call.done = answer.then(remember).then(
    (late) => void Object.assign(call, { answer: late, fault: undefined }),
    (error) => void Object.assign(call, { fault: { error } }),
  );
  return call;
}

/** Calls user code apart from any parse, so that its answer can outlast one. */
export function askCallback<Value>(
  callback: Callback<Value, unknown>,
  value: Value,
  settings: Settings,
): Answer | Promise<Answer> {
  const own = new ParseContext(settings);
  const { findings } = own;
  const answer = (output: unknown): Answer => ({ output: findings.length > 0 ? FAILED : output, findings });
  const returned = own.invoke(callback, value);
  if (!isThenable(returned)) return answer(returned);
  return Promise.resolve(returned).then(answer, (error) => answer(own.absorb(error)));
}

/** Parses a part of a value as `parseAsync` would, from this depth on. */
export function askSchema(
  schema: SchemaNode,
  value: unknown,
  settings: Settings,
  depth: number,
): Answer | Promise<Answer> {
  const context = contextFor(settings);
  return new Session(context, true).answer(schema, value, context.attemptLimit(), { depth, reading: "once" });
}
