import { describe, expect, test } from "bun:test";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { problemsInJSON, problemsInLines } from "../../src/cli/check/problems.ts";
import { textSchemaFor } from "../../src/cli/check/text-schema.ts";
import { s } from "../../src/index.ts";
import { commandIn, folderWith, program, runtimes } from "./support.ts";

const json = '{\n  "age": "4",\n  "name": 7\n}\n';
const inJSON = ["2:10 age: Expected number, received string", "3:11 name: Expected string, received number"];
const lines = '{"name":"Zoë","age":1}\n\n  {"name":"Zoë","age":"4"}\n{"name":"a",}\n{"age":1}';
const inLines = [
  "3:23 age: Expected number, received string",
  "4:13 Must be valid JSON: trailing comma",
  "5:1 name: Required",
];
const within = (file, problems) => problems.map((problem) => `${file}:${problem}`);

const savings = {
  crlf: (text) => text.replaceAll("\n", "\r\n"),
  cr: (text) => text.replaceAll("\n", "\r"),
  bom: (text) => `\ufeff${text}`,
  utf16le: (text) => Buffer.from(`\ufeff${text}`, "utf16le"),
  utf16be: (text) => Buffer.from(`\ufeff${text}`, "utf16le").swap16(),
};
const saved = Object.entries(savings).flatMap(([name, save]) => [
  [`${name}.json`, save(json), inJSON],
  [`${name}.NDJSON`, save(lines), inLines],
]);

const folder = folderWith({
  ...Object.fromEntries(saved),
  "schemas.js": String.raw`
    import { s } from "okshape";
    import { json, jsonText } from "okshape/wire";
    export const User = s.object({ name: s.string(), age: s.int() });
    export const Slow = s.object({ n: s.int().refine(async (n) => n > 0, "Too small") });
    export const Throwing = s.object({ n: s.int().refine((n) => { if (n === 0) throw new Error("Zero"); return n > 0; }, "Too small") });
    export const Json = json(User);
    export const Text = jsonText(User, { duplicateKeys: "refuse" }).refine(({ age }) => age > 1, "Too young");
    export const Wrapped = jsonText(User).transform(({ name }) => name).optional();
    export const Dated = s.object({ at: s.date() });
    export const Loud = s.record(s.string(), s.int().refine(() => false, "\x1b]0;title\x07"));
    export const Names = s.array(s.string());`,
  "good.json": { name: "Ada", age: 1 },
  "bad.json": json,
  "bad.jsonl": lines,
  "bad.log": lines,
  "empty.json": "",
  "empty.jsonl": "",
  "indented.jsonl": "{\n}",
  "latin.json": Buffer.from('{"name":"Zoë","age":1}', "latin1"),
  "latin.jsonl": Buffer.from('{"name":"Zoë","age":1}\n{"age":1}', "latin1"),
  "twice.json": '{"name":"a","age":2,"age":2}',
  "numbers.jsonl": '{"n":-1}\n{"n":0}\n{"n":1}',
  "many.json": Array(1500).fill(0),
  "many.jsonl": "{}\n".repeat(100_000),
  "\x1b[2J\n.json": '{"\x9b\u202e":1}',
});

describe.each(Object.entries(runtimes))("on %s", (_name, runtime) => {
  const okshape = commandIn(folder, runtime);
  const check = (line, input) => okshape(`check schemas.js#${line}`, input);

  test("valid files print nothing", () => {
    expect(check("User good.json empty.jsonl")).toEqual({ status: 0, out: [], err: [] });
    expect(check("Dated -", '{"at":"2026-01-02T03:04:05Z"}').status).toBe(0);
  });

  test("issues come in the order of the files, and of their text", () => {
    const out = [...within("bad.jsonl", inLines), ...within("bad.json", inJSON)];
    expect(check("User bad.jsonl good.json bad.json")).toEqual({ status: 1, out, err: [] });
  });

  test("it goes on after a file that it cannot read, and exits with 2", () => {
    expect(check("User absent.json . bad.json")).toEqual({
      status: 2,
      out: within("bad.json", inJSON),
      err: [
        "okshape: Cannot check absent.json: no such file or directory",
        "okshape: Cannot check .: it is a folder",
      ],
    });
  });

  test("- is standard input, and --lines makes any file JSON Lines", () => {
    expect(check("User -", json).out).toEqual(within("<stdin>", inJSON));
    expect(check("User --lines - bad.log", lines).out).toEqual([
      ...within("<stdin>", inLines),
      ...within("bad.log", inLines),
    ]);
  });

  test("line endings and byte order marks change nothing", () => {
    const { out } = check(`User ${saved.map(([name]) => name).join(" ")}`);
    expect(out).toEqual(saved.flatMap(([name, , problems]) => within(name, problems)));
  });

  test("a file of the wrong sort gets its cause", () => {
    expect(check("User empty.json bad.log indented.jsonl latin.json latin.jsonl").out).toEqual([
      "empty.json:1:1 Must be valid JSON: empty text",
      "bad.log:3:3 Must be valid JSON: several values. For JSON Lines, pass --lines",
      "indented.jsonl:1:2 Must be valid JSON: value on several lines",
      "indented.jsonl:2:1 Must be valid JSON: value on several lines",
      expect.stringMatching(/^latin.json:1:1 .*UTF-8/),
      expect.stringMatching(/^latin.jsonl:1:1 .*UTF-8/),
      "latin.jsonl:2:1 name: Required",
    ]);
  });

  test("async rules are awaited", () => {
    expect(check("Slow numbers.jsonl -", '{"n":0}').out).toEqual([
      "numbers.jsonl:1:6 n: Too small",
      "numbers.jsonl:2:6 n: Too small",
      "<stdin>:1:6 n: Too small",
    ]);
  });

  test("a rule that throws ends its file, and loses no earlier issue", () => {
    expect(check("Throwing numbers.jsonl -", '{"n":0}')).toEqual({
      status: 2,
      out: ["numbers.jsonl:1:6 n: Too small"],
      err: [
        "okshape: Cannot check numbers.jsonl: a rule of the schema threw at line 2: Zero",
        "okshape: Cannot check <stdin>: a rule of the schema threw: Zero",
      ],
    });
  });

  test("a wire gets positions, and keeps its options and rules", () => {
    for (const name of ["Json", "Text", "Wrapped"])
      expect(check(`${name} bad.json`).out).toEqual(within("bad.json", inJSON));
    expect(check("Text twice.json good.json").out).toEqual([
      expect.stringMatching(/^twice.json:1:27 age: /),
      "good.json:1:1 Too young",
    ]);
  });

  test("a list that was cut short says so", () => {
    const { out } = check("Names many.json");
    expect(out).toHaveLength(1001);
    expect(out.at(-1)).toBe("many.json:1:2000 There may be more issues");
  });

  test("no control character of a name, a key or a message is printed", () => {
    expect(check("Loud \x1b[2J\n.json").out).toEqual([
      String.raw`\u001b[2J\u000a.json:1:7 "\u009b\u202e": \u001b]0;title\u0007`,
    ]);
  });

  test.if(existsSync("/dev/full"))("output that cannot be written is exit code 2", () => {
    const line = '"$0" "$1" check schemas.js#User bad.json > /dev/full';
    const { status, stderr } = spawnSync("sh", ["-c", line, runtime, program], { cwd: folder });
    expect([status, `${stderr}`]).toEqual([2, "okshape: Cannot write the output: no space left on device\n"]);
  });

  test("it stops quietly when its reader goes", async () => {
    const child = spawn(runtime, [program, "check", "schemas.js#User", "many.jsonl", "absent.json"], {
      cwd: folder,
    });
    const complaints = child.stderr.toArray();
    await once(child.stdout, "data");
    child.stdout.destroy();
    expect((await once(child, "exit"))[0]).toBe(1);
    expect(await complaints).toEqual([]);
  });
});

describe("the readers", () => {
  const schema = textSchemaFor(s.object({ name: s.string() }));
  const spaces = Buffer.alloc(1024 * 1024, " ");

  test("JSON Lines are read only as fast as their problems are taken", async () => {
    let chunksRead = 0;
    async function* endless() {
      for (; ; chunksRead++) yield Buffer.from("{}\n".repeat(10_000));
    }
    const batches = problemsInLines(endless(), schema);
    for (let count = 0; count < 5; count++) expect((await batches.next()).value).toHaveLength(1000);
    expect(chunksRead).toBe(0);
  });

  test("a line that is too long is one problem", async () => {
    const batches = await Array.fromAsync(
      problemsInLines([...Array(17).fill(spaces), Buffer.from("\n{}")], schema),
    );
    expect(batches.flat()).toEqual([
      { line: 1, column: 1, message: "The line is over 16 MiB" },
      { line: 2, column: 1, message: "name: Required" },
    ]);
  });

  test("a JSON file that is too large is refused", async () => {
    await expect(problemsInJSON(Array(257).fill(spaces), schema).next()).rejects.toThrow("over 256 MiB");
  });
});
