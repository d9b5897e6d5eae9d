import type { Side } from "../../json-schema/write/types.ts";
import type { ImportedAPI } from "../../openapi/read/types.ts";
import type { SchemaNode } from "../../schema/node.ts";
import { Comparer, isBreak } from "../../testing/compare/comparison.ts";
import type { Gap } from "../../testing/compare/gap.ts";
import { reasonAt } from "../../testing/compare/reasons.ts";
import { Components } from "./components.ts";
import { type Contract, nameOf, successorIn, type Term, termsOf } from "./contracts.ts";
import { withoutOneWayKeys } from "./one-way-keys.ts";
import { type Change, isJSON, type Use } from "./report.ts";

/** What the contracts of one direction share. */
interface Direction {
  readonly comparer: Comparer;
  readonly components: Components;
  /** A schema as it is sent in this direction. */
  asSent(schema: SchemaNode): SchemaNode;
}

/** A change that has given no example in this many places is left as unknown in the others. */
const MOST_SEARCHES = 3;

const isContract = (term: Term): term is Contract => "before" in term;

function directionOf(io: Side, terms: readonly Term[], documents: readonly ImportedAPI[]): Direction {
  const contracts = terms.filter(isContract).filter((contract) => contract.io === io);
  const asSent = withoutOneWayKeys(
    contracts.flatMap(({ before, after }) => [before, after]),
    io,
  );
  const named = documents.flatMap(({ schemas }) => Object.entries(schemas));
  const components = new Components(named.map(([name, schema]) => [name, asSent(schema)]));
  return { comparer: new Comparer(io, true), components, asSent };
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

  compare(route: string, contract: Contract, { comparer, components, asSent }: Direction): void {
    const { io, place, before, after, written } = contract;
    // A parameter or a response that is no component may still be shared.
    const schemas = written.map((schema) => this.numberOf(schema));
    const keyOf = (gap: Gap): string => {
      const home = components.homeOf(gap) ?? [schemas, gap.steps.map(({ key }) => key)];
      return JSON.stringify([io, home, reasonAt(gap, io, true)]);
    };
    const found = comparer.findings(asSent(before), asSent(after), {
      isUsable: (example) => isJSON(example) && contract.isUsable?.(example) !== false,
      isSettled: (gap) => {
        const known = this.byKey.get(keyOf(gap));
        return known !== undefined && (isBreak(known) || Number(known.uses?.length) >= MOST_SEARCHES);
      },
    });
    for (const { gap, finding } of found) {
      const { input: _input, ...told } = finding;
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
  before: ImportedAPI,
  after: ImportedAPI,
  onRoute: (done: number, total: number) => void,
): Change[] {
  const successorOf = successorIn(after.routes);
  const routes = before.routes.map((route) => ({
    route: nameOf(route),
    terms: termsOf(route, successorOf(route)),
  }));
  const all = routes.flatMap(({ terms }) => terms);
  const directions = {
    input: directionOf("input", all, [before, after]),
    output: directionOf("output", all, [before, after]),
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
