import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { test } from "node:test";
import oniguruma from "vscode-oniguruma";
import textmate from "vscode-textmate";

const read = (path) => readFileSync(new URL(`../${path}`, import.meta.url), "utf8");
const [injection] = JSON.parse(read("package.json")).contributes.grammars;
const hosts = {
  "source.ts": "typescript",
  "source.tsx": "tsx",
  "source.js": "javascript",
  "source.js.jsx": "jsx",
};

await oniguruma.loadWASM(
  readFileSync(createRequire(import.meta.url).resolve("vscode-oniguruma/release/onig.wasm")),
);

const registryWith = (injections) =>
  new textmate.Registry({
    onigLib: Promise.resolve(oniguruma),
    getInjections: (scope) => (injection.injectTo.includes(scope) ? injections : []),
    loadGrammar: async (scope) =>
      JSON.parse(
        read(hosts[scope] ? `node_modules/tm-grammars/grammars/${hosts[scope]}.json` : injection.path),
      ),
  });
const [injected, untouched] = [registryWith([injection.scopeName]), registryWith([])];

/** Each line's tokens, as their text and scopes. */
async function tokenize(file, host = "source.ts", registry = injected) {
  const grammar = await registry.loadGrammar(host);
  let state = textmate.INITIAL;
  return file.split("\n").map((line) => {
    const { tokens, ruleStack } = grammar.tokenizeLine(line, state);
    state = ruleStack;
    return tokens.map(({ startIndex, endIndex, scopes }) => [line.slice(startIndex, endIndex), scopes]);
  });
}

const ROLES = {
  "support.type": "type",
  "constant.numeric": "number",
  "constant.language": "keyword",
  "variable.other.enummember": "literal",
  "variable.other.property": "field",
  "support.function": "method",
  "keyword.control": "control",
  "keyword.operator": "operator",
  "string.regexp": "regex",
  "string.unquoted": "message",
};

/** The shorthand's own tokens in a file, as `role‹text›`. */
async function colours(file, host) {
  const own = (await tokenize(file, host)).flat().filter(([, scopes]) => scopes.at(-1).endsWith(".okshape"));
  const roleOf = (scopes) => Object.entries(ROLES).find(([prefix]) => scopes.at(-1).startsWith(prefix))?.[1];
  return own.flatMap(([text, scopes]) => (roleOf(scopes) ? [`${roleOf(scopes)}‹${text}›`] : [])).join(" ");
}

for (const [value, expected] of [
  ['"string(3,20)[]?"', "type‹string› number‹3› number‹20› operator‹[]› operator‹?›"],
  ["'url.https|null'", "type‹url.https› operator‹|› keyword‹null›"],
  ["`record<slug, int!>`", "type‹record› type‹slug› type‹int› operator‹!›"],
  ['"email|sms"', "literal‹email› operator‹|› literal‹sms›"],
  ['"number|=date"', "type‹number› operator‹|› operator‹=› literal‹date›"],
  [String.raw`"string(/^\\d|[/)]-->$/i)?"`, String.raw`type‹string› regex‹/^\\d|[/)]-->$/i› operator‹?›`],
  ['"int-->Use int : 1"', "type‹int› operator‹-->› message‹Use int : 1›"],
  [
    '"when a.b=date && !c.$in(1,x) *? int --> One : bool --> a : b"',
    "control‹when› field‹a› field‹b› operator‹=› literal‹date› operator‹&&› operator‹!› field‹c› method‹$in› " +
      "number‹1› literal‹x› control‹*?› type‹int› operator‹-->› message‹ One› control‹:› type‹bool› operator‹-->› message‹ a : b›",
  ],
  ['{ "int?": [{ c: ["date"] }], // "int"\n d:\n "bool" }', "type‹date› type‹bool›"],
  ['s.object({ b: s.literal("int") }), ...other({ c: "int" }), d: x ? "int" : "int"', ""],
  ['s.array(Interface({ b: "int" }))', "type‹int›"],
]) {
  test(value, async () => {
    for (const host of injection.injectTo) {
      assert.equal(await colours(`const User = Interface({\n  a: ${value},\n});`, host), expected, host);
    }
  });
}

test("nothing outside an Interface call changes", async () => {
  const file = `// Interface({ a: "int" })\nconst a = 'Interface({ a: "int" })', b = { a: "int" };
    MyInterface({ a: "int" }); new Interface({ a: "int" });`;
  assert.deepEqual(await tokenize(file), await tokenize(file, "source.ts", untouched));
});

test("the code after a call is as it would be, even if the call is half typed", async () => {
  const after = 'const b = { a: "int" };';
  const [expected] = await tokenize(after, "source.ts", untouched);
  for (const value of [
    '"int"',
    '"when a.$in(("',
    '"when a=1 *? string(/["',
    '"int',
    "",
    '["int"',
    '{ b: "int"',
  ]) {
    for (const callee of ["Interface", "shorthand.Interface"]) {
      const lines = await tokenize(`const a = ${callee}({\n  a: ${value}\n}).strict();\n${after}`);
      assert.deepEqual(lines.at(-1), expected, value);
    }
  }
});
