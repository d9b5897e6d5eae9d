import { afterAll, expect, test } from "bun:test";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { compilers, root, tsc } from "../support/typescript.ts";

const directory = mkdtempSync(join(tmpdir(), "okshape-shorthand-"));
afterAll(() => rmSync(directory, { recursive: true }));

// No two texts are the same, so that the checker cannot reuse its work.
const forms = [
  (index) => `string(1,${index + 1})[](,9)? --> Message ${index}`,
  (index) => `red${index}|green|blue|null`,
  (index) => `record<string, int(0,${index})|=auto>`,
  (index) => `string(/^[A-Z]{2}\\d{${index}}$/)`,
  (index) => `when field1=red1 && field0.$contains(a${index}) *? int(1,3) : ={"size":${index}}`,
];
const wide = Array.from({ length: 200 }, (_, index) => [`field${index}`, forms[index % forms.length](index)]);
const longUnion = Array.from({ length: 300 }, (_, index) => `code${index}`).join("|");

writeFileSync(
  join(directory, "main.ts"),
  `import { Interface } from ${JSON.stringify(join(root, "src/shorthand/index.ts"))};
Interface({ fine: "int",
  nested: { name: "strng" } });
const data = Interface(${JSON.stringify(Object.fromEntries(wide))}).parseOrThrow({});
export const last: number | { size: 199 } = data.field199;
export const code: \`code\${number}\` = Interface({ code: "${longUnion}" }).parseOrThrow({}).code;
`,
);
writeFileSync(
  join(directory, "tsconfig.json"),
  JSON.stringify({ extends: join(root, "tsconfig.json"), include: ["."] }),
);

for (const [version, compiler] of Object.entries(compilers)) {
  test(`TypeScript ${version} checks 200 fields, and reports a typo on its own field`, () => {
    const { printed } = tsc(compiler, "-p", directory, "--pretty", "false");
    expect(printed.trim().split("\n")).toEqual([
      expect.stringMatching(/main\.ts\(3,13\): error TS2322: .*Unknown type 'strng'/),
    ]);
  }, 60_000);
}
