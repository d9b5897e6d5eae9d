import { expect, test } from "bun:test";
import { s } from "../../src/index.ts";
import { behaves } from "../support/behaves.ts";

test("a getter may name its own schema", async () => {
  const Folder = s.object({
    name: s.string(),
    get children() {
      return Folder.array().optional();
    },
  });
  await behaves(Folder, {
    accepts: [{ name: "a", children: [{ name: "b" }] }],
    refuses: [[{ name: "a", children: [{}] }, { path: ["children", 0, "name"] }]],
  });
  expect(JSON.stringify(Folder.toJSONSchema())).toContain('"$ref"');
  const cycle = { name: "a", children: [] };
  cycle.children.push(cycle);
  expect(Folder.parse(cycle).ok).toBe(false);
});

test("two schemas may name each other, through extend and interface too", async () => {
  const Author = s.object({ name: s.string() }).extend({
    get posts() {
      return s.array(Post);
    },
  });
  const Post = s.interface({
    get "author?"() {
      return Author;
    },
    get "next?"() {
      return Post;
    },
  });
  await behaves(Post, {
    accepts: [{}, { next: { author: { name: "a", posts: [{}] } } }],
    refuses: [[{ author: { name: "a", posts: [1] } }, { path: ["author", "posts", 0] }]],
  });
});

test("a function may build a schema that calls the function again", async () => {
  const listOf = (item) =>
    s.object({
      item,
      get rest() {
        return listOf(item).nullable();
      },
    });
  expect(listOf(s.int()).is({ item: 1, rest: { item: 2, rest: { item: 3, rest: null } } })).toBe(true);
  expect(listOf(s.int()).is({ item: 1, rest: { item: "2", rest: null } })).toBe(false);
});

test("a getter that can be read at once is an ordinary field", () => {
  const name = s.string();
  const { shape } = s.object({
    get name() {
      return name;
    },
  });
  expect(shape.name).toBe(name);
});
