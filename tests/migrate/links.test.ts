// What is tied to a schema moves with it, or stays with it. `Z` stands for `z` before, and for `s` once it has moved.

import { expect, test } from "bun:test";
import { migrated } from "./support.ts";

/** Each of these has a place, `HERE`, that is tied to its `Z.string()`. */
const TIES = {
  "a returned value": "function make() { return Z.string(); }\nexport const a = () => make().HERE;",
  "a field that is taken apart":
    "const all = { id: Z.string() };\nconst { id: one } = all;\nexport const a = () => one.HERE;",
  "a loop": "export function a() { for (const one of [Z.string()]) one.HERE; }",
  "a branch": "export const a = (flag: boolean) => (flag ? Z.string() : undefined)?.HERE;",
  "an inherited field":
    "class Base { id = Z.string(); }\nclass Child extends Base { override id = Z.string(); }\nexport const a = (base: Base) => base.id.HERE;",
  "an assignment": "let id = Z.string();\nid = Z.string();\nexport const a = () => id.HERE;",
  "a namespace": "namespace Ids { export const id = Z.string(); }\nexport const a = () => Ids.id.HERE;",
  "JavaScript's own function":
    "export const a = () => Object.values({ id: Z.string() }).map((one) => one.HERE);",
};

/** Each of these has two schemas, of which one stays and the other is free to move. */
const NEIGHBOURS = {
  "one list of variables": "const a = z.string(), b = Z.date();\nexport const c = a._def;",
  "one class": "export class A { a = z.string(); b = Z.date(); c() { return this.a._def; } }",
  "one namespace":
    "export namespace A { const a = z.string(); export const b = Z.date(); export const c = a._def; }",
  "one case": "export function a(n: 1) { switch (n) { case 1: z.string()._def; Z.date(); } }",
  "a declaration that a type error leads to": `
    declare function keyOf<T extends { "~standard": { validate(value: unknown): unknown } }>(schema: T): keyof T;
    const a = z.string(), b = Z.date();
    const keys = [keyOf(a), keyOf(b)] as const;
    export const key: (typeof keys)[0] = "_zod";`,
  "a condition":
    "const a = z.string().optional() as z.ZodType | null;\nexport const b = a ? Z.date() : null, c = a?._def;",
};

const [ZOD, OURS] = ['import { z } from "zod";\n', 'import { s } from "okshape";\n'];
const spelt = (code, name, use = "") => code.replaceAll("Z.", `${name}.`).replace("HERE", use);

const ROWS = [
  ...Object.entries(TIES).flatMap(([name, code]) => [
    [`${name} moves`, ZOD + spelt(code, "z", "parse(1)"), OURS + spelt(code, "s", "parseOrThrow(1)")],
    [`${name} stays`, ZOD + spelt(code, "z", "_def"), ZOD + spelt(code, "z", "_def")],
  ]),
  ...Object.entries(NEIGHBOURS).map(([name, code]) => [
    `${name} ties nothing`,
    ZOD + spelt(code, "z"),
    ZOD + OURS + spelt(code, "s"),
  ]),
  ...[
    ["tight braces", 'import {z} from "zod"\n', 'import {s} from "okshape"\n'],
    ["an import that is there", ZOD + OURS, OURS],
    [
      "a default beside names",
      'import z, { ZodError } from "zod";\n',
      `import { ZodError } from "zod";\n${OURS}`,
    ],
    [
      "a name beside another",
      'import { z, ZodError } from "zod";\n',
      `import { ZodError } from "zod";\n${OURS}`,
    ],
  ].map(([name, before, after]) => [name, `${before}z.date();`, `${after}s.date();`]),
  [
    "two names that are taken",
    `${ZOD}export const a = (s: 1, okshape: 1) => z.date();`,
    'import { s as okshape2 } from "okshape";\nexport const a = (s: 1, okshape: 1) => okshape2.date();',
  ],
  ...["z.string({ ...{} })", "z.iso.time({ precision: -1 })"].map((code) => [
    `${code} stays`,
    ZOD + code,
    ZOD + code,
  ]),
];

const project = migrated(Object.fromEntries(ROWS.map(([, before], index) => [`${index}.ts`, before])));

test.each(ROWS.map(([name, , after], index) => [name, after, index]))("%s", (_name, after, index) => {
  expect(project.textOf(`${index}.ts`)).toBe(after);
});
