import { type Result, s } from "../../src/index.ts";
import {
  type FieldErrors,
  Live,
  ndjson,
  type ValidationStats,
  validateStream,
} from "../../src/live/index.ts";
import { exact } from "../support/exact.ts";

const User = s.object({ name: s.string(), age: s.int().default(0) });
type User = { name: string; age: number };

const result = Live.validator(User, { initial: { age: 1 } }).validateAll();
if (result.isValid) exact<typeof result.data, User>();
else exact<typeof result.data, undefined>();
// @ts-expect-error The initial values are the schema's input.
Live.validator(User, { initial: { age: "1" } });

const Order = s.object({ to: User, lines: s.array(s.object({ qty: s.int(), due: s.date() })) });
Live.validator(Order, { initial: { to: {}, lines: [{ qty: 1 }, { due: new Date() }] } });
// @ts-expect-error So they are at any depth.
Live.validator(Order, { initial: { lines: [{ due: {} }] } });

Live.form(User).onSubmit((isValid) => exact<typeof isValid, boolean>());
Live.form(User).onSubmit((isValid, data) => {
  if (isValid) exact<typeof data, User>();
});
Live.form(User).on("submit", (isValid) => exact<typeof isValid, boolean>());
Live.form(User)
  .bindForm(document.querySelector("form"))
  .bindField("name", document.getElementById("name"))
  .bindField("age", document.querySelectorAll("input"))
  .onSubmit((isValid, data, errors) => {
    if (isValid) exact<typeof data, User>();
    exact<typeof errors, FieldErrors>();
  });

const plain = Live.stream(User)
  .filter((data) => data.age !== undefined)
  .on("valid", (data) => exact<typeof data, User>())
  .on("invalid", (_data, errors) => exact<typeof errors, FieldErrors>())
  .once("stats", (stats) => exact<typeof stats, ValidationStats>())
  .on("error", (error) => exact<typeof error.record, unknown>())
  .on("greeting", (text: string) => text);
plain.emit("greeting", "hello");
// @ts-expect-error A built-in event has its own arguments.
plain.on("valid", (data: string) => data);
// @ts-expect-error So it has when it is emitted.
plain.emit("valid", 5);

const extended = Live.stream(User)
  .transform(async (data) => ({ ...data, source: "api" }))
  .map((data) => ({ ...data, length: data.source.length }));
extended.onValid(({ age, source, length }) =>
  exact<[typeof age, typeof source, typeof length], [number, string, number]>(),
);

const piped = plain.pipe(extended);
exact<typeof piped, typeof extended>();

declare const response: Response;
for await (const line of response.body?.pipeThrough(ndjson(User)) ?? []) {
  exact<typeof line.line, number>();
  if (line.ok) exact<typeof line.data, User>();
}
const values = validateStream(User);
exact<typeof values, TransformStream<unknown, Result<User>>>();

Live.stream(s.object({ id: s.string() }))
  .map((order) => ({ ...order, source: "api" }))
  .on("queued", ({ id }) => exact<typeof id, unknown>())
  .on("invalid", ({ source }) => exact<typeof source, unknown>())
  .on("filtered", ({ id }) => exact<typeof id, string>());
