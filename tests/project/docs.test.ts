import { beforeAll, expect, test } from "bun:test";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { compilers, root, tsc } from "../support/typescript.ts";

const pages = ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)].filter((page) =>
  page.endsWith(".md"),
);
const textOf = (page) => readFileSync(join(root, page), "utf8");

// The examples of this page need frameworks, so the integration tests run them.
const examples = pages
  .filter((page) => page !== "docs/integrations.md")
  .flatMap((page) =>
    [...textOf(page).matchAll(/^```ts\n(.*?)^```/gms)].map(([, code], index) => [
      `${page.replace(/\W/g, "-")}-${index + 1}`,
      code,
    ]),
  );

// Inside the project, "okshape" resolves to the built package.
const folder = join(root, ".scratch/docs");
const withAssertions = (code) =>
  code.replace(/^( *)(\S.*); \/\/ => (.*)$/gm, "$1globalThis.expectEqual($2, $3);");

beforeAll(() => {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  for (const [name, code] of examples) {
    writeFileSync(join(folder, `${name}.ts`), `${code}\nexport {};\n`);
    writeFileSync(join(folder, `${name}.run.mts`), withAssertions(code));
  }
  const compilerOptions = {
    strict: true,
    noEmit: true,
    target: "ES2022",
    module: "NodeNext",
    types: ["node"],
    skipLibCheck: true,
  };
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify({ compilerOptions, include: ["*.ts"] }));
  globalThis.expectEqual = (actual, expected) => expect(actual).toEqual(expected);
});

test.each(Object.entries(compilers))(
  "every example compiles on TypeScript %s",
  (_version, compiler) => {
    expect(examples.length).toBeGreaterThan(10);
    expect(tsc(compiler, "-p", folder)).toEqual({ status: 0, printed: "" });
  },
  120_000,
);

test.each(examples.map(([name]) => name))(
  "the example %s runs as it says",
  (name) => import(join(folder, `${name}.run.mts`)),
);

test.each(pages)("the links of %s lead somewhere", (page) => {
  const links = [
    ...textOf(page)
      .replace(/```.*?```|`.*?`/gs, "")
      .matchAll(/\]\((?!https:)([^)#]*)(?:#([^)]*))?\)/g),
  ];
  const isBroken = ([, file, anchor]) => {
    const target = file ? join(dirname(page), file) : page;
    if (!existsSync(join(root, target))) return true;
    const headings =
      anchor &&
      [...textOf(target).matchAll(/^#+ (.*)/gm)].map(([, heading]) =>
        heading
          .toLowerCase()
          .replace(/[^\w -]/g, "")
          .replaceAll(" ", "-"),
      );
    return anchor && !headings.includes(anchor);
  };
  expect(links.filter(isBroken).map(([link]) => link)).toEqual([]);
});
