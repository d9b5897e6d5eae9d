import { inspect, isDeepStrictEqual } from "node:util";
import type { PathKey } from "../../issues/issue.ts";
import type { Side } from "../../json-schema/write/types.ts";
import { showPath } from "../../locales/catalogue.ts";
import { type Finding, isBreak, type Verdict } from "../../testing/compare/comparison.ts";
import { isJSON } from "../../testing/compare/json.ts";
import { addTo, isPlainObject } from "../../values.ts";
import { counted } from "../counted.ts";

/** One place in a route that a change reaches, with the path from the start of that place's value. */
export interface Use {
  readonly route: string;
  readonly place: string;
  readonly path: readonly PathKey[];
}

/** A finding, as the command reports it. Only one about two documents has a component and uses. */
export interface Change extends Finding {
  readonly verdict: Exclude<Verdict, "compatible">;
  readonly io: Side;
  readonly component?: string;
  readonly uses?: Use[];
}

const breaksIn = (changes: readonly Change[]): Change[] =>
  changes.filter(({ verdict }) => verdict === "breaking");

export const verdictOn = (changes: readonly Change[]): Verdict =>
  breaksIn(changes).length > 0 ? "breaking" : changes.length > 0 ? "unknown" : "compatible";

const breaksFirst = (changes: readonly Change[]): Change[] => [
  ...new Set([...breaksIn(changes), ...changes]),
];

const show = (value: unknown): string =>
  isJSON(value)
    ? JSON.stringify(value)
    : inspect(value, { depth: null, compact: true, breakLength: Infinity });

/** The lines of `--json`. A value that JSON cannot hold is given as text, under another key. */
export function asJSON(changes: readonly Change[]): string[] {
  const findings = breaksFirst(changes).map((change) =>
    Object.fromEntries(
      Object.entries(change).map(([key, value]) =>
        /^(example|input)$/.test(key) && !isJSON(value) ? [`${key}Text`, show(value)] : [key, value],
      ),
    ),
  );
  return JSON.stringify({ verdict: verdictOn(changes), findings }, null, 2).split("\n");
}

const LONGEST_EXAMPLE = 160;
const MOST_ROUTES = 5;

/** An example on one line. Of a long one, only what lies along the path is shown. */
function abridged(value: unknown, [key, ...rest]: readonly PathKey[]): string {
  const whole = show(value);
  if (whole.length <= LONGEST_EXAMPLE) return whole;
  if (key === undefined || !(Array.isArray(value) || isPlainObject(value)))
    return `${whole.slice(0, LONGEST_EXAMPLE)}…`;
  const entries = Object.entries(value);
  // The search puts its value in the first item, or under the last key.
  const [name, part] =
    (key === "*" ? entries.at(Array.isArray(value) ? 0 : -1) : entries.find(([one]) => one === `${key}`)) ??
    [];
  const shown =
    name === undefined ? [] : [(Array.isArray(value) ? "" : `${show(name)}:`) + abridged(part, rest)];
  const inside = [...shown, ...(entries.length > shown.length ? ["…"] : [])].join(",");
  return Array.isArray(value) ? `[${inside}]` : `{${inside}}`;
}

function linesOf(change: Change): string[] {
  const { verdict, path, reason, component, uses: [use] = [] } = change;
  const lines = [`${verdict}: ${path.length > 0 ? `${showPath(path)}: ` : ""}${reason}`];
  if (!isBreak(change)) return lines;
  const source = component !== undefined && use ? ` (${use.route}, ${use.place})` : "";
  lines.push(`  example${source}: ${abridged(change.example, use?.path ?? path)}`);
  if ("input" in change && !isDeepStrictEqual(change.input, change.example))
    lines.push(`  from the input: ${abridged(change.input, path)}`);
  return lines;
}

/** A component's changes, or those of one place in a route, with the routes that they reach. */
function sectionOf(heading: string, changes: readonly Change[]): string[] {
  const routes = [...new Set(changes.flatMap(({ uses = [] }) => uses.map(({ route }) => route)))];
  const more = routes.length > MOST_ROUTES ? [`and ${routes.length - MOST_ROUTES} more`] : [];
  const reach = [
    `reaches ${counted(routes.length, "route")}:`,
    ...[...routes.slice(0, MOST_ROUTES), ...more].map((route) => `  ${route}`),
  ];
  const isShared = routes.length > 1 || changes[0]?.component !== undefined;
  return [
    heading,
    ...[...changes.flatMap(linesOf), ...(isShared ? reach : [])].map((line) => `  ${line}`),
    "",
  ];
}

/** The lines that a person reads. */
export function asText(changes: readonly Change[]): string[] {
  const sections = new Map<string, Change[]>();
  for (const change of breaksFirst(changes)) {
    const [use] = change.uses ?? [];
    const place = use && (use.place === "route" ? use.route : `${use.route}, ${use.place}`);
    const heading = change.component === undefined ? (place ?? "") : `Component ${change.component}`;
    addTo(sections, heading, change);
  }
  const breaks = breaksIn(changes).length;
  const summary = {
    compatible: "Compatible",
    unknown: `Unknown: no break was found, and ${counted(changes.length, "change")} could not be decided`,
    breaking: `Breaking: ${counted(breaks, "break")}${changes.length > breaks ? `, and ${changes.length - breaks} undecided` : ""}`,
  };
  const body = [...sections].flatMap(([heading, all]) =>
    heading ? sectionOf(heading, all) : all.flatMap(linesOf),
  );
  return [...body, summary[verdictOn(changes)]];
}
