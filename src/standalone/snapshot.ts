import { Code } from "../compiler/code.ts";
import { type Node, printGraph, type Text } from "./graph.ts";
import { type Closure, OUTER_VARIABLE } from "./library.ts";
import { keyText, leafOf, literalOf } from "./literals.ts";
import type { Program } from "./program.ts";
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

/** Whether an array has no holes, and no keys but its indexes. */
function isPlainList(array: readonly unknown[]): boolean {
  const keys = Object.keys(array);
  return keys.length === array.length && keys.every((key, index) => key === String(index));
}

/** A property in generated code, and whether it is called. Those of globals, and a function's `call`, are not the library's. */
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
    return printGraph(this.root, this.named, this.fill);
  }

  /** What stands for a value in a text: its literal, its name in the library, or a node that is described later. */
  private refer(value: unknown, holder: Node | undefined, needsName = false): string | Node {
    const known =
      literalOf(value) ?? (this.policy.isForeign?.(value) ? undefined : this.program.nameOf(value));
    if (known !== undefined) return known;
    const seen = this.nodes.get(value);
    const isFunction = typeof value === "function" || value instanceof Generated;
    const node = seen ?? { value, holder, text: [], isFunction };
    if (!seen) {
      this.nodes.set(value, node);
      this.program.later(() => this.describe(node));
    }
    if (needsName || seen) this.giveName(node);
    return node;
  }

  private giveName(node: Node): void {
    node.name ??= `$${this.named.push(node)}`;
  }

  private describe(node: Node): void {
    if (typeof node.value === "symbol" || this.policy.isForeign?.(node.value)) {
      this.describeForeign(node);
      return;
    }
    const value = this.policy.standIn(Object(node.value)); // Every other primitive has a literal.
    const trace = this.program.library.traces.get(value);
    const closure = trace && this.program.library.closures[trace.index];
    const leaf = leafOf(value);
    if (value instanceof Generated) this.describeCode(node, value.write());
    else if (trace && closure) this.describeClosure(node, closure, trace.variables());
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
      for (const [, name = "", call] of text.matchAll(PROPERTY)) {
        if (call) this.program.useCall(name);
        else this.program.use(name);
      }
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

  /** Returns false for a function, and for an instance of a class that the library does not have. */
  private describeContainer(node: Node, value: object): boolean {
    const prototype: object | null = Object.getPrototypeOf(value);
    const isArray = prototype === Array.prototype && Array.isArray(value);
    const listed = (items: Iterable<unknown>): Text =>
      [...items].flatMap((item) => [this.refer(item, node), ", "]);
    if (isArray && !isPlainList(value)) {
      const start = `Object.assign(new Array(${value.length}), { `;
      Object.assign(node, { empty: "[]", text: [start, " })"] });
      this.describeFields(node, value, false);
    } else if (isArray) {
      Object.assign(node, { empty: "[]", text: ["[", ...listed(value), "]"] });
    } else if (prototype === Set.prototype || prototype === Map.prototype) {
      const type = prototype === Set.prototype ? "Set" : "Map";
      Object.assign(node, {
        empty: `new ${type}()`,
        text: [`new ${type}([`, ...listed(value as Iterable<unknown>), "])"], // By its prototype.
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
