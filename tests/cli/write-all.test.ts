import { expect, test } from "bun:test";
import { chmodSync, mkdirSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { writeAll } from "../../src/cli/write-all.ts";
import { folderWith } from "./support.ts";

const [written, refused, blocked] = [1, 2, 3].map(() => folderWith({ "a.ts": "old" }));
const writeIn = (folder, ...names) => writeAll(new Map(names.map((name) => [join(folder, name), "new"])));
const textOf = (folder, name) => readFileSync(join(folder, name), "utf8");

test("an old file keeps its mode, and a new one gets its folders", () => {
  chmodSync(join(written, "a.ts"), 0o755);
  writeIn(written, "a.ts", "deep/down/b.ts");
  expect([textOf(written, "a.ts"), textOf(written, "deep/down/b.ts")]).toEqual(["new", "new"]);
  expect(statSync(join(written, "a.ts")).mode & 0o777).toBe(0o755);
});

test("if one file cannot be written, it is named, and none is changed", () => {
  expect(() => writeIn(refused, "a.ts", "a.ts/b.ts")).toThrow(/a\.ts\/b\.ts: .*No file was changed$/);
  expect([textOf(refused, "a.ts"), readdirSync(refused)]).toEqual(["old", ["a.ts"]]);
});

test("if one cannot be moved in, the error counts those that were, and no draft is left", () => {
  mkdirSync(join(blocked, "b.ts"));
  expect(() => writeIn(blocked, "a.ts", "b.ts")).toThrow("b.ts: it is a folder. 1 of 2 files were changed");
  expect(readdirSync(blocked).sort()).toEqual(["a.ts", "b.ts"]);
});
