import { expect, test } from "bun:test";
import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import ts from "typescript-5";
import { root } from "../support/typescript.ts";

test("a hover on Infer shows a plain object type", () => {
  const file = join(root, ".scratch/hover.ts");
  mkdirSync(join(root, ".scratch"), { recursive: true });
  writeFileSync(
    file,
    `import { type Infer, s } from "okshape";
     const User = s.object({ id: s.int(), tags: s.array(s.object({ name: s.string() })) }).omit("id").extend({ age: s.int().optional() });
     type User = Infer<typeof User>;`,
  );
  const program = ts.createProgram([file], { strict: true, module: ts.ModuleKind.NodeNext, types: [] });
  const checker = program.getTypeChecker();
  const type = checker.getTypeAtLocation(program.getSourceFile(file).statements.at(-1));
  expect(checker.typeToString(type, undefined, ts.TypeFormatFlags.InTypeAlias)).toBe(
    "{ tags: { name: string; }[]; age?: number | undefined; }",
  );
}, 60_000);
