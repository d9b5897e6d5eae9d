import { addTo } from "../values.ts";
import {
  type Declaration,
  type Library,
  PASSED_NAME,
  type Part,
  type Piece,
  TOP_LEVEL_NAME,
} from "./library.ts";

/** Where a program differs from the library. */
export interface Changes {
  /** A top-level value, with the other one that takes its place. */
  readonly swaps: ReadonlyMap<unknown, unknown>;
  /** Whether a class does without a member, although its name is in use. */
  omits(owner: unknown, member: string): boolean;
}

/** An expression that a bundler may drop if nothing uses it. */
export const pure = (statements: string): string => `/* @__PURE__ */ (() => {\n${statements}\n})()`;

/**
 * The parts of the library that some code needs. No bundler can drop a method, as it cannot know the code to come.
 * Here all of it is known, so a member is kept only once some needed code uses its name.
 */
export class Program {
  private readonly names = new Map<unknown, string>();
  private readonly needed = new Map<string, Set<Part>>();
  private readonly constructed = new Set<string>();
  /** Names that are in use. One that is called is also there with `()` after it. */
  private readonly used = new Set<string>();
  private readonly waiting = new Map<string, (() => void)[]>();
  /** Work is queued, as recursion through a large schema would fill the stack. */
  private readonly queue: (() => void)[] = [];
  private readonly overrides = new Map<string, () => () => string>();
  private readonly printers = new Map<string, () => string>();

  constructor(
    readonly library: Library,
    private readonly changes: Changes,
    /** It starts every top-level name, so that two programs fit in one module. */
    private readonly prefix: string,
  ) {
    for (const [name, value] of Object.entries(library.values)) {
      const hasIdentity = Object(value) === value || typeof value === "symbol";
      if (hasIdentity && !this.names.has(value)) this.names.set(value, name);
    }
  }

  /** Gives the variable that holds `value` another first value. `start` is called if it is needed. */
  override(value: unknown, start: () => () => string): void {
    this.overrides.set(this.names.get(value) ?? "", start);
  }

  /** The name of a top-level value of the library, which is needed from now on, or undefined for any other value. */
  nameOf(value: unknown, mayConstruct = true): string | undefined {
    const name = this.names.get(value);
    if (name === undefined || this.declaration(name).form === "variable") return undefined;
    this.need(this.swapped(name), mayConstruct);
    return this.prefix + this.swapped(name);
  }

  /** Takes in all that a piece needs, and returns its text. */
  take({ text, mentions, calls }: Piece): string {
    for (const name of mentions) this.use(name);
    for (const name of calls) this.useCall(name);
    for (const [, name = ""] of text.matchAll(TOP_LEVEL_NAME)) this.need(this.swapped(name), false);
    for (const [, name = ""] of text.matchAll(PASSED_NAME)) this.need(this.swapped(name), true);
    return this.named(text);
  }

  /** Does some work when the program settles. */
  later(work: () => void): void {
    this.queue.push(work);
  }

  /** Does some work once a name is in use, which may be never. With no name, it is only queued. */
  when(name: string | undefined, work: () => void): void {
    if (name === undefined || this.used.has(name)) this.later(work);
    else addTo(this.waiting, name, work);
  }

  uses(name: string): boolean {
    return this.used.has(name);
  }

  /** Puts a name in use, which releases the work that waits for it. */
  use(name: string): void {
    this.used.add(name);
    for (const work of this.waiting.get(name) ?? []) this.later(work);
    this.waiting.delete(name);
  }

  /** Puts a name in use as one that is called, which is what keeps a public method. */
  useCall(name: string): void {
    this.use(name);
    this.use(`${name}()`);
  }

  /** Works until nothing more is needed. */
  settle(): void {
    for (const work of this.queue) work();
    this.queue.length = 0;
  }

  /** The needed declarations, in the library's order. */
  print(): string {
    const names = Object.keys(this.library.declarations).filter((name) => this.needed.has(name));
    return names.map((name) => this.printDeclaration(name)).join("\n");
  }

  private declaration(name: string): Declaration {
    return this.library.declarations[name] as Declaration; // Every marked name is declared.
  }

  private swapped(name: string): string {
    const value = this.library.values[name];
    return (this.changes.swaps.has(value) && this.names.get(this.changes.swaps.get(value))) || name;
  }

  private named(text: string): string {
    return text.replace(TOP_LEVEL_NAME, (_, name) => this.prefix + this.swapped(name));
  }

  /** Takes in a declaration, and each of its parts once that is used. A class gets its constructor only if `mayConstruct`. */
  private need(name: string, mayConstruct: boolean): void {
    const declaration = this.declaration(name);
    const parts = this.needed.get(name) ?? new Set<Part>();
    const keep = (part: Part) => (): void => {
      parts.add(part);
      this.take(part);
    };
    if (!this.needed.has(name)) {
      this.needed.set(name, parts);
      const start = this.overrides.get(name);
      this.later(() => (start ? this.printers.set(name, start()) : this.take(declaration)));
      for (const part of declaration.parts) {
        if (part.form === "constructor" || this.changes.omits(this.library.values[name], part.name ?? ""))
          continue;
        // Data has many of the names that the chain has, such as `length` and `error`, but is not called.
        const mustBeCalled = part.form === "method" && part.name?.startsWith("_") === false;
        this.when(mustBeCalled ? `${part.name}()` : part.name, keep(part));
      }
    }
    if (!mayConstruct || declaration.form !== "class" || this.constructed.has(name)) return;
    this.constructed.add(name);
    for (const part of declaration.parts) if (part.form === "constructor") this.later(keep(part));
    for (const [, base = ""] of declaration.text.matchAll(TOP_LEVEL_NAME)) this.need(base, true);
  }

  private printDeclaration(source: string): string {
    const { form, text, runsCode, parts: all } = this.declaration(source);
    const name = this.prefix + source;
    const parts = all.filter((part) => this.needed.get(source)?.has(part));
    const members = parts
      .filter((part) => part.form !== "statement")
      .map((part) => `  ${this.named(part.text)}\n`);
    const statements = parts.filter((part) => part.form === "statement").map((part) => this.named(part.text));
    let declared = this.named(text);
    if (form === "class") declared = `class ${name} ${declared} {\n${members.join("")}}`;
    else if (form !== "function") {
      const value =
        this.printers.get(source)?.() ?? (runsCode ? `/* @__PURE__ */ (() => (${declared}))()` : declared);
      declared = `${form === "variable" ? "let" : "const"} ${name} = ${value};`;
    }
    const isInert = statements.length === 0 && !parts.some((part) => part.form === "static");
    return isInert
      ? declared
      : `const ${name} = ${pure([declared, ...statements, `return ${name};`].join("\n"))};`;
  }
}
