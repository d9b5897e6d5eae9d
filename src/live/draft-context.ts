import { type Callback, FAILED, type Failed, ParseContext } from "../core/context.ts";
import type { Answer } from "../core/finding.ts";
import { UNPLACED } from "../core/issue.ts";
import type { Settings } from "../core/settings.ts";
import { copyOf, isThenable } from "../core/values.ts";
import { isSame } from "./same.ts";

/** The code of the issue that holds the place of an answer which has not come. Users never see it. */
export const UNANSWERED = "unanswered";

/** One call of user code. */
export interface Call {
  readonly value: unknown;
  /** Only an async call has this. It resolves once the call has its answer or its fault. */
  done?: Promise<void>;
  answer?: Answer;
  /** What an async call rejected with, other than a `ParseError`. */
  fault?: { readonly error: unknown };
}

/** The calls that one parse made, by callback. */
export type Calls = Map<unknown, Call[]>;

/**
 * Parses without waiting. An async rule that has not answered holds up only what depends on it, so every
 * other issue shows at once. A call that an earlier parse made with the same value is not made again.
 */
export class DraftContext extends ParseContext {
  readonly calls: Calls = new Map();
  /** The calls that have neither answered nor rejected. */
  readonly waiting: Call[] = [];

  constructor(
    settings: Settings,
    private readonly earlier: Calls,
  ) {
    super(settings);
  }

  override call<Value, Returned>(
    callback: Callback<Value, Returned>,
    value: Value,
  ): Awaited<Returned> | Failed {
    if (this.isFull) return FAILED;
    const call = this.takeEarlier(callback, value) ?? this.start(callback, value);
    if (!this.calls.get(callback)?.push(call)) this.calls.set(callback, [call]);
    // Later callbacks may change what they are given, so the remembered output is never handed out.
    if (call.answer) return copyOf(this.adopt(call.answer)) as Awaited<Returned>;
    if (!call.fault) this.waiting.push(call);
    return this.fail({ code: UNANSWERED, path: UNPLACED, message: "" }, undefined, "");
  }

  private takeEarlier(callback: unknown, value: unknown): Call | undefined {
    const calls = this.earlier.get(callback) ?? [];
    const index = calls.findIndex((call) => isSame(call.value, value));
    return index < 0 ? undefined : calls.splice(index, 1)[0];
  }

  private start<Value>(callback: Callback<Value, unknown>, value: Value): Call {
    const call: Call = { value: copyOf(value) };
    const own = new ParseContext(this.settings);
    const answer = (output: unknown): void => {
      call.answer = { output: own.findings.length > 0 ? FAILED : output, findings: own.findings };
    };
    const returned = own.invoke(callback, value);
    if (!isThenable(returned)) answer(returned);
    else {
      call.done = Promise.resolve(returned)
        .catch((error) => own.absorb(error))
        .then(answer, (error) => {
          call.fault = { error };
        });
    }
    return call;
  }
}
