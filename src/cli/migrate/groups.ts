import type { ts } from "ts-morph";
import { addTo } from "../../values.ts";

/** A node that must stay Zod, and why. It holds the rest of its group there too. */
export interface Pin {
  readonly node: ts.Node;
  readonly reason: string;
  /** Where the reason lies, if that is elsewhere. */
  readonly place?: ts.Node;
}

/**
 * Which nodes move to okshape. Nodes that are joined, such as a schema and the calls on it, move or stay as one.
 * A part is looser: Zod cannot hold a schema of ours, but ours can hold one of Zod's, inside `s.standard`.
 */
export class Groups {
  /** Each schema that is handed to another, or to a function, and what it is handed to. */
  readonly parts: [part: ts.Node, whole: ts.Node][] = [];
  private readonly demands: [staying: ts.Node, follower: ts.Node][] = [];
  private readonly builders: ts.Node[] = [];
  private readonly named: ts.Node[] = [];
  private readonly leaders = new Map<ts.Node, ts.Node>();

  private relevant: Set<ts.Node> | undefined;

  has(node: ts.Node): boolean {
    return this.leaders.has(node);
  }

  /** The node that stands for a node's group. A node that is new gets a group of its own. */
  groupOf(node: ts.Node): ts.Node {
    let leader = node;
    for (let next = this.leaders.get(leader); next && next !== leader; next = this.leaders.get(leader))
      leader = next;
    this.leaders.set(node, leader);
    return leader;
  }

  join(one: ts.Node, other: ts.Node): void {
    const leader = this.groupOf(other);
    this.leaders.set(this.groupOf(one), leader);
  }

  addPart(part: ts.Node, whole: ts.Node): void {
    this.parts.push([part, whole]);
    this.demand(whole, part);
  }

  /** If the first stays Zod, so must the second. */
  demand(staying: ts.Node, follower: ts.Node): void {
    this.demands.push([staying, follower]);
  }

  /** Notes a name from `z`. A builder makes a schema, and any other name only describes one. */
  addSource(node: ts.Node, isBuilder: boolean): void {
    (isBuilder ? this.builders : this.named).push(node);
  }

  /** Whether a node has anything to do with a name from `z`, so that to keep it as Zod is worth a word. */
  matters(node: ts.Node): boolean {
    this.relevant ??= new Set(
      [...this.builders, ...this.named, ...this.parts.flat()].map((each) => this.groupOf(each)),
    );
    return this.relevant.has(this.groupOf(node));
  }

  /** For each node that stays Zod, the pin that holds it. For one whose schema a library made, it is "foreign". */
  settle(pins: readonly Pin[]): (node: ts.Node) => Pin | "foreign" | undefined {
    const followers = new Map<ts.Node, ts.Node[]>();
    const [partsOf, wholesOf] = [new Map<ts.Node, ts.Node[]>(), new Map<ts.Node, ts.Node[]>()];
    for (const [staying, follower] of this.demands)
      addTo(followers, this.groupOf(staying), this.groupOf(follower));
    for (const [part, whole] of this.parts) {
      if (this.groupOf(part) === this.groupOf(whole)) continue;
      addTo(partsOf, this.groupOf(whole), this.groupOf(part));
      addTo(wholesOf, this.groupOf(part), this.groupOf(whole));
    }
    const built = new Set(this.builders.map((node) => this.groupOf(node)));
    const named = new Set(this.named.map((node) => this.groupOf(node)));

    const staying = new Map<ts.Node, Pin | "foreign">();
    const hold = (group: ts.Node, cause: Pin | "foreign"): unknown =>
      staying.has(group) || staying.set(group, cause);
    for (const pin of pins) hold(this.groupOf(pin.node), pin);
    for (const group of [...this.leaders.keys()].map((node) => this.groupOf(node)))
      if (!built.has(group) && !named.has(group) && !partsOf.has(group)) hold(group, "foreign");
    // A Map's iterator also visits what is added on the way.
    for (const [group, cause] of staying) {
      for (const follower of followers.get(group) ?? []) hold(follower, cause);
      // A function or a parse that is given only Zod has no reason to change.
      for (const whole of wholesOf.get(group) ?? [])
        if (!built.has(whole) && partsOf.get(whole)?.every((part) => staying.has(part))) hold(whole, cause);
    }
    return (node) => staying.get(this.groupOf(node));
  }
}
