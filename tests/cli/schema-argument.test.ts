import { describe, expect, test } from "bun:test";
import { join } from "node:path";
import { commandIn, folderWith, refusal, runtimes } from "./support.ts";

const module = (text) => `import { s } from "okshape";\n${text}`;
const waiting = (text) => `${text} await new Promise((done) => setTimeout(done, 4000));`;
const site = "https://schemas.invalid/v1";

const folder = folderWith({
  "data.json": '"text"',
  "many.js": module("export const Int = s.int(), Text = s.string(), limit = 3;"),
  "only.js": module("export const Int = s.int(), limit = 3;"),
  "default.js": module("export default s.int(); export const Text = s.string();"),
  "common.cjs": 'const { s } = require("okshape"); module.exports = { ...{ Int: s.int() } };',
  "C# and 100%/only.js": module("export const Int = s.int();"),
  "busy.js": module("setInterval(() => {}, 1000); export const Int = s.int();"),
  "none.js": "export const limit = 3;",
  "foreign.js":
    'export const Zod = { "~standard": { vendor: "zod" } }, Copy = { "~standard": { vendor: "okshape" } };',
  "throws.js": 'throw new Error("No \\x1b[31mdatabase\\nat all");',
  "broken.js": "export const = ;",
  "stuck.js": "await new Promise(() => {});",
  "quits.js": module("export const Text = s.string(); process.exit(0);"),
  "late.js": waiting('setTimeout(() => { throw new Error("Late"); });'),
  "rejects.js": waiting('Promise.reject(new Error("Unheard"));'),
  "rejects-text.js": waiting('Promise.reject("Plain text");'),
  "rejects-object.js": waiting("Promise.reject({ status: 500 });"),
  "int.json": { type: "integer" },
  "int.schema": { type: "integer" },
  "bom.json": Buffer.from('\ufeff{"type":"integer"}', "utf16le"),
  "C# and 100%/main.json": { $ref: "parts/a%20b.json#/$defs/Id" },
  "C# and 100%/parts/a b.json": { $defs: { Id: { $ref: "../../int.json" } } },
  "site/main.json": { $id: `${site}/main.json`, $ref: "parts/id.json" },
  "site/parts/id.json": { $id: `${site}/parts/id.json`, $ref: `${site}/int` },
  "site/int.json": { type: "integer" },
  "cycle.json": { type: "integer", items: { $ref: "cycle-back.json" } },
  "cycle-back.json": { items: { $ref: "cycle.json" } },
  "defs.json": { $defs: { Id: { $anchor: "id", type: "integer" } } },
  "api.json": { openapi: "3.0.3", components: { schemas: { Id: { type: "integer" } } } },
  "record.json": { name: "Ada" },
  "anything.json": {},
  "email.json": { format: "email" },
  "remote.json": { $ref: `${site}/absent.json` },
  "dangling.json": { $ref: "absent.json" },
  "faulty.json": { $ref: "negative.json" },
  "negative.json": { minLength: -1 },
  "comma.json": '{\n  "type": "integer",\n}',
  "null.json": "null",
  "int.yaml": "type: integer",
});

describe.each(Object.entries(runtimes))("on %s", (_name, runtime) => {
  const check = (...args) => commandIn(folder, runtime)(["check", ...args, "data.json"]);

  test.each([
    "many.js#Int",
    "only.js",
    "default.js",
    "default.js#default",
    "common.cjs",
    "common.cjs#Int",
    "busy.js",
    "int.json",
    "int.schema",
    "bom.json",
    "int.yaml",
    "C# and 100%/main.json",
    "site/main.json",
    "cycle.json",
    "defs.json#/$defs/Id",
    "defs.json#id",
    "api.json#/components/schemas/Id",
  ])("%s names the schema of an integer", (argument) => {
    const out = ["data.json:1:1 Expected number, received string"];
    expect(check(argument)).toEqual({ status: 1, out, err: [] });
  });

  test("a module's path may be absolute, and hold what a URL would escape", () => {
    expect(check(join(folder, "C# and 100%/only.js#Int"))).toEqual(check("only.js"));
  });

  test.each([
    ["many.js", "Name an export, as in many.js#Int. Its schemas are: Int, Text"],
    ["many.js#int", 'many.js has no export "int". Its schemas are: Int, Text'],
    ["many.js#limit", "many.js#limit is not a schema: its type is number"],
    ["none.js", "none.js exports no schema"],
    ["foreign.js#Zod", "is a schema of zod"],
    ["foreign.js#Copy", "another copy of okshape"],
    ["absent.ts#A", "Cannot load absent.ts: no such file or directory"],
    ["C:\\schemas\\absent.ts#A", "Cannot load C:\\schemas\\absent.ts: no such file or directory"],
    ["throws.js", "Cannot load throws.js: No \\u001b[31mdatabase at all"],
    ["broken.js", "Cannot load broken.js: "],
    ["stuck.js", "never settled"],
    ["quits.js", "ended the process before the command was done"],
    ["late.js", "Uncaught error: Late"],
    ["rejects.js", "Uncaught error: Unheard"],
    ["rejects-text.js", "Uncaught error: Plain text"],
    ["rejects-object.js", "Uncaught error: an object that is no Error was thrown"],
    ["absent.json", "Cannot read absent.json: no such file or directory"],
    ["site", "Cannot read site: it is a folder"],
    ["comma.json", "Cannot read comma.json: Must be valid JSON (line 3, column 1): trailing comma"],
    ["null.json", "Cannot use null.json: "],
    ["record.json", "any data would pass. Is it a JSON Schema?"],
    ["defs.json", "as in defs.json#/$defs/Name"],
    ["api.json", "as in api.json#/components/schemas/Name"],
    ["api.json#/components/schemas", "#/components/schemas has no rule, so any data would pass"],
    ["defs.json#/$defs/id", "leads nowhere"],
    ["remote.json", `It refers to ${site}/absent.json, and nothing is fetched`],
    ["dangling.json", "Cannot use dangling.json: Cannot read absent.json: no such file"],
    ["faulty.json", 'at "negative.json#/minLength"'],
  ])("%s is refused", (argument, text) => {
    expect(check(argument)).toEqual(refusal(text));
  });

  test("an empty schema passes anything, and formats are checked on request", () => {
    expect(check("anything.json").status).toBe(0);
    expect(check("email.json").status).toBe(0);
    expect(check("email.json", "--formats").out).toEqual([expect.stringContaining("email")]);
    expect(check("only.js", "--formats")).toEqual(refusal("--formats is for a JSON Schema file"));
  });
});
