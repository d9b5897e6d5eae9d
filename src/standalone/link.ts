import type { Messages } from "../locales/catalogue.ts";
import { contextFor } from "../parse/root-context.ts";
import { settingsFor } from "../parse/settings.ts";
import { isSchema, type SchemaNode } from "../schema/node.ts";
import { Explainer } from "./explain.ts";
import { flatContextFor, hasSmallErrors, missingMembers } from "./flat-context.ts";
import { Generator } from "./generate.ts";
import type { Library } from "./library.ts";
import { Places } from "./places.ts";
import { Program } from "./program.ts";
import { unchanged } from "./runtime.ts";
import { Generated, Snapshot } from "./snapshot.ts";
import { CALLS, omits, SWAPS, standIn } from "./stand-ins.ts";

/**
 * How much of the engine a schema needs: a `FlatContext`, the real context with its limits, or the interpreter too.
 * A bundler cannot drop a method, so each tier has its own copy of the helpers, and a small schema stays small.
 */
type Tier = "flat" | "limited" | "interpreted";

/** What each top-level name starts with, in the helpers of each tier. */
const PREFIXES: Readonly<Record<Tier, string>> = { flat: "$", limited: "$$", interpreted: "$$$" };

/** One schema, as a part of a module. */
export interface Linked {
  /** An expression for the compiled schema. It is ready once every schema has been linked. */
  print(): string;
  /** The places at which it takes a callback, or some other value of the user's, from the source module. */
  readonly borrowedAt: readonly string[];
}

/** Joins schemas with the parts of the library that they need. */
export class Linker {
  private readonly programs = new Map<Tier, Program>();

  constructor(
    private readonly library: Library,
    private readonly messages: Messages,
  ) {}

  /** Adds a schema, or throws an `Obstacle`. `source` is the name under which the module imports the original. */
  add(root: SchemaNode, source: string): Linked {
    const places = new Places(root);
    const tier = this.tierOf(root, places);
    const program = this.programs.get(tier) ?? this.newProgram(tier);
    this.programs.set(tier, program);
    return this.link(root, places, tier, program, source);
  }

  /** The helpers of all the schemas. */
  print(): string[] {
    return [...this.programs.values()].map((program) => program.print());
  }

  /** Links the schema by itself, to see what it reaches. */
  private tierOf(root: SchemaNode, places: Places): Tier {
    if (this.link(root, places, "limited", this.newProgram("limited"), "").interprets) return "interpreted";
    if (!hasSmallErrors(root)) return "limited";
    const program = this.newProgram("flat");
    const { borrowedAt } = this.link(root, places, "flat", program, "");
    return borrowedAt.length > 0 || missingMembers().some((member) => program.uses(member))
      ? "limited"
      : "flat";
  }

  /** A program whose defaults are those of now, with only the messages that it can need. */
  private newProgram(tier: Tier): Program {
    const swaps = new Map(tier === "flat" ? [...SWAPS, [contextFor, flatContextFor]] : SWAPS);
    const program = new Program(this.library, { swaps, omits }, PREFIXES[tier]);
    const settings = settingsFor(undefined);
    program.override(settings, () => {
      const policy = { standIn: (value: object) => value, foreign: () => "undefined" };
      const snapshot = new Snapshot({ ...settings, messages: { ...this.messages } }, program, policy);
      return () => snapshot.print();
    });
    return program;
  }

  /** Whether a value is a closure like `toValidator().parse`. It needs calls that the copy of a schema does without. */
  private callsSchema(value: unknown): boolean {
    const trace = this.library.traces.get(Object(value));
    return this.library.closures[trace?.index ?? -1]?.calls.some((name) => CALLS.test(name)) ?? false;
  }

  /** Takes into a program all that a schema needs, and tells whether that includes the interpreter. */
  private link(
    root: SchemaNode,
    places: Places,
    tier: Tier,
    program: Program,
    source: string,
  ): Linked & { interprets: boolean } {
    const generator = new Generator(root, new Explainer(tier === "flat" ? this.messages : undefined));
    const borrowedAt = new Set<string>();
    let interprets = false;
    const snapshot = new Snapshot(new Generated(() => generator.call()), program, {
      standIn(value) {
        interprets ||= isSchema(value);
        return standIn(value, root, generator);
      },
      isForeign: (value) =>
        places.foreigners.has(value) || (this.callsSchema(value) && places.find(value) !== undefined),
      foreign(value, holders) {
        const found =
          places.find(value) ?? places.refuse("a value of yours that inspect does not show", holders);
        borrowedAt.add(places.pathOf([found.holder]));
        // A callback may throw the library's own ParseError.
        program.useCall("[Symbol.hasInstance]");
        return found.route(source, program.nameOf(unchanged) ?? "");
      },
    });
    program.settle();
    return { print: () => snapshot.print(), borrowedAt: [...borrowedAt], interprets };
  }
}
