import { type Result, s } from "../../src/index.ts";
import { jsonItems, jsonPartial, type PartialOutput } from "../../src/live/index.ts";
import { llm } from "../../src/wire/index.ts";
import { exact } from "../support/exact.ts";

declare const bytes: ReadableStream<Uint8Array>;
declare const text: ReadableStream<string>;

const User = s.object({ name: s.string(), age: s.int().default(0) });
type User = { name: string; age: number };
type SomeOfUser = { readonly name?: string; readonly age?: number };

for await (const result of bytes.pipeThrough(jsonItems(User, { path: ["data", 0], abortEarly: true }))) {
  if (result.ok) exact<[typeof result.data, typeof result.index], [User, number]>();
  else exact<typeof result.index, number | undefined>();
}
// @ts-expect-error A path is a list.
jsonItems(User, { path: "data" });

for await (const { done, partial, result } of text.pipeThrough(jsonPartial(llm(User)))) {
  if (done) exact<typeof result, Result<User>>();
  else exact<typeof partial, SomeOfUser>();
}

for await (const { partial } of jsonPartial(User).from(text)) exact<typeof partial, SomeOfUser | undefined>();

exact<PartialOutput<User[] | null>, readonly SomeOfUser[] | null>();
exact<PartialOutput<[Date, User]>, readonly [Date?, SomeOfUser?]>();
exact<PartialOutput<[bigint, ...User[]]>, readonly [bigint?, ...SomeOfUser[]]>();
exact<PartialOutput<[string?, number?]>, readonly [string?, number?]>();
exact<PartialOutput<Set<User>>, ReadonlySet<SomeOfUser>>();
exact<PartialOutput<Map<string, User>>, ReadonlyMap<string, SomeOfUser>>();
exact<PartialOutput<Record<string, User>>[string], SomeOfUser | undefined>();
exact<PartialOutput<{ a: unknown }>, { readonly a?: unknown }>();
exact<
  PartialOutput<{ t: "a" } | { t: "b"; n: 1 }>,
  { readonly t?: "a" } | { readonly t?: "b"; readonly n?: 1 }
>();

const Id = s.string().brand("Id");
exact<PartialOutput<s.Infer<typeof Id>>, string>();
const Member = User.brand("Member");
exact<PartialOutput<s.Infer<typeof Member>>, SomeOfUser>();

type Tree = { name: string; below: Tree[] };
type Nested = string | Nested[];
// One function can show both a partial and the whole.
export const whole = (tree: Tree, nested: Nested): [PartialOutput<Tree>, PartialOutput<Nested>] => [
  tree,
  nested,
];
