import type { Side } from "../../json-schema/write/types.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { Comparer, isBreak } from "../../testing/compare/comparison.ts";
import type { Gap } from "../../testing/compare/gap.ts";
import { isJSON } from "../../testing/compare/json.ts";
import { reasonAt } from "../../testing/compare/reasons.ts";
import { Components } from "./components.ts";
import { nameOf, requestTerms, responseTerms, successorIn } from "./contracts.ts";
import type { Directions } from "./reading.ts";
import type { Change, Use } from "./report.ts";
import type { Contract, Term } from "./terms.ts";

/** What the contracts of one direction share. */
interface Direction {
  readonly comparer: Comparer;
  readonly components: Components;
}

/** A change that has given no example in this many places is left as unknown in the others. */
const MOST_SEARCHES = 3;

const isContract = (term: Term): term is Contract => "before" in term;

function directionOf(io: Side, documents: readonly Directions[]): Direction {
  const named = documents.flatMap((document) => Object.entries(document[io].schemas));
  return { comparer: new Comparer(io, true), components: new Components(named) };
}

/** The changes so far. One that several routes reach is kept once, with each of its uses. */
class Changes {
  readonly byKey = new Map<string, Change>();
  private readonly numbers = new Map<SchemaNode | undefined, number>();

  add(key: string, change: Omit<Change, "uses">, use: Use): void {
    const known = this.byKey.get(key);
    if (!known) this.byKey.set(key, { ...change, uses: [use] });
    // The first use is the one that the example is for.
    else if (isBreak(change) && !isBreak(known))
      this.byKey.set(key, { ...change, uses: [use, ...(known.uses ?? [])] });
    else known.uses?.push(use);
  }

  compare(route: string, contract: Contract, { comparer, components }: Direction): void {
    const { io, place, before, after, written } = contract;
    // A parameter or a response that is no component may still be shared.
    const schemas = written.map((schema) => this.numberOf(schema));
    const keyOf = (gap: Gap): string => {
      const home = components.homeOf(gap) ?? [schemas, gap.steps.map(({ key }) => key)];
      return JSON.stringify([io, home, reasonAt(gap, io, true)]);
    };
    const found = comparer.findings(before, after, {
      isUsable: (example) => isJSON(example) && contract.isUsable?.(example) !== false,
      isSettled: (gap) => {
        const known = this.byKey.get(keyOf(gap));
        return known !== undefined && (isBreak(known) || Number(known.uses?.length) >= MOST_SEARCHES);
      },
    });
    for (const { gap, finding } of found) {
      const { input: _input, ...told } = finding;
      if (contract.noun && told.path.length === 1)
        told.reason = told.reason.replace(/this key$/, `this ${contract.noun}`);
      const verdict = isBreak(finding) ? "breaking" : "unknown";
      const key = gap ? keyOf(gap) : JSON.stringify([io, schemas, finding.reason]);
      this.add(
        key,
        { verdict, io, ...told, ...(gap && components.homeOf(gap)) },
        { route, place, path: finding.path },
      );
    }
  }

  private numberOf(schema: SchemaNode | undefined): number {
    const number = this.numbers.get(schema) ?? this.numbers.size;
    this.numbers.set(schema, number);
    return number;
  }
}

/** Compares each route of a document with its new version. `onRoute` is told how far that has come. */
export function diffDocuments(
  before: Directions,
  after: Directions,
  onRoute: (done: number, total: number) => void,
): Change[] {
  const [requestsOf, responsesOf] = [successorIn(after.input.routes), successorIn(after.output.routes)];
  const kept = new Set(before.input.routes.map(requestsOf));
  const added = after.input.routes.filter((route) => !kept.has(route));
  const routes = before.input.routes.map((route, index) => {
    const [old = route, next] = [before.output.routes[index], responsesOf(route)];
    const terms = [
      ...requestTerms(route, requestsOf(route), added),
      ...(next ? responseTerms(old, next) : []),
    ];
    return { route: nameOf(route), terms };
  });
  const directions = {
    input: directionOf("input", [before, after]),
    output: directionOf("output", [before, after]),
  };
  const changes = new Changes();
  for (const [index, { route, terms }] of routes.entries()) {
    onRoute(index, routes.length);
    for (const term of terms) {
      if (isContract(term)) {
        changes.compare(route, term, directions[term.io]);
      } else {
        const { place, io, verdict, reason } = term;
        changes.add(
          JSON.stringify([route, term]),
          { verdict, io, path: [], reason },
          { route, place, path: [] },
        );
      }
    }
  }
  return [...changes.byKey.values()];
}
