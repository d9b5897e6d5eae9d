import { type PathKey, UNPLACED } from "../issues/issue.ts";
import { isKind } from "../kinds/classes.ts";
import { isConditional } from "../kinds/when/tested-fields.ts";
import { type Callback, FAILED, type Failed, ParseContext } from "../parse/context.ts";
import { type Answer, singleFindings } from "../parse/finding.ts";
import { Halt } from "../parse/limits.ts";
import type { Parser } from "../parse/parser.ts";
import type { Settings } from "../parse/settings.ts";
import type { SchemaNode } from "../schema/node.ts";
import { addTo } from "../values.ts";
import { askCallback, askSchema, type Call, type Calls, EarlierCalls, track } from "./calls.ts";
import { type Snapshot, snapshotOf } from "./snapshot.ts";

/** The code of the issue that holds the place of an answer which has not come. Users never see it. */
export const UNANSWERED = "unanswered";

/** The reason of such an issue whose rule rejected, or ran out of time. */
export const GIVEN_UP = "given_up";

/** Each level of recursion may cost one more parse of the whole value, so what lies deeper is one call. */
const DEEPEST_NON_BLOCKING = 8;

/**
 * Parses without waiting. An async rule that has not answered holds up only what depends on it, so every
 * other issue shows at once. A call that an earlier parse made with the same value is not made again.
 */
export class NonBlockingContext extends ParseContext {
  readonly calls: Calls = new Map();
  /** The calls that have neither answered nor rejected. */
  readonly waiting: Call[] = [];
  private readonly earlier: EarlierCalls;
  /** The schema whose rule is running. */
  private running: SchemaNode | undefined = undefined;
  /** What that rule tried, if it failed only for want of an answer. Nothing may be concluded from that. */
  private undecided: Answer | undefined = undefined;

  constructor(settings: Settings, earlier: Calls) {
    super(settings);
    this.earlier = new EarlierCalls(earlier);
  }

  override run(parser: Parser, value: unknown, key?: PathKey): unknown {
    const schema = parser as SchemaNode; // Only schemas are parsed with.
    const { running, undecided: outer } = this;
    // All that an object tries is the test of a `when`, which decides one field.
    if (outer && running && isKind(running, "object") && isConditional(running.shape[`${key}`])) {
      this.undecided = undefined;
      return this.holdPlace(key);
    }
    const mark = this.findings.length;
    [this.running, this.undecided] = [schema, undefined];
    const output = super.run(schema, value, key);
    const undecided = this.leave(running, outer);
    if (!undecided || isKind(schema, "object")) return output;
    this.findings.length = mark;
    this.adopt(undecided, key);
    return FAILED;
  }

  override attempt(schema: SchemaNode, value: unknown, limit?: number): Answer {
    if (this.undecided && !(this.running && isKind(this.running, "object"))) return this.undecided;
    const answer = super.attempt(schema, value, limit);
    if (
      answer.output === FAILED &&
      [...singleFindings(answer.findings, 0)].every(({ issue }) => issue.code === UNANSWERED)
    )
      this.undecided = answer;
    return answer;
  }

  override call<Value, Returned>(
    callback: Callback<Value, Returned>,
    value: Value,
  ): Awaited<Returned> | Failed {
    const output = this.ask(callback, snapshotOf(value), () => askCallback(callback, value, this.settings));
    return output as Awaited<Returned>; // It is what this callback resolved to.
  }

  override descend(schema: SchemaNode, value: unknown): unknown {
    if (this.depth < DEEPEST_NON_BLOCKING) return super.descend(schema, value);
    this.enter(value);
    const snapshot = snapshotOf(value);
    if (typeof value === "object" && value !== null) this.spend(value, snapshot.length);
    const output = this.ask(schema, snapshot, () => askSchema(schema, value, this.settings, this.depth));
    this.depth--;
    return output;
  }

  /** Goes back to the outer rule, and returns what the inner one left undecided. */
  private leave(running: SchemaNode | undefined, outer: Answer | undefined): Answer | undefined {
    const { undecided } = this;
    [this.running, this.undecided] = [running, outer];
    return undecided;
  }

  private ask(asked: unknown, value: Snapshot, start: () => Answer | Promise<Answer>): unknown {
    if (this.isFull) return FAILED;
    if (this.undecided) return this.holdPlace();
    const call = this.earlier.take(asked, value) ?? track(value, start());
    addTo(this.calls, asked, call);
    if (call.answer) return this.adopt(call.answer());
    if (call.fault?.error instanceof Halt) throw call.fault.error;
    if (!call.fault) this.waiting.push(call);
    return this.holdPlace(undefined, call.fault && GIVEN_UP);
  }

  private holdPlace(key?: PathKey, reason?: string): Failed {
    const path = key === undefined ? [] : [key];
    return this.fail(
      { code: UNANSWERED, path: UNPLACED, message: "", ...(reason && { reason }) },
      undefined,
      "",
      path,
    );
  }
}
