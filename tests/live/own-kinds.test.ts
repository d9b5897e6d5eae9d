import { expect, test } from "bun:test";
import { s } from "../../src/index.ts";
import { Live } from "../../src/live/index.ts";
import { Traced } from "../support/own-kinds.ts";

/** Holds its child's value under the key `content`. */
class Box extends Traced {
  readonly _slots = { inner: "part" };

  _parse(value, context) {
    return { content: context.run(this.inner, value.content, "content") };
  }
}

function dataAfterSetting(field, path) {
  const validator = Live.validator(s.object({ field }));
  validator.validateField(path, "new");
  return validator.validateAll().data;
}

test("a path leads to the array in a part of a user's kind", () => {
  expect(dataAfterSetting(new Box(s.array(s.string())), "field.content.0")).toEqual({
    field: { content: ["new"] },
  });
});

test("a path leads through a user's kind that hands its value on", () => {
  expect(dataAfterSetting(new Traced(s.array(s.string())), "field.0")).toEqual({ field: ["new"] });
});

test("a path leads into what a codec reads, and the data is decoded", () => {
  const joined = s.codec(s.array(s.string()), s.string(), {
    decode: (parts) => parts.join(),
    encode: (text) => text.split(","),
  });
  expect(dataAfterSetting(joined, "field.0")).toEqual({ field: "new" });
});
