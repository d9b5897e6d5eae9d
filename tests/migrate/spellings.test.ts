import { describe, expect, test } from "bun:test";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { DIFFERENCES, EVERYWHERE } from "../../src/cli/migrate/mapping/differences.ts";
import { root } from "../support/typescript.ts";
import { ZOD_3, ZOD_4 } from "./spellings.ts";
import { migrated } from "./support.ts";

const RELEASES = [
  ["zod", ZOD_4],
  ["zod-3", ZOD_3],
];
const lineOf = (code, index) => `export const case${index} = ${code};`;
const sourceOf = (from, cases) =>
  [
    `import { z } from "${from}";`,
    'const User = z.object({ id: z.string(), "e-mail": z.string() });',
    ...cases.map(([code], index) => lineOf(code, index)),
  ].join("\n");

const project = migrated(
  Object.fromEntries(RELEASES.map(([from, cases]) => [`${from}.ts`, sourceOf(from, cases)])),
);

describe.each(RELEASES)("from %s", (from, cases) => {
  const lines = project.textOf(`${from}.ts`).split("\n");
  const notes = project.notesOf(`${from}.ts`);

  test.each(cases.map(([code, becomes, ...topics], index) => [code, becomes, topics, index]))(
    "%s",
    (_code, becomes, topics, index) => {
      const line = lines.length - cases.length + index + 1;
      const here = notes.filter((note) => note.line === line);
      expect(lines[line - 1], here[0]?.text).toBe(lineOf(becomes, index));
      expect([...new Set(here.map(({ topic }) => topic))].sort()).toEqual(topics);
    },
  );

  test("what each case became can be built", async () => {
    const module = await import(join(project.folder, `${from}.ts`));
    expect(Object.keys(module)).toHaveLength(cases.length);
  });
});

test("the manual has a row for each difference", () => {
  const page = readFileSync(join(root, "docs/migration.md"), "utf8");
  expect(
    Object.keys({ ...DIFFERENCES, ...EVERYWHERE }).filter((topic) => !page.includes(`\n| \`${topic}\` |`)),
  ).toEqual([]);
});
