// What a new user does, in a project outside the checkout. An install from git builds the package, so each
// source is installed once, and every check of it is a subtest.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { examplesIn } from "../support/examples.ts";
import { bin, folderWith, node, nodeOf, root, run, tarball, typeCheck } from "../support/programs.ts";
import { nodeTypes, strict } from "./compiler-options.ts";

const sources = { "the tarball": tarball, "a git URL": `git+${pathToFileURL(root).href}` };

const bun = join(root, "node_modules/.bin/bun");

/** The shebang runs whichever Node is first on the path. */
const runtimes = {
  "Node 20": { launcher: ["npx", "--no", "--"], program: nodeOf("node-20"), loadsTypeScript: false },
  "Node 24": { launcher: ["npx", "--no", "--"], program: nodeOf("node"), loadsTypeScript: true },
  Bun: { launcher: [bun, "x", "--bun", "--no-install"], program: bun, loadsTypeScript: true },
};

const schemas = 'import { s } from "okshape";\nexport const User = s.object({ name: s.string() });\n';

const files = {
  "package.json": { type: "module" },
  "tsconfig.json": { compilerOptions: { ...strict, ...nodeTypes }, files: ["main.ts"] },
  "main.ts": examplesIn("README.md")[0],
  "schemas.js": schemas,
  "typed.ts": `${schemas}export type Name = string;\n`,
  "common.cts": schemas,
  "common/package.json": { type: "commonjs" },
  "common/schemas.ts": schemas,
  "common/required.js": 'const { s } = require("okshape");\nexports.User = s.object({ name: s.string() });\n',
  "user.json": { properties: { name: { $ref: "name.json" } } },
  "name.json": { type: "string" },
  "good.json": { name: "Ada" },
  "users.jsonl": '{"name":"Ada"}\n{"name":7}\n',
};

for (const [origin, source] of Object.entries(sources)) {
  test(`installed from ${origin}`, async (t) => {
    const folder = folderWith(t, files, tmpdir());
    run("npm", ["install", "--no-audit", source], folder);

    await t.test("the README's first example runs and type-checks", () => {
      typeCheck(folder);
      node(["main.ts"], folder);
    });

    await t.test("on Node 20, tsx loads TypeScript for the command, as ESM and as CommonJS", () => {
      const command = [bin("tsx"), "node_modules/okshape/dist/cli/index.js", "check"];
      for (const module of ["typed.ts", "common.cts", "common/schemas.ts"])
        assert.equal(run(nodeOf("node-20"), [...command, module, "good.json"], folder), "");
      for (const module of ["typed.ts", "common.cts", "common/schemas.ts"]) {
        const args = [...command.slice(0, 2), "compile", module, "--out", "tsx.mjs"];
        assert.equal(run(nodeOf("node-20"), args, folder), "Compiled 1 schema into tsx.mjs\n");
      }
    });

    for (const [runtime, { launcher, program, loadsTypeScript }] of Object.entries(runtimes)) {
      const okshape = (...args: string[]) => {
        const PATH = dirname(program) + delimiter + process.env.PATH;
        const env = { ...process.env, PATH, NODE_TEST_CONTEXT: undefined, npm_config_loglevel: "error" };
        const [first, ...rest] = [...launcher, "okshape", ...args];
        const { status, stdout, stderr } = spawnSync(first, rest, { cwd: folder, env, encoding: "utf8" });
        return { status, stdout, stderr };
      };

      await t.test(`okshape --help, on ${runtime}`, () => {
        const { status, stdout } = okshape("--help");
        assert.equal(status, 0);
        assert.match(stdout, /^Usage: okshape.*\n {2}check /s);
      });

      await t.test(`okshape compile, on ${runtime}`, () => {
        const module = loadsTypeScript ? "typed.ts" : "schemas.js";
        const wrote = { status: 0, stdout: "Compiled 1 schema into out.js\n", stderr: "" };
        assert.deepEqual(okshape("compile", module, "--out", "out.js"), wrote);
        const use = 'import("./out.js").then(({ User }) => console.log(User.parse({}).error.message))';
        assert.equal(run(program, ["-e", use], folder), "name: Required\n");
      });

      await t.test(`the command reads a CommonJS module, on ${runtime}`, () => {
        assert.equal(okshape("check", "common/required.js", "users.jsonl").status, 1);
        const wrote = { status: 0, stdout: "Compiled 1 schema into common/out.mjs\n", stderr: "" };
        assert.deepEqual(okshape("compile", "common/required.js", "--out", "common/out.mjs"), wrote);
        const use = 'console.log(require("./common/out.mjs").User.parse({}).error.message)';
        assert.equal(run(program, ["-e", use], folder), "name: Required\n");
      });

      await t.test(`okshape check, on ${runtime}`, () => {
        const found = {
          status: 1,
          stdout: "users.jsonl:2:9 name: Expected string, received number\n",
          stderr: "",
        };
        assert.deepEqual(okshape("check", "user.json", "good.json", "users.jsonl"), found);
        const typed = okshape("check", "typed.ts#User", "users.jsonl");
        if (loadsTypeScript) return assert.deepEqual(typed, found);
        assert.equal(typed.status, 2);
        assert.match(typed.stderr, /^okshape: Cannot load typed.ts: .*use Node 22.18 or later.*tsx.*\n$/);
        assert.deepEqual(okshape("check", "schemas.js#User", "users.jsonl"), found);
      });
    }
  });
}
