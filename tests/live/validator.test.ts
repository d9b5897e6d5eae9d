import { expect, test } from "bun:test";
import { s } from "../../src/index.ts";
import { Live } from "../../src/live/index.ts";

const tick = () => new Promise((resolve) => setImmediate(resolve));

/** An async rule whose answers the test gives by hand. */
function slowRule() {
  const asked = [];
  const rule = (value) => new Promise((resolve, reject) => asked.push({ value, resolve, reject }));
  return { asked, rule };
}

test("reports the fields that were edited, and is valid only when all are", () => {
  const live = Live.validator(s.object({ email: s.email(), age: s.int().min(18), ok: s.literal(true) }));
  const heard = [];
  const stop = live.onValidation((result) => heard.push(result.isValid));
  expect([live.isValid, live.errors]).toEqual([false, {}]);
  expect(live.validateField("age", 7)).toEqual({
    field: "age",
    isValid: false,
    isPending: false,
    errors: ["Must be at least 18"],
  });
  expect(live.errors).toEqual({ age: ["Must be at least 18"] });
  expect(live.validateField("age", 30).isValid).toBe(true);
  expect(live.validateField("email", undefined).errors).toEqual(["Required"]);
  live.validateField("email", "kim@shop.example");
  live.validateField("ok", true);
  expect(live.result.data).toEqual({ email: "kim@shop.example", age: 30, ok: true });
  stop();
  expect(Object.keys(live.validateAll({ age: 1 }).errors)).toEqual(["email", "age", "ok"]);
  expect(live.validateAll(undefined).errors).toEqual({ "": ["Expected object, received undefined"] });
  expect(live.reset().errors).toEqual({});
  expect(heard).toEqual([false, false, false, false, true]);
});

test("dotted paths build arrays and records as the schema says, and change nothing given", () => {
  const schema = s.object({
    lines: s.array(s.object({ qty: s.int() })).optional(),
    stock: s.record(s.int()),
  });
  const live = Live.validator(schema, { initial: Object.freeze({ stock: Object.freeze({ a: 1 }) }) });
  expect(live.validateField("lines.1.qty", "x").isValid).toBe(false);
  expect(Object.keys(live.errors)).toEqual(["lines.1.qty"]);
  live.validateField("lines[1].qty", 2);
  live.validateField("lines.0.qty", 1);
  live.validateField("stock.999999999", 3);
  expect(live.result.data).toEqual({ lines: [{ qty: 1 }, { qty: 2 }], stock: { a: 1, 999999999: 3 } });
  expect(() => live.validateField("lines.999999999.qty", 1)).toThrow(RangeError);
  live.validateField("__proto__.admin", true);
  expect({}.admin).toBeUndefined();
});

test("cross-field and when rules rerun as their fields change", () => {
  const live = Live.validator(
    s
      .object({
        password: s.string(),
        confirm: s.string(),
        plan: s.enum(["solo", "team"]),
        seats: s.when({ plan: s.literal("team") }, s.int().min(2)),
      })
      .refine(({ password, confirm }) => password === confirm, {
        fields: ["password", "confirm"],
        path: ["confirm"],
      }),
  );
  const wrongAfter = (field, value) => live.validateField(field, value) && Object.keys(live.errors);
  expect(wrongAfter("confirm", "a")).toEqual([]);
  expect(wrongAfter("password", "b")).toEqual(["confirm"]);
  expect(wrongAfter("password", "a")).toEqual([]);
  expect(wrongAfter("seats", 1)).toEqual([]);
  expect(wrongAfter("plan", "team")).toEqual(["seats"]);
  expect(wrongAfter("plan", "solo")).toEqual([]);
});

test("a stale answer is ignored, and other fields neither wait nor ask again", async () => {
  const { asked, rule } = slowRule();
  const live = Live.validator(s.object({ name: s.string().refine(rule, "Taken"), age: s.int() }));
  expect(live.validateField("name", "old")).toMatchObject({ isValid: false, isPending: true, errors: [] });
  const settled = live.settled();
  live.validateField("name", "new");
  expect(live.validateField("age", 0.5)).toMatchObject({ isValid: false, isPending: false });
  live.validateField("age", 5);
  asked[1].resolve(true);
  expect(await settled).toMatchObject({ isValid: true, data: { name: "new", age: 5 } });
  asked[0].resolve(false);
  await tick();
  expect(live.validateField("age", 6).isValid && live.isValid).toBe(true);
  expect(asked.map(({ value }) => value)).toEqual(["old", "new"]);
  expect(live.validateAll().isPending).toBe(true);
});

test("a rule that has not answered is no pass, even under catch", async () => {
  const { asked, rule } = slowRule();
  const live = Live.validator(s.object({ name: s.string().refine(rule).catch("guest") }));
  live.validateField("name", "kim");
  expect(live.result).toMatchObject({ isValid: false, isPending: true });
  asked[0].resolve(true);
  expect((await live.settled()).data).toEqual({ name: "kim" });
});

test("a rejection is an error event, and the rule is asked again", async () => {
  const { asked, rule } = slowRule();
  const live = Live.validator(s.object({ name: s.string().refine(rule) }));
  const errors = [];
  live.onError((error) => errors.push(error));
  live.validateField("name", "kim");
  asked[0].reject("offline");
  expect(await live.settled()).toMatchObject({ isValid: false, isPending: false });
  expect([errors, live.field("name").isValid]).toEqual([["offline"], false]);
  live.validateField("name", "kim");
  asked[1].resolve(true);
  expect((await live.settled()).isValid).toBe(true);
});

test("settles on what parseAsync gives, through chains of callbacks", async () => {
  class Money {}
  const item = s
    .object({ n: s.int() })
    .transform(async ({ n }) => ({ n, list: [], money: new Money() }))
    .transform((value) => value.list.push(value.n) && value)
    .superRefine(async ({ n }, context) => {
      await tick();
      if (n < 0) context.addIssue({ message: "Negative", path: ["n"] });
    });
  const picked = s.pattern(() => s.int().refine(async (n) => n > 0));
  const schema = s.object({ items: s.array(item), picked });
  const live = Live.validator(schema);
  const good = { items: [{ n: 1 }, { n: 1 }], picked: 1 };
  live.validateAll(good);
  expect((await live.settled()).data).toEqual((await schema.parseAsync(good)).data);
  live.validateAll({ items: [{ n: 1 }, { n: -1 }], picked: 0 });
  expect((await live.settled()).errors).toEqual({ "items.1.n": ["Negative"], picked: ["Invalid value"] });
});

test("a missing field is not valid, though it has no message before its turn", () => {
  const address = s.object({ zip: s.string(), city: s.string() });
  const live = Live.validator(s.object({ name: s.string(), note: s.string().optional(), address }));
  const validFields = () =>
    ["name", "note", "address", "address.zip", "address.city"].filter((path) => live.field(path).isValid);
  expect(validFields()).toEqual(["note"]);
  live.validateField("address.zip", "0150");
  expect([validFields(), live.errors]).toEqual([["note", "address.zip"], {}]);
  live.validateField("address.city", "Oslo");
  expect(validFields()).toEqual(["note", "address", "address.zip", "address.city"]);
});

test("a field may be named as in a form", () => {
  const live = Live.validator(
    s.object({ tags: s.array(s.string()), lines: s.array(s.object({ qty: s.int() })) }),
  );
  live.validateField("lines[0].qty", "x");
  expect(live.field("lines[0][qty]")).toMatchObject({ field: "lines.0.qty", isValid: false });
  live.validateField("lines.0.qty", 1);
  expect(live.validateField("tags[]", ["a"])).toMatchObject({ field: "tags", isValid: true });
  expect(live.result.data).toEqual({ tags: ["a"], lines: [{ qty: 1 }] });
});

test("an unedited field has messages if it has a value, or if a refinement names it", () => {
  const schema = s
    .object({ age: s.int(), name: s.string(), email: s.email().optional(), phone: s.string().optional() })
    .refine(({ email, phone }) => Boolean(email ?? phone), { fields: ["email", "phone"], path: ["phone"] });
  expect(Object.keys(Live.validator(schema, { initial: { age: 1.5 } }).errors)).toEqual(["age", "phone"]);
});
