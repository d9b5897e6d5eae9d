import { expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import ts from "typescript-5";
import { version } from "../../package.json";
import { readArguments } from "../../src/cli/arguments.ts";
import * as commands from "../../src/cli/commands.ts";
import { reasonOf } from "../../src/cli/errors.ts";
import { StatusLine } from "../../src/cli/status-line.ts";
import { printable } from "../../src/cli/terminal.ts";
import { root } from "../support/typescript.ts";
import { commandIn, folderWith, refusal } from "./support.ts";

const COMMANDS = { ...commands };
const okshape = commandIn(folderWith({}));

test.each(["--help", "-h", "help"])("%s lists every command", (flag) => {
  const { status, out, err } = okshape(flag);
  expect({ status, err }).toEqual({ status: 0, err: [] });
  for (const { summary } of Object.values(COMMANDS)) expect(out.join("\n")).toContain(summary);
});

test.each(Object.keys(COMMANDS))("%s has a help of its own, with every option", (name) => {
  const help = okshape([name, "--unknown", "--help"]);
  expect(help.status).toBe(0);
  expect(help.out[0]).toStartWith(`Usage: okshape ${name} `);
  for (const option in COMMANDS[name].options) expect(help.out.join("\n")).toContain(`  --${option} `);
  expect(okshape(["help", name])).toEqual(help);
});

test.each(Object.keys(COMMANDS))("%s could be deleted with its folder and one line", (name) => {
  const source = join(root, "src");
  const isInside = (file) => file.startsWith(`cli/${name}/`);
  const importsOf = (file) => ts.preProcessFile(readFileSync(join(source, file), "utf8")).importedFiles;
  const importers = [...new Bun.Glob("cli/**/*.ts").scanSync(source)]
    .filter((file) => !isInside(file))
    .flatMap((file) =>
      importsOf(file).flatMap(({ fileName }) => (isInside(join(dirname(file), fileName)) ? file : [])),
    );
  expect(importers).toEqual(["cli/commands.ts"]);
});

test("--version is the package's", () => {
  expect(okshape("--version")).toEqual({ status: 0, out: [version], err: [] });
});

test.each([
  [[], `okshape: Name a command: ${Object.keys(COMMANDS).sort().join(", ")}.`],
  [["chekc"], 'okshape: Unknown command "chekc". See okshape --help'],
  [["constructor"], 'Unknown command "constructor"'],
  [["help", "chekc"], 'Unknown command "chekc"'],
  [["\x1b[2J"], 'Unknown command "\\u001b[2J"'],
  [["--lines", "check"], "Unknown option --lines"],
  [["check"], "okshape: Name a schema, and the files to check. See okshape check --help"],
  [["check", "a.json"], "Name the files to check"],
  [["check", "-", "a.json"], "The schema comes first"],
  [["check", "a.json", "-", "-"], "only once"],
  [["check", "a.json", ""], "An argument is empty"],
  [["check", "a.json", "b.json", "--line"], "Unknown option --line"],
  [["check", "a.json", "b.json", "-x"], "Unknown option -x"],
  [["check", "a.json", "b.json", "--lines=no"], "--lines takes no value"],
  [["check", "--", "--help", "b.json"], "Cannot read --help: no such file"],
])("the mistake %j gets one line and exit code 2", (args, text) => {
  expect(okshape(args)).toEqual(refusal(text));
});

test("an option with a value needs exactly one", () => {
  const read = (line) => readArguments(line.split(" "), { out: { value: "FILE" }, check: {} });
  expect(read("a --out b --check -- --c")).toEqual({
    positionals: ["a", "--c"],
    values: new Map([["out", "b"]]),
    switches: new Set(["check"]),
  });
  expect(read("--out=-b").values.get("out")).toBe("-b");
  for (const line of ["--out", "--out=", "--out --check"])
    expect(() => read(line)).toThrow("--out needs a value, as in --out FILE");
  expect(() => read("--out a --out b")).toThrow("--out is given twice");
});

test("printable escapes what a terminal would obey, and keeps other text", () => {
  expect(printable("\0\t\n\r\x1b\x7f\x9b\u061c\u200f\u202e\u2066\u2028\ud800")).toBe(
    String.raw`\u0000\u0009\u000a\u000d\u001b\u007f\u009b\u061c\u200f\u202e\u2066\u2028\ud800`,
  );
  expect(printable("C:\\données\\名前 👩‍💻 שלום")).toBe("C:\\données\\名前 👩‍💻 שלום");
});

test("anything that is thrown has a reason of one line", () => {
  const thrown = [
    new Error("a\r\n  b\n"),
    "text",
    null,
    undefined,
    Symbol("s"),
    Object.create(null),
    new Error(),
  ];
  expect(thrown.map(reasonOf)).toEqual([
    "a b",
    "text",
    "null",
    "undefined",
    "Symbol(s)",
    "an object that is no Error was thrown",
    "an error with no message was thrown",
  ]);
});

test("a status line fits a terminal, and writes nothing elsewhere", () => {
  const writtenTo = (isTTY, term) => {
    const written = [];
    const status = new StatusLine({ isTTY, columns: 6, write: (text) => written.push(text) }, term);
    status.show(() => "Checking");
    status.erase();
    status.erase();
    return written;
  };
  expect(writtenTo(true, "xterm")).toEqual(["\r\x1b[KCheck", "\r\x1b[K"]);
  expect(writtenTo(true, "dumb")).toEqual([]);
  expect(writtenTo(undefined, "xterm")).toEqual([]);
});
