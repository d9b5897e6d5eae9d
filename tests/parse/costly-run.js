// node --max-old-space-size=256 tests/parse/costly-run.js [WAY [CASE [SCALE]]]
//
// Checks the answers to the costly data, and prints a line of JSON for each: its time, with every form of its error.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { fieldErrors, s } from "okshape";
import { ndjson } from "okshape/live";
import { fixed, growing } from "./costly-data.js";

/** No error may be larger than this in any form, whatever the input. */
const LARGEST_ERROR = 1_000_000;

const same = (schema) => schema;
const later = (schema) => schema.refine(async () => true);

const WAYS = {
  cold: { finish: same, parse: (schema, input) => schema.parse(input) },
  // A recursion is interpreted at first, so only a later parse is sure to run generated code.
  hot: { finish: same, warmUps: 3, parse: (schema, input) => schema.toValidator().safeParse(input) },
  async: { finish: later, parse: (schema, input) => later(schema).parseAsync(input) },
};

/** This way runs only when it is named, and needs Node's `--conditions=okshape-compile`. */
const AHEAD = { finish: same, prepare: compileAhead, parse: (schema, input) => schema.parse(input) };

async function compileAhead(schema) {
  const folder = new URL("../../dist/traced/", import.meta.url);
  const { writeModule, tracing } = await import(new URL("library.js", folder));
  const table = JSON.parse(readFileSync(new URL("table.json", folder), "utf8"));
  const { text } = writeModule({ schema }, "./source.js", { ...table, ...tracing() });
  // The few with callbacks, or with a lazy that has no end, need their source.
  if (text.includes('"./source.js"')) return schema;
  console.log(JSON.stringify({ isCompiled: true }));
  return (await import(`data:text/javascript,${encodeURIComponent(text)}`)).schema;
}

function checkError(error, code) {
  assert.equal(error?.issues[0].code, code);
  if (!error) return;
  for (const form of [error.message, error.stack, fieldErrors(error), error.issues])
    assert.ok(JSON.stringify(form).length < LARGEST_ERROR, "The error is too large");
  assert.ok(error.message.split("\n")[0].length < 1000);
}

async function answer(make, { finish, parse, prepare = same, warmUps = 0 }, size) {
  const [source, input, code] = make(size, finish);
  const schema = await prepare(source);
  for (let round = 0; round < warmUps; round++) parse(schema, input);
  const start = performance.now();
  checkError((await parse(schema, input)).error, code);
  return performance.now() - start;
}

async function readBadLines({ finish }, size) {
  const lines = new Blob(["x\n".repeat(size(500_000))]).stream();
  const start = performance.now();
  let refused = 0;
  for await (const { ok } of lines.pipeThrough(ndjson(finish(s.object({}))))) if (!ok) refused++;
  assert.equal(refused, size(500_000));
  return performance.now() - start;
}

const LINES = "JSON Lines that are all bad";
const cases = { ...growing, [LINES]: undefined, ...fixed };
const [onlyWay, onlyCase, scale = 1] = process.argv.slice(2);
const size = (count) => Math.round(count * scale);

if (onlyWay === "--list") {
  console.log(JSON.stringify(Object.keys(cases).map((name) => ({ name, grows: !(name in fixed) }))));
} else {
  for (const way of onlyWay ? [onlyWay] : Object.keys(WAYS)) {
    for (const name of onlyCase ? [onlyCase] : Object.keys(cases)) {
      console.log(JSON.stringify({ way, name }));
      const how = way === "ahead" ? AHEAD : WAYS[way];
      const run = name === LINES ? readBadLines(how, size) : answer(cases[name], how, size);
      console.log(JSON.stringify({ milliseconds: await run }));
    }
  }
}
