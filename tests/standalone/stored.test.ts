// Users commit what `okshape compile` writes. Never write these modules again: a new format gets a new folder.

import { expect, test } from "bun:test";
import { ParseError } from "okshape";
import { Picked, Signup, User } from "./format-1/compiled.js";

test("a module of format 1 parses with this release", () => {
  expect(User.parse({ name: "Ada", email: "ada@example.com" }).data).toEqual({
    name: "Ada",
    email: "ada@example.com",
    role: "user",
  });
  const { error } = User.parse({ name: "", email: "ada" });
  expect(error.message).toBe("name: Must be at least 1 character\nemail: Must be a valid email address");
  expect(error).toBeInstanceOf(ParseError);
  expect([Picked.parse(1).ok, Picked.parse("1").ok]).toEqual([true, false]);
});

test("a module of format 1 finds its callbacks in this release's schemas", async () => {
  const answer = async (name, age, code) => {
    const { data, error } = await Signup.parseAsync({ name, age, code });
    return data ?? error.message;
  };
  expect(await answer("ada", 36, "new")).toEqual({ name: "ADA", age: 36, code: "new" });
  expect(await answer("ada", 9, "used")).toBe("age: 9 is too young\ncode: Is used");
  expect(await answer("ada", 36, "wrong")).toBe("code: Invalid value");
  expect(await answer("root", 36, "new")).toBe("name: Is reserved");
});
