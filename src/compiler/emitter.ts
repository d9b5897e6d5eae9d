import type { PathKey } from "../issues/issue.ts";
import { FAILED } from "../parse/context.ts";
import { FREE_ITEMS, SAMPLE_INTERVAL } from "../parse/limits.ts";
import { isPure, mayRecurse } from "../parse/parser.ts";
import { emitSteps, ISSUE_COUNT } from "./chain.ts";
import { type Code, identifier, join, js } from "./code.ts";
import { type Compilable, type SourceForm, sourceFormOf } from "./compilable.ts";

/** What generated code gives: an output or every issue, only the issues, an output or nothing, or only a verdict. */
export type Mode = "explain" | "diagnose" | "try" | "check";

/** Engines do not optimise a huge function, so containers past this count get functions of their own. */
const MOST_INLINED = 80;
/** Code that only tries has no cold paths, so it holds this many times more. */
const DENSITY_OF_TRYING = 4;

/**
 * Writes one function. Generated code only decides: when a guard misses, it hands that one schema to the
 * interpreter, which explains. In the text, `c` is the parse's context, made at its first need.
 */
export class Emitter {
  readonly lines: Code[] = [];
  /** False where only the verdict matters, so that containers build nothing. */
  needsOutput: boolean;
  /** True where nobody else holds the input, so that it may serve as the output. */
  ownsInput = false;
  /** True where the function has a variable `calls`, for those that it makes before it has a context. */
  countsCalls = false;
  /** The label to leave by at the first failure, or undefined where issues are collected. */
  private exitLabel: Code | undefined;
  private readonly path: (PathKey | Code)[] = [];
  /** How many places in the text need the context. */
  contextUses = 0;
  /** The tag by which a union has reached the code being written, which need not read it again. */
  knownTag: { readonly input: Code; readonly key: string; readonly value: Code } | undefined = undefined;
  /** How many variables and labels the function has. */
  names = 0;
  private inlined = 0;
  private loops = 0;

  constructor(
    mode: Mode,
    private readonly makeContext: Code,
    /** Whether this function may run many times in one parse. */
    private readonly isRepeated: boolean,
    private readonly routineFor: (schema: Compilable, mode: Mode) => Code,
  ) {
    this.needsOutput = mode === "explain" || mode === "try";
    this.exitLabel = mode === "explain" || mode === "diagnose" ? undefined : js`done`;
  }

  /** Whether a failure here is explained, rather than only ending a try. */
  get explains(): boolean {
    return this.exitLabel === undefined;
  }

  /** An expression for the context, which makes it if need be. */
  get context(): Code {
    this.contextUses++;
    return this.makeContext;
  }

  line(code: Code): void {
    this.lines.push(code);
  }

  /** A new name, for a variable or a label. */
  name(): Code {
    return identifier(this.names++);
  }

  /** Declares a variable. */
  variable(initial: Code = js`undefined`): Code {
    const name = this.name();
    this.line(js`let ${name} = ${initial};`);
    return name;
  }

  /** Writes `head { body }`. */
  block(head: Code, body: () => void): void {
    this.line(js`${head} {`);
    body();
    this.line(js`}`);
  }

  /** Writes a loop over a container. Its steps count if it can be repeated, or holds something that can. */
  repeat(container: Code, size: Code, head: Code, body: () => void): void {
    const [isInner, start, { contextUses }] = [this.isRepeated || this.loops > 0, this.lines.length, this];
    this.loops++;
    this.block(head, body);
    this.loops--;
    if (!isInner && this.contextUses === contextUses) return;
    const [steps, free] = [this.name(), isInner ? FREE_ITEMS : SAMPLE_INTERVAL];
    const spend = js`let ${steps} = ${size}; if (${steps} > ${free}) ${this.context}.spend(${container}, ${steps});`;
    this.lines.splice(start, 0, spend);
  }

  /** Like `repeat`, over indexes. */
  loop(container: Code, length: Code, body: (index: Code) => void, start = 0): void {
    const index = this.name();
    const head = js`for (let ${index} = ${start}; ${index} < ${length}; ${index}++)`;
    this.repeat(container, length, head, () => body(index));
  }

  /** Writes code whose issues belong under a key. */
  at<Returned>(key: PathKey | Code, write: () => Returned): Returned {
    this.path.push(key);
    const returned = write();
    this.path.pop();
    return returned;
  }

  /** Writes a schema's whole rule for the variable `input`, and returns the variable of its output. */
  child(schema: Compilable, input: Code): Code {
    const form = sourceFormOf(schema);
    if (!form) return this.interpret(schema, input);
    this.inlined += this.exitLabel ? 1 / DENSITY_OF_TRYING : 1;
    if (this.inlined > MOST_INLINED && form.emits) {
      const call = js`${this.routine(schema)}(${input}, ${this.context})`;
      return this.exitLabel ? this.orExit(call) : this.delegate(call);
    }
    // Only the interpreter rewords issues, so it must see the whole of a schema that has its own message.
    if (schema._ownMessage && !this.exitLabel) {
      const explain = (): Code => this.interpret(schema, input);
      return isPure(schema) ? this.trial(schema, input, explain) : explain();
    }
    return this.inline(schema, input, form);
  }

  /** Like `child`, for an output that later code reads even where only the verdict matters. */
  outputOf(schema: Compilable, input: Code): Code {
    return this.withOutput(true, () => this.child(schema, input));
  }

  withOutput<Returned>(isNeeded: boolean, write: () => Returned): Returned {
    const before = this.needsOutput;
    this.needsOutput ||= isNeeded;
    const returned = write();
    this.needsOutput = before;
    return returned;
  }

  /** Returns a condition that holds for as long as no issue is found after this point. */
  watch(): Code {
    return this.exitLabel ? js`true` : js`${ISSUE_COUNT} === ${this.variable(ISSUE_COUNT)}`;
  }

  /** Writes `first`, and then `next` for when `first` found no issue. The variable is `FAILED` otherwise. */
  sequence(first: () => Code, next: (output: Code) => Code): Code {
    if (this.exitLabel) return next(first());
    const isSound = this.watch();
    const middle = first();
    const output = this.variable(js`${FAILED}`);
    this.block(js`if (${isSound})`, () => this.assign(output, next(middle)));
    return output;
  }

  /** Writes something whose output is `FAILED` if it found an issue. */
  unlessFailed(write: () => Code): Code {
    return this.sequence(write, (output) => output);
  }

  /** Writes a call that follows the protocol of `ParseContext.run`, and may use `c`. */
  delegate(call: Code): Code {
    const mark = this.variable(js`${this.context}.findings.length`);
    return this.conclude(call, mark);
  }

  /** Writes what follows a call that may have found issues since `mark`, and gives `FAILED` if it has. */
  conclude(call: Code, mark: Code): Code {
    const output = this.variable(call);
    this.block(js`if (${output} === ${FAILED})`, () => {
      if (this.exitLabel) return this.line(js`c.findings.length = ${mark}; break ${this.exitLabel};`);
      const keys = this.path.map((key) => js`${key}`);
      if (keys.length > 0) this.line(js`c.prefix(${mark}, [${join(keys, ",")}]);`);
      this.line(js`if (c.isFull) break done;`);
    });
    return output;
  }

  /** Like `delegate`, for a call that is known to fail, and is made only for its issues. */
  refuse(call: Code): Code {
    if (!this.exitLabel) return this.delegate(call);
    this.line(js`break ${this.exitLabel};`);
    return js`undefined`;
  }

  /** The source form of a kind that has no fast path: a call of its own rule. */
  ownRule(schema: Compilable, input: Code): Code {
    return this.delegate(js`${schema}._parse(${input}, c)`);
  }

  private interpret(schema: Compilable, input: Code): Code {
    return this.delegate(js`c.run(${schema}, ${input})`);
  }

  /**
   * Whether a schema can be tried in silence. A try ends at its first failure, so it would miss data that is too
   * deep further on; and the interpreter may repeat it to explain, which user code would notice.
   */
  private canTry(schema: Compilable): boolean {
    return !mayRecurse(schema) && (this.exitLabel !== undefined || isPure(schema));
  }

  /**
   * Tries schemas in order, and writes `otherwise` for when none passes. Those that cannot be tried in silence are
   * attempted, and `otherwise` gets their answers, each at its schema's place. `shortcut` may know a cheaper way to one.
   */
  firstOf<Option extends Compilable>(
    schemas: readonly Option[],
    input: Code,
    otherwise: (answers: Code) => Code,
    shortcut?: (
      emitter: this,
      schema: Option,
      input: Code,
      leave: (output: Code) => void,
    ) => Code | undefined,
  ): Code {
    return this.leavable((leave) => {
      const answers = schemas.map((schema) => {
        if (this.canTry(schema)) {
          this.silently(() => leave(this.child(schema, input)));
          return js`undefined`;
        }
        const cheaper = shortcut?.(this, schema, input, leave);
        if (cheaper) return cheaper;
        const routine = this.routineFor(schema, "explain");
        const answer = this.variable(js`${this.context}.attempt(${schema}, ${input}, undefined, ${routine})`);
        this.block(js`if (${answer}.output !== ${FAILED})`, () => leave(js`${answer}.output`));
        return answer;
      });
      return otherwise(js`[${join(answers, ",")}]`);
    });
  }

  /** Tries a schema in silence whatever `canTry` says, and writes `otherwise` for when it fails. */
  trial(schema: Compilable, input: Code, otherwise: () => Code = () => js`${FAILED}`): Code {
    return this.leavable((leave) => {
      this.silently(() => leave(this.child(schema, input)));
      return otherwise();
    });
  }

  /** Writes code that the first failure leaves, with no issue. */
  private silently(write: () => void): void {
    const { exitLabel } = this;
    this.exitLabel = this.name();
    this.block(js`${this.exitLabel}:`, write);
    this.exitLabel = exitLabel;
  }

  /** Writes a block that gives an output at its end, or earlier through `leave`. */
  private leavable(write: (leave: (output: Code) => void) => Code): Code {
    const [output, label] = [this.variable(), this.name()];
    const leave = (early: Code): void => this.line(js`${output} = ${early}; break ${label};`);
    this.block(js`${label}:`, () => this.assign(output, write(leave)));
    return output;
  }

  /** Writes one level of recursion, as `ParseContext.descend` runs it. */
  descend(schema: Compilable, input: Code): Code {
    const remembered = this.exitLabel
      ? js`c.recall(${schema}, ${input}, 1).output`
      : js`c.adopt(c.recall(${schema}, ${input}))`;
    const output = this.variable();
    const parsed = js`${this.context}.enter(${input}) ? ${remembered} : ${this.routine(schema)}(${input}, c)`;
    const call = js`(${output} = ${parsed}, c.depth--, ${output})`;
    return this.exitLabel ? this.orExit(call) : this.delegate(call);
  }

  /** Writes a call that leaves no issues behind, and ends the try if it fails. */
  private orExit(call: Code): Code {
    const output = this.variable(call);
    this.line(js`if (${output} === ${FAILED}) break ${this.exitLabel};`);
    return output;
  }

  /** Writes an `if` whose two sides each give an output. The first may be only an expression. */
  choose(condition: Code, whenTrue: Code | (() => Code), whenFalse: () => Code): Code {
    const output = this.variable();
    this.block(js`if (${condition})`, () =>
      this.assign(output, typeof whenTrue === "function" ? whenTrue() : whenTrue),
    );
    this.block(js`else`, () => this.assign(output, whenFalse()));
    return output;
  }

  assign(variable: Code, value: Code): void {
    this.line(js`${variable} = ${value};`);
  }

  private routine(schema: Compilable): Code {
    return this.routineFor(schema, !this.exitLabel ? "explain" : this.needsOutput ? "try" : "check");
  }

  private inline(schema: Compilable, input: Code, { guards, emits }: SourceForm): Code {
    const steps = schema._steps;
    const own = (): Code => (emits && schema._emit?.(this, input)) || this.ownRule(schema, input);
    const follow = (output: Code): Code =>
      this.unlessFailed(() => emitSteps(this, steps, this.variable(output)));
    const whole = (): Code => {
      if (guards && !emits) return emitSteps(this, steps, input);
      return steps.length === 0 ? own() : this.sequence(() => this.withOutput(true, own), follow);
    };
    const [first] = steps;
    const isImplied = this.exitLabel && first && "test" in first && first.impliesType;
    if (isImplied || !schema._guard || !guards) return whole();
    if (!this.exitLabel)
      return this.choose(schema._guard(input), whole, () => this.delegate(js`${schema}._parse(${input}, c)`));
    // A try is written flat. That makes for less bytecode, which is what engines weigh before they inline.
    this.line(js`if (!(${schema._guard(input)})) break ${this.exitLabel};`);
    return whole();
  }
}
