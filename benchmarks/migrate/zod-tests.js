// Migrates Zod's own tests, runs them against okshape, and sorts the failures by what the command listed.
// After `npm run build`: node benchmarks/migrate/zod-tests.js [4] [3]

import { spawnSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join, posix, relative } from "node:path";
import { copy, migrate, printTable, workspace } from "./workspace.js";

/** `tooSlow` has the files whose types take the compiler minutes. They are left out. */
const SUITES = {
  4: { zod: "zod@4.6.7", tests: "v4/classic/tests", tooSlow: ["deep-partial.test.ts"] },
  3: { zod: "zod@3.25.76", tests: "v3/tests" },
};

const compilerOptions = {
  strict: true,
  skipLibCheck: true,
  target: "ES2023",
  module: "Preserve",
  types: ["node"],
};

/** Each test, with its lines and whether it passed. A file that cannot load has none. */
function runTests(folder) {
  const flags = [
    "run",
    "tests",
    "--reporter=json",
    "--outputFile=results.json",
    "--includeTaskLocation",
    "--maxWorkers=1",
  ];
  spawnSync(process.execPath, ["node_modules/vitest/vitest.mjs", ...flags], {
    cwd: folder,
    env: { ...process.env, CI: "1" },
  });
  const { testResults } = JSON.parse(readFileSync(join(folder, "results.json")));
  return testResults.flatMap(({ name, assertionResults: tests }) => {
    const lines = readFileSync(name, "utf8").split("\n");
    return tests.map(({ fullName, status, location, failureMessages }, index) => {
      const start = location?.line ?? 1;
      const closing = `${/^\s*/.exec(lines[start - 1])[0]}})`;
      const end = lines.findIndex((line, at) => at >= start && line.startsWith(closing)) + 1 || lines.length;
      const file = relative(folder, name);
      return {
        id: `${file} ${index} ${fullName}`,
        file,
        start,
        end,
        lines,
        passed: status === "passed",
        message: failureMessages?.[0] ?? "",
      };
    });
  });
}

/** The differences that are listed in a test, or at a declaration outside the tests that it names. */
function topicsOf(test, notes) {
  const text = textOf(test);
  const isNamed = ({ line }) => {
    const head = test.lines.slice(0, line).findLast((each) => /^\w/.test(each)) ?? "";
    const name = /^(?:export )?(?:const|let|function) (\w+)/.exec(head)?.[1];
    return name !== undefined && new RegExp(`\\b${name}\\b`).test(text);
  };
  return notes
    .filter((note) => note.file === test.file && note.topic !== "stays-zod")
    .filter((note) => (note.line >= test.start && note.line <= test.end) || isNamed(note))
    .map(({ topic }) => topic);
}

/** How to tell that a test is about one of the differences that the command's summary names. */
const SIGNS = {
  proto: (text) => text.includes("__proto__"),
  definition: (text, message) => /SchemaDefinitionError/.test(message) || /^test\("wrong schema/.test(text),
  "error-form": (text) => /stack frame|inspect\(e/.test(text),
  "empty-object": (text, message) => /new (Date|Map|Set)\b/.test(text) && /Expected object/.test(message),
  wording: (_, message) =>
    /Snapshot .* mismatched|to throw error (including|matching)/.test(message) &&
    /ParseError|throw error/.test(message),
};

const textOf = ({ lines, start, end }) => lines.slice(start - 1, end).join("\n");

function measure(major, { zod, tests, tooSlow = [] }) {
  const folder = workspace(`zod-tests-${major}`, [zod, "vitest@3", "@types/node@22"]);
  copy(join(folder, "node_modules/zod/src", tests), join(folder, "tests"));
  for (const name of tooSlow) rmSync(join(folder, "tests", name));
  // The tests reach Zod's helpers by relative paths, which must now lead to its build.
  for (const file of readdirSync(join(folder, "tests")).map((name) => join(folder, "tests", name))) {
    const toBuild = (_, path) => `from "${posix.join("../node_modules/zod", tests, path)}"`;
    writeFileSync(file, readFileSync(file, "utf8").replace(/from "(\.\.\/.*)"/g, toBuild));
  }
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, include: ["tests"] }));
  const passing = new Set(runTests(folder).flatMap(({ id, passed }) => (passed ? id : [])));
  const { notes, everywhere } = migrate(folder, "tests");
  const after = runTests(folder).filter(({ id }) => passing.has(id));
  const failed = after.filter(({ passed }) => !passed);
  const unlisted = failed.filter((test) => topicsOf(test, notes).length === 0);
  const summaryOf = (test) => everywhere.filter((topic) => SIGNS[topic]?.(textOf(test), test.message));
  const others = unlisted.filter((test) => summaryOf(test).length === 0);
  const describe = (test) =>
    `${test.file}:${test.start} [${[...new Set(unlisted.includes(test) ? summaryOf(test) : topicsOf(test, notes))]}] ${test.message.split("\n")[0].slice(0, 200)}`;
  writeFileSync(join(folder, "failures.txt"), failed.map(describe).join("\n"));
  for (const test of others) console.error(describe(test));
  const usesZod = (test) => /\bz\s*\./.test(textOf(test));
  return {
    Zod: zod,
    "Pass on Zod": passing.size,
    "Pass, with no z left": after.filter((test) => test.passed && !usesZod(test)).length,
    "Pass, with some z left": after.filter((test) => test.passed && usesZod(test)).length,
    "Fail, with a difference listed": failed.length - unlisted.length,
    "Fail, under a line of the summary": unlisted.length - others.length,
    "Fail otherwise": others.length,
    "No longer load": passing.size - after.length,
  };
}

const majors = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(SUITES);
printTable(majors.map((major) => measure(major, SUITES[major])));
