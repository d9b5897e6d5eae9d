import { type } from "arktype";
import * as v from "valibot";
import { z } from "zod";
import {
  type Brand,
  type EnumSchema,
  type Infer,
  type Input,
  type JSONValue,
  type Output,
  preprocess,
  type Result,
  s,
} from "../../src/index.ts";
import { type JSONForm, json } from "../../src/wire/index.ts";
import { exact, sides } from "../support/exact.ts";

sides(s.email().max(80)).are<string>();
sides(s.int().min(0)).are<number>();
sides(s.nan()).are<number>();
sides(s.boolean()).are<boolean>();
sides(s.bigint().min(0n)).are<bigint>();
sides(s.bigint().fromString()).are<bigint, bigint | number | string>();
sides(s.date().min(new Date())).are<Date>();
sides(s.symbol()).are<symbol>();
sides(s.null()).are<null>();
sides(s.undefined()).are<undefined>();
sides(s.void()).are<void>();
sides(s.never()).are<never>();
sides(s.unknown()).are<unknown>();
sides(s.any()).are<ReturnType<typeof JSON.parse>>();
sides(s.json()).are<JSONValue>();
sides(s.file().maxSize(1)).are<File>();
sides(s.instanceof(URL)).are<URL>();
sides(s.custom<`#${string}`>((value) => value.startsWith("#"))).are<`#${string}`>();
sides(s.custom((value: unknown): value is number => value === 1)).are<number>();
sides(s.not(s.int())).are<unknown>();
sides(s.pattern((value) => (value ? s.int() : value === "" ? s.string() : s.invalid("No")))).are<
  number | string
>();
sides(s.pattern<number>(() => s.int())).are<number>();

enum Level {
  Low,
  High,
}
sides(s.literal("a")).are<"a">();
sides(s.enum(["a", "b"])).are<"a" | "b">();
sides(s.enum(["a", "b"]).exclude(["a"])).are<"b">();
sides(s.enum(Level)).are<Level.Low | Level.High>();
sides(s.fromDbEnum({ _meta: { enumValues: ["a", "b"] } })).are<"a" | "b">();

sides(s.coerce.number().min(1)).are<number, number | string | bigint>();
sides(s.coerce.date()).are<Date, Date | string | number>();

const Length = s.string().transform((text) => text.length);
sides(s.array(Length).min(1)).are<number[], string[]>();
sides(s.set(Length)).are<Set<number>, Set<string>>();
sides(s.map(s.int(), Length)).are<Map<number, number>, Map<number, string>>();
sides(s.record(Length)).are<Record<string, number>, Record<string, string>>();
sides(s.record(s.enum(["a", "b"]), s.int())).are<{ a?: number; b?: number }>();
sides(s.tuple([Length, s.int()])).are<[number, number], [string, number]>();
sides(s.tuple([s.int(), s.int().optional()])).are<[number, (number | undefined)?]>();
sides(s.tuple([s.int()]).rest(s.string())).are<[number, ...string[]]>();
sides(s.union([Length, s.null()])).are<number | null, string | null>();
sides(s.int().or(s.string())).are<number | string>();
sides(s.string().and(s.literal("a"))).are<"a">();

sides(s.int().optional()).are<number | undefined>();
sides(s.int().nullish()).are<number | null | undefined>();
sides(s.int().optional().default(1)).are<number, number | undefined>();
sides(s.int().catch(1)).are<number, unknown>();
sides(s.string().transform(async (text) => text.length)).are<number, string>();
sides(s.int().transform((n, context) => (n ? `${n}` : context.addIssue("No")))).are<string, number>();
sides(Length.pipe(s.literal(1))).are<1, string>();
sides(preprocess(String, s.string())).are<string, unknown>();
// @ts-expect-error A default has the output's type.
Length.default("");

const UserId = s.string().brand("UserId");
sides(UserId).are<string & Brand<"UserId">, string>();
sides(s.string().nullable().brand("A")).are<(string & Brand<"A">) | null, string | null>();
sides(s.string().brand<"UserId">()).are<Infer<typeof UserId>, string>();
// @ts-expect-error Only a parsed value has the brand.
"a" satisfies Infer<typeof UserId>;

sides(
  s.object({ tags: s.array(s.object({ at: s.date() })), pair: s.tuple([s.set(s.int())]) }).readonly(),
).are<
  { readonly tags: readonly { readonly at: Date }[]; readonly pair: readonly [ReadonlySet<number>] },
  { tags: { at: Date }[]; pair: [Set<number>] }
>();

interface Tree {
  name: string;
  children?: Tree[] | undefined;
}
const Tree: s.Schema<Tree> = s.object({ name: s.string(), children: s.array(s.lazy(() => Tree)).optional() });
sides(s.array(Tree)).are<Tree[]>();

exact<[Infer<typeof Length>, Output<typeof Length>, Input<typeof Length>], [number, number, string]>();
exact<ReturnType<typeof Length.parse>, Result<number>>();
declare const value: unknown;
if (Length.is(value)) exact<typeof value, string>();

sides(json(s.object({ at: s.date(), ids: s.set(s.bigint()) }))).are<
  { at: Date; ids: Set<bigint> },
  { at: string; ids: string[] }
>();
exact<JSONForm<Map<string, [Date]>>, [string, [string]][]>();

declare const drizzleEnum: (() => object) & { readonly enumName: string; readonly enumValues: ["a", "b"] };
sides(s.fromDbEnum(drizzleEnum)).are<"a" | "b">();

sides(s.union(["a", "b"].map(s.string))).are<string>();
sides(s.union([s.int()].map(s.array))).are<number[]>();
// @ts-expect-error It has no options.
s.string({ error: "No" });

sides(s.templateLiteral(["id-", s.int()])).are<`id-${number}`>();
sides(s.templateLiteral([s.enum(["a", "b"]), 1, s.literal("!").optional()])).are<
  "a1" | "b1" | "a1!" | "b1!"
>();
// @ts-expect-error
s.templateLiteral([s.date()]);
sides(s.xor([s.string(), s.int()])).are<string | number>();
sides(s.string().array()).are<string[]>();
sides(s.string().transform(Number).prefault("1")).are<number, string | undefined>();
sides(s.object({ a: s.int().prefault(1) })).are<{ a: number }, { a?: number | undefined }>();
sides(s.record(s.enum(["a", "b"]), s.int()).exhaustive()).are<{ a: number; b: number }>();
sides(s.standard(z.string().transform(Number))).are<number, string>();
sides(s.object({ a: s.standard(v.optional(v.string())) })).are<{ a?: string | undefined }>();
sides(s.standard(type("string[]"))).are<string[]>();

exact<typeof Role.enum.admin, "admin">();
const Role = s.enum(["admin", "user"]);
export const anyEnum: EnumSchema<string> = Role;

const Id = s.string().refine((text): text is `id-${string}` => text.startsWith("id-"));
exact<Infer<typeof Id>, `id-${string}`>();
exact<Input<typeof Id>, string>();
const ShortId = s.object({ id: Id.max(9).optional() });
exact<Infer<typeof ShortId>, { id?: `id-${string}` | undefined }>();
