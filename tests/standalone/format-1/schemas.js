// The source of a module that was compiled once and is never compiled again. Every later release must still run it.

import { ParseError, s } from "okshape";

export const User = s.object({
  name: s.string().min(1),
  email: s.email(),
  role: s.enum(["admin", "user"]).default("user"),
});

export const Signup = s
  .object({
    name: s.string().transform((name) => name.toUpperCase()),
    age: s.int().min(18, (age) => `${age} is too young`),
    code: s.string().refine(async (code) => {
      if (code === "used") throw new ParseError([{ code: "custom", path: [], message: "Is used" }]);
      return code !== "wrong";
    }),
  })
  .refine(({ name }) => name !== "ROOT", { path: ["name"], message: "Is reserved" });

export const Picked = s.pattern(() => s.int());
