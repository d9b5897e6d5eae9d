import { isPure, mayRecurse, sourceFormOf } from "../core/analysis.ts";
import { FAILED } from "../core/context.ts";
import type { PathKey } from "../core/issue.ts";
import type { Routine, SchemaNode } from "../core/node.ts";
import type { Step } from "../core/steps.ts";
import { type Code, identifier, join, js } from "./code.ts";

/** What generated code is for: an output and every issue, an output or nothing, or only a verdict. */
export type Mode = "explain" | "try" | "check";

/** Engines do not optimise a huge function, so containers past this count get functions of their own. */
const MOST_INLINED = 80;

/**
 * Writes one function. Generated code only decides: when a guard misses, it hands that one schema to the
 * interpreter, which explains. In the text, `c` is the parse's context, made at its first need.
 */
export class Emitter {
  readonly lines: Code[] = [];
  /** False where only the verdict matters, so that containers build nothing. */
  needsOutput: boolean;
  /** The label to leave by at the first failure, or undefined where issues are collected. */
  private exit: Code | undefined;
  private readonly path: (PathKey | Code)[] = [];
  private names = 0;
  private inlined = 0;
  private loops = 0;

  constructor(
    mode: Mode,
    /** An expression for the context. */
    private readonly context: Code,
    /** Whether this function may run many times in one parse. */
    private readonly isRepeated: boolean,
    private readonly routineFor: (schema: SchemaNode, mode: Mode) => { run: Routine },
  ) {
    this.needsOutput = mode !== "check";
    this.exit = mode === "explain" ? undefined : js`done`;
  }

  line(code: Code): void {
    this.lines.push(code);
  }

  /** Declares a variable. */
  variable(initial: Code = js`undefined`): Code {
    const name = identifier(this.names++);
    this.line(js`let ${name} = ${initial};`);
    return name;
  }

  /** Writes `head { body }`. */
  block(head: Code, body: () => void): void {
    this.line(js`${head} {`);
    body();
    this.line(js`}`);
  }

  /** Writes a loop over the indexes of a container, and counts its work if the loop can itself be repeated. */
  loop(container: Code, length: Code, body: (index: Code) => void, start = 0): void {
    if (this.isRepeated || this.loops > 0) this.line(js`${this.context}.spend(${container}, ${length});`);
    const index = identifier(this.names++);
    this.loops++;
    this.block(js`for (let ${index} = ${start}; ${index} < ${length}; ${index}++)`, () => body(index));
    this.loops--;
  }

  /** Writes code whose issues belong under a key. */
  at<Returned>(key: PathKey | Code, write: () => Returned): Returned {
    this.path.push(key);
    const returned = write();
    this.path.pop();
    return returned;
  }

  /** Writes a schema's whole rule for the variable `input`, and returns the variable of its output. */
  child(schema: SchemaNode, input: Code): Code {
    if (!sourceFormOf(schema)) return this.interpret(schema, input);
    if (this.inlined++ > MOST_INLINED && schema._emit) {
      return this.delegate(js`${this.routine(schema)}.run(${input}, c)`);
    }
    // Only the interpreter rewords issues, so it must see the whole of a schema that has its own message.
    if (schema._wording && !this.exit) {
      if (!isPure(schema)) return this.interpret(schema, input);
      return this.firstOf([schema], input, () => this.interpret(schema, input));
    }
    return this.inline(schema, input);
  }

  /** Like `child`, for an output that later code reads even where only the verdict matters. */
  outputOf(schema: SchemaNode, input: Code): Code {
    return this.withOutput(true, () => this.child(schema, input));
  }

  withOutput<Returned>(isNeeded: boolean, write: () => Returned): Returned {
    const before = this.needsOutput;
    this.needsOutput ||= isNeeded;
    const returned = write();
    this.needsOutput = before;
    return returned;
  }

  /** Writes `first`, and then `next` for when `first` found no issue. The variable is `FAILED` otherwise. */
  sequence(first: () => Code, next: (output: Code) => Code): Code {
    if (this.exit) return next(first());
    const count = js`(c === undefined ? 0 : c.findings.length)`;
    const before = this.variable(count);
    const middle = first();
    const output = this.variable(js`${FAILED}`);
    this.block(js`if (${count} === ${before})`, () => this.assign(output, next(middle)));
    return output;
  }

  /** Writes a call that follows the protocol of `ParseContext.run`, and may use `c`. */
  delegate(call: Code): Code {
    const mark = this.variable(js`${this.context}.findings.length`);
    const output = this.variable(call);
    this.block(js`if (${output} === ${FAILED})`, () => {
      if (this.exit) return this.line(js`c.findings.length = ${mark}; break ${this.exit};`);
      const keys = this.path.map((key) => js`${key}`);
      if (keys.length > 0) this.line(js`c.prefix(${mark}, [${join(keys, ",")}]);`);
      this.line(js`if (c.isFull) break done;`);
    });
    return output;
  }

  /** Like `delegate`, for a call that is known to fail, and is made only for its issues. */
  refuse(call: Code): Code {
    if (!this.exit) return this.delegate(call);
    this.line(js`break ${this.exit};`);
    return js`undefined`;
  }

  /** Hands a schema whose guard missed to the interpreter. */
  miss(schema: SchemaNode, input: Code): Code {
    return this.refuse(js`c.run(${schema}, ${input})`);
  }

  /** The source form of a kind that has no fast path: a call of its own rule. */
  ownRule(schema: SchemaNode, input: Code): Code {
    return this.delegate(js`${schema}._parse(${input}, c)`);
  }

  private interpret(schema: SchemaNode, input: Code): Code {
    return this.delegate(js`c.run(${schema}, ${input})`);
  }

  /**
   * Whether these schemas can be tried in silence. A try ends at its first failure, so it would miss data that
   * is too deep further on; and the interpreter may repeat it to explain, which user code would notice.
   */
  canTry(schemas: readonly SchemaNode[]): boolean {
    return !schemas.some(mayRecurse) && (this.exit !== undefined || schemas.every(isPure));
  }

  /** Tries schemas in order and in silence, and writes `otherwise` for when none passes. See `canTry`. */
  firstOf(schemas: readonly SchemaNode[], input: Code, otherwise: () => Code): Code {
    const output = this.variable();
    const found = identifier(this.names++);
    this.block(js`${found}:`, () => {
      const { exit } = this;
      for (const schema of schemas) {
        this.exit = identifier(this.names++);
        this.block(js`${this.exit}:`, () => {
          this.assign(output, this.child(schema, input));
          this.line(js`break ${found};`);
        });
      }
      this.exit = exit;
      this.assign(output, otherwise());
    });
    return output;
  }

  /** Writes one level of recursion, as `ParseContext.descend` runs it. */
  descend(schema: SchemaNode, input: Code): Code {
    const remembered = js`c.adopt(c.recall(${schema}, ${input}))`;
    const output = this.variable();
    const call = js`${output} = c.enter(${input}) ? ${remembered} : ${this.routine(schema)}.run(${input}, c)`;
    return this.delegate(js`(${call}, c.depth--, ${output})`);
  }

  /** Writes an `if` whose two sides each give an output. */
  choose(condition: Code, whenTrue: () => Code, whenFalse: () => Code): Code {
    const output = this.variable();
    this.block(js`if (${condition})`, () => this.assign(output, whenTrue()));
    this.block(js`else`, () => this.assign(output, whenFalse()));
    return output;
  }

  assign(variable: Code, value: Code): void {
    this.line(js`${variable} = ${value};`);
  }

  private routine(schema: SchemaNode): { run: Routine } {
    return this.routineFor(schema, !this.exit ? "explain" : this.needsOutput ? "try" : "check");
  }

  private inline(schema: SchemaNode, input: Code): Code {
    const steps = schema._steps;
    const conditions = schema._guard && sourceFormOf(schema)?.guards ? [schema._guard(input)] : [];
    let value = input;
    let next = 0;
    // A leaf's built-in steps join its guard, because a miss can run them again unnoticed.
    for (const step of schema._emit ? [] : steps) {
      if ("rule" in step) break;
      next++;
      if ("test" in step) {
        conditions.push(conditionOf(step, value));
      } else {
        const rewritten = this.variable();
        conditions.push(js`(${rewritten} = ${step.rewrite}(${value}), true)`);
        value = rewritten;
      }
    }
    const own = (): Code => schema._emit?.(this, input) ?? value;
    const rest = (output: Code): Code => this.delegate(js`c.follow(${steps}, ${output}, ${next})`);
    const whole = (): Code =>
      next < steps.length ? this.sequence(() => this.withOutput(true, own), rest) : own();
    if (conditions.length === 0) return whole();
    return this.choose(join(conditions, "&&"), whole, () => this.miss(schema, input));
  }
}

/** A check as a condition. */
export function conditionOf(check: Extract<Step, { test: unknown }>, value: Code): Code {
  return js`(${check.inline?.(value) ?? js`${check.test}(${value})`})`;
}
