import { describe, expect, test } from "bun:test";
import { spawnSync } from "node:child_process";
import {
  chmodSync,
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { commandIn, folderWith, refusal } from "../cli/support.ts";
import { root } from "../support/typescript.ts";
import { TSCONFIG } from "./support.ts";

const SLOW = 60_000;
const BEFORE =
  'import { z } from "zod";\n// Größe\nexport const a = z.ksuid();\nexport const b = z.email();\n';
const AFTER =
  'import { z } from "zod";\nimport { s } from "okshape";\n// Größe\nexport const a = z.ksuid();\nexport const b = s.email();\n';

/** How editors save a text. */
const FORMS = {
  "plain.ts": (text) => Buffer.from(text),
  "crlf.ts": (text) => Buffer.from(text.replaceAll("\n", "\r\n")),
  "bom.ts": (text) => Buffer.from(`\uFEFF${text}`),
  "latin-1.ts": (text) => Buffer.from(text, "latin1"),
  "utf-16le.ts": (text) => Buffer.from(`\uFEFF${text}`, "utf16le"),
  "utf-16be.ts": (text) => Buffer.from(`\uFEFF${text}`, "utf16le").swap16(),
};

describe("on a project", () => {
  const forms = Object.entries(FORMS);
  const folder = folderWith({
    "tsconfig.json": TSCONFIG,
    ...Object.fromEntries(forms.map(([name, save]) => [`src/${name}`, save(BEFORE)])),
  });
  const okshape = commandIn(folder);
  const bytesOf = (name) => readFileSync(join(folder, "src", name));
  const linesOf = (out) => out.filter((line) => line.startsWith("src/crlf.ts"));

  test(
    "--dry-run lists lines as they are now, and writes nothing",
    () => {
      const { status, out, err } = okshape("migrate src --dry-run");
      expect(linesOf(out)).toEqual([
        "src/crlf.ts would change",
        expect.stringMatching(/^src\/crlf.ts:4 \[email\] /),
        "src/crlf.ts:3 [stays-zod] okshape has no z.ksuid",
      ]);
      expect([status, err[0]]).toEqual([
        1,
        "6 files would change. Listed: 6 places left as Zod, and 6 differences in behaviour.",
      ]);
      expect(err).toContainEqual(expect.stringMatching(/^Everywhere \[empty-object\] /));
      expect(bytesOf("plain.ts").toString()).toBe(BEFORE);
    },
    SLOW,
  );

  test(
    "each file keeps its encoding, line endings and mode",
    () => {
      chmodSync(join(folder, "src/plain.ts"), 0o755);
      const { out } = okshape("migrate src");
      expect(linesOf(out).map((line) => line.split(" ")[0])).toEqual(["src/crlf.ts:5", "src/crlf.ts:4"]);
      for (const [name, save] of forms) expect(bytesOf(name), name).toEqual(save(AFTER));
      expect(statSync(join(folder, "src/plain.ts")).mode & 0o777).toBe(0o755);
      expect(readdirSync(join(folder, "src"))).toHaveLength(forms.length);
    },
    SLOW,
  );

  test.each([
    ["migrate", "Name a folder or a file"],
    ["migrate nowhere", "Cannot read nowhere: no such file"],
    ["migrate tsconfig.json", "it holds no TypeScript or JavaScript"],
  ])("%s is refused", (args, message) => expect(okshape(args)).toEqual(refusal(message)));
});

test(
  "one cause is told once, with the other lines that it keeps",
  () => {
    const text =
      'import { z } from "zod";\nconst a = z.date();\nconst b = z.date();\nconst c = z.date();\nz.function({ input: [a, b, c] });';
    const { out } = commandIn(folderWith({ "tsconfig.json": TSCONFIG, "a.ts": text }))("migrate a.ts");
    expect(out).toEqual([
      "a.ts:2 [stays-zod] Because of a.ts:5: okshape has no z.function (also lines 3, 4, 5)",
    ]);
  },
  SLOW,
);

test(
  "it says what to install",
  () => {
    // Outside this project, neither ts-morph nor Zod can be found.
    const folder = mkdtempSync(join(tmpdir(), "okshape-"));
    try {
      mkdirSync(join(folder, "src"));
      writeFileSync(join(folder, "src/a.ts"), BEFORE);
      expect(commandIn(folder)("migrate src")).toEqual(refusal("Install the project's dependencies first"));
      for (const part of ["dist", "package.json"])
        cpSync(join(root, part), join(folder, "okshape", part), { recursive: true });
      const { status, stderr } = spawnSync("node", ["okshape/dist/cli/index.js", "migrate", "src"], {
        cwd: folder,
      });
      expect([status, `${stderr}`]).toEqual([
        2,
        "okshape: migrate needs ts-morph. Add it with: npm install --save-dev ts-morph\n",
      ]);
    } finally {
      rmSync(folder, { recursive: true });
    }
  },
  SLOW,
);
