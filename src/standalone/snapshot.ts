import { Code } from "../compiler/code.ts";
import { type Closure, OUTER_VARIABLE } from "./library.ts";
import { keyText, leafOf, literalOf } from "./literals.ts";
import { type Program, pure } from "./program.ts";
import { fill } from "./runtime.ts";

/** A function that the emitter wrote. It is written when it is first needed, so that two may call each other. */
export class Generated {
  constructor(readonly write: () => Code) {}
}

/** What a snapshot needs to know about the values that it meets. */
export interface Policy {
  /** The value to write in place of this one. It is asked once for each. */
  standIn(value: object): object;
  /** Whether a value is not the library's, whatever it looks like. */
  isForeign?(value: unknown): boolean;
  /** An expression for a value that is not the library's, such as a callback. `holders` lead to it, the nearest first. */
  foreign(value: unknown, holders: readonly unknown[]): string;
}

/** Source text in which other values are still to be printed. */
type Text = (string | Node)[];

/** One object or function. */
interface Node {
  readonly value: unknown;
  readonly holder: Node | undefined;
  text: Text;
  /** For a container: an empty one, for when it must exist before its contents do. */
  empty?: string;
  /** It has one if code refers to it, or more than one value does. Any other is written where it is held. */
  name?: string;
  isChanging?: boolean;
}

const isCode = ({ value }: Node): boolean => typeof value === "function" || value instanceof Generated;

/** Whether an array has no holes, and no keys but its indexes. */
function isPlainList(array: readonly unknown[]): boolean {
  const keys = Object.keys(array);
  return keys.length === array.length && keys.every((key, index) => key === String(index));
}

const PASSES = 4;

/** A property in generated code, and whether it is called. `Function.call` is none of the library's. */
const PROPERTY = /(?<!Object|Array|Math|Number)\.(?!call\(this)([A-Za-z_]\w*)(\()?/g;

/** Writes a value as source text that builds it again, with every object and function that it can reach. */
export class Snapshot {
  private readonly nodes = new Map<unknown, Node>();
  private readonly named: Node[] = [];
  private readonly root: string | Node;
  private readonly fill: string | undefined;

  constructor(
    root: unknown,
    private readonly program: Program,
    private readonly policy: Policy,
  ) {
    this.fill = program.nameOf(fill);
    this.root = this.refer(root, undefined);
  }

  /** An expression for the value. The program must have settled. */
  print(): string {
    const [lines, last, declared]: [string[], string[], Set<Node>] = [[], [], new Set()];
    const printed = this.named.map((node) => {
      const holds: Node[] = [];
      // A function looks its names up only when it is called.
      const text = this.printText(node.text, holds);
      return { node, text, waits: isCode(node) ? [] : holds };
    });
    // Parts are mostly named after what holds them, so a few passes from the end find an order for all but cycles.
    for (let pass = 0; pass < PASSES; pass++) {
      for (const { node, text, waits } of printed.toReversed()) {
        if (declared.has(node) || !waits.every((other) => declared.has(other))) continue;
        lines.push(`${node.isChanging ? "let" : "const"} ${node.name} = ${text};`);
        declared.add(node);
      }
    }
    for (const { node, text } of printed.filter(({ node }) => !declared.has(node))) {
      if (!node.isChanging) lines.push(`const ${node.name} = ${node.empty};`);
      last.push(node.isChanging ? `let ${node.name} = ${text};` : `${this.fill}(${node.name}, ${text});`);
    }
    return pure([...lines, ...last, `return ${this.printText([this.root], [])};`].join("\n"));
  }

  private printText(text: Text, named: Node[]): string {
    const print = (part: string | Node): string =>
      typeof part === "string"
        ? part
        : part.name
          ? (named.push(part) && part.name) || ""
          : this.printText(part.text, named);
    return text.map(print).join("");
  }

  private refer(value: unknown, holder: Node | undefined, needsName = false): string | Node {
    const known = literalOf(value) ?? this.program.nameOf(value);
    if (known !== undefined) return known;
    const seen = this.nodes.get(value);
    const node = seen ?? { value, holder, text: [] };
    if (!seen) {
      this.nodes.set(value, node);
      this.program.when(undefined, () => this.describe(node));
    }
    if (needsName || seen) this.giveName(node);
    return node;
  }

  private giveName(node: Node): void {
    node.name ??= `$${this.named.push(node)}`;
  }

  private describe(node: Node): void {
    if (this.policy.isForeign?.(node.value)) return void this.describeForeign(node);
    const value =
      Object(node.value) === node.value ? this.policy.standIn(node.value as object) : Object(node.value);
    const trace = this.program.library.traces.get(value);
    const leaf = leafOf(value);
    if (value instanceof Generated) this.describeCode(node, value.write());
    else if (trace)
      this.describeClosure(node, this.program.library.closures[trace.index] as Closure, trace.variables());
    else if (leaf) node.text = [leaf];
    else if (!this.describeContainer(node, value)) this.describeForeign(node);
  }

  private describeForeign(node: Node): void {
    const holders: unknown[] = [];
    for (let { holder } = node; holder; holder = holder.holder) holders.push(holder.value);
    node.text = [this.policy.foreign(node.value, holders)];
  }

  private describeCode(node: Node, { texts, holes }: Code): void {
    for (const [index, text] of texts.entries()) {
      node.text.push(text);
      for (const [, name = "", call] of text.matchAll(PROPERTY))
        this.program.take({ text: "", mentions: [name], calls: call ? [name] : [] });
      for (const [, word = ""] of text.matchAll(/"(\w+)"/g)) this.program.use(word);
      const hole = holes[index];
      if (hole instanceof Code) this.describeCode(node, hole);
      else if (index < holes.length) node.text.push(this.refer(hole, node, true));
    }
  }

  /** The values that a closure sees take the places of their variables. One that changes gets a variable of its own. */
  private describeClosure(node: Node, closure: Closure, variables: Record<string, unknown>): void {
    const cells = new Map<string, Node>();
    for (const name of closure.changing) {
      const cell: Node = { value: undefined, holder: node, text: [], isChanging: true };
      cell.text.push(this.refer(variables[name], node));
      cells.set(name, cell);
      this.giveName(cell);
    }
    const parts = this.program.take(closure).split(OUTER_VARIABLE);
    node.text = parts.map((part, index) =>
      index % 2 === 0 ? part : (cells.get(part) ?? this.refer(variables[part], node, true)),
    );
  }

  private describeContainer(node: Node, value: object): boolean {
    const prototype: object | null = Object.getPrototypeOf(value);
    const listed = (items: Iterable<unknown>): Text =>
      [...items].flatMap((item) => [this.refer(item, node), ", "]);
    if (prototype === Array.prototype && !isPlainList(value as unknown[])) {
      const start = `Object.assign(new Array(${(value as unknown[]).length}), { `;
      Object.assign(node, { empty: "[]", text: [start, " })"] });
      this.describeFields(node, value, false);
    } else if (prototype === Array.prototype) {
      Object.assign(node, { empty: "[]", text: ["[", ...listed(value as unknown[]), "]"] });
    } else if (prototype === Set.prototype || prototype === Map.prototype) {
      const type = prototype === Set.prototype ? "Set" : "Map";
      Object.assign(node, {
        empty: `new ${type}()`,
        text: [`new ${type}([`, ...listed(value as Set<unknown>), "])"],
      });
    } else {
      const isPlain = prototype === Object.prototype;
      const type = isPlain || !prototype ? undefined : this.program.nameOf(prototype.constructor, false);
      if (typeof value === "function" || (prototype && !isPlain && !type)) return false;
      const parent = type ? `${type}.prototype` : "null";
      const text: Text = isPlain ? ["{ ", " }"] : [`{ __proto__: ${parent}, `, " }"];
      Object.assign(node, { empty: isPlain ? "{}" : `{ __proto__: ${parent} }`, text });
      this.describeFields(node, value, type !== undefined);
    }
    return true;
  }

  /** An instance, or a record with the library's functions, keeps only the fields that some code uses. Data keeps all. */
  private describeFields(node: Node, value: object, isInstance: boolean): void {
    const entries = Object.entries(value);
    const mayBeUnused =
      isInstance || entries.some(([, field]) => this.program.library.traces.has(Object(field)));
    const fields: Text[] = entries.map(() => []);
    const [open = "", close = ""] = node.text;
    for (const [index, [key, field]] of entries.entries()) {
      this.program.when(mayBeUnused ? key : undefined, () => {
        // An issue's code leads to its message.
        if (key === "code" && typeof field === "string") this.program.use(field);
        fields[index]?.push(`${keyText(key)}: `, this.refer(field, node), ", ");
      });
    }
    node.text = [open, ...fields.map((text) => ({ value: undefined, holder: node, text })), close];
  }
}
