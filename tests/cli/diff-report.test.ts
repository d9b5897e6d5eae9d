import { expect, test } from "bun:test";
import { asJSON, asText } from "../../src/cli/diff/report.ts";

const doubt = { verdict: "unknown", io: "input", path: [], reason: "Doubt" };
const broken = (more) => ({ ...doubt, verdict: "breaking", reason: "Break", example: 1, ...more });
const usesIn = (count) =>
  Array.from({ length: count }, (_, index) => ({ route: `GET /${index}`, place: "body", path: [] }));

test.each([
  [[], ["Compatible"]],
  [[doubt], ["unknown: Doubt", "Unknown: no break was found, and 1 change could not be decided"]],
  [
    [doubt, broken({ path: ["a", 0] })],
    ["breaking: a.0: Break", "  example: 1", "unknown: Doubt", "Breaking: 1 break, and 1 undecided"],
  ],
  [[broken({ input: 1 })], ["breaking: Break", "  example: 1", "Breaking: 1 break"]],
  [[broken({ input: 1n })], ["breaking: Break", "  example: 1", "  from the input: 1n", "Breaking: 1 break"]],
  [
    [broken({ uses: usesIn(1) }), broken({ uses: usesIn(1), example: 2 })],
    [
      "GET /0, body",
      ...[1, 2].flatMap((example) => ["  breaking: Break", `    example: ${example}`]),
      "",
      "Breaking: 2 breaks",
    ],
  ],
])("the text of a report: %#", (changes, lines) => {
  expect(asText(changes)).toEqual(lines);
});

test("up to five routes are named, and a lone one only under a component", () => {
  const reachOf = (count, component?) =>
    asText([{ ...doubt, component, uses: usesIn(count) }])
      .slice(2, -2)
      .map((line) => line.trim())
      .join(" ");
  const five = "GET /0 GET /1 GET /2 GET /3 GET /4";
  expect([reachOf(1), reachOf(1, "User"), reachOf(2), reachOf(5), reachOf(6)]).toEqual([
    "",
    "reaches 1 route: GET /0",
    "reaches 2 routes: GET /0 GET /1",
    `reaches 5 routes: ${five}`,
    `reaches 6 routes: ${five} and 1 more`,
  ]);
});

const long = "x".repeat(159);

test.each([
  [long.slice(1), [], `"${long.slice(1)}"`],
  [long, [], `"${long}…`],
  [long, ["a"], `"${long}…`],
  [{ a: 1, long }, ["a"], '{"a":1,…}'],
  [{ a: { b: 1, long } }, ["a", "b"], '{"a":{"b":1,…}}'],
  [{ long }, ["absent"], "{…}"],
  [{ long, last: 1 }, ["*"], '{"last":1,…}'],
  [[1, long], ["*"], "[1,…]"],
  [[long, 2], [1], "[2,…]"],
])("a long example is cut down to its path: %#", (example, path, shown) => {
  expect(asText([broken({ example, path })])[1]).toBe(`  example: ${shown}`);
});

test("JSON has the breaks first, and text for a value that it cannot hold", () => {
  const { example: _, ...rest } = broken({});
  expect(JSON.parse(asJSON([doubt, broken({ example: Number.NaN, input: 1n })]).join(""))).toEqual({
    verdict: "breaking",
    findings: [{ ...rest, exampleText: "NaN", inputText: "1n" }, doubt],
  });
});
