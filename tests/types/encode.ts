import type { OkshapeTypeProvider } from "../../src/fastify/index.ts";
import { type Brand, encode, encodeAsync, type Result, reverse, type Schema, s } from "../../src/index.ts";
import * as wire from "../../src/wire/index.ts";
import { exact, sides } from "../support/exact.ts";

const Time = s.codec(s.int(), s.date(), {
  decode: (ms) => new Date(ms),
  encode: async (date, context) => (date.getTime() < 0 ? context.addIssue("Too early") : date.getTime()),
});
sides(Time).are<Date, number>();
sides(reverse(Time)).are<number, Date>();
sides(reverse(reverse(Time))).are<Date, number>();
// @ts-expect-error It must give what `to` takes.
s.codec(s.int(), s.date(), { decode: (ms) => ms, encode: (date) => date.getTime() });
// @ts-expect-error It must give what `from` gives.
s.codec(s.int(), s.date(), { decode: (ms) => new Date(ms), encode: String });

const Event = s.object({
  at: Time,
  until: Time.optional(),
  size: s.int().default(1),
  id: s.string().brand("Id"),
});
type Data = { at: Date; until?: Date | undefined; size: number; id: string & Brand<"Id"> };
type Form = { at: number; until?: number | undefined; size?: number | undefined; id: string };
declare const data: Data;
sides(reverse(Event)).are<Form, Data>();
const written = encode(Event, data);
exact<typeof written, Result<Form>>();
const later = encodeAsync(Event, data);
exact<typeof later, Promise<Result<Form>>>();
// @ts-expect-error A brand is part of the data.
encode(Event, { ...data, id: "a" });
// @ts-expect-error No default is filled in.
encode(Event, { at: data.at, id: data.id });
// @ts-expect-error This is the form.
encode(Event, { ...data, at: 1 });

sides(reverse(s.union([Time, s.null(), s.array(Time)]))).are<
  number | null | number[],
  Date | null | Date[]
>();

type Tree<Leaf> = { at: Leaf; kids: Tree<Leaf>[] };
const Tree: Schema<Tree<Date>, Tree<number>> = s.object({ at: Time, kids: s.array(s.lazy(() => Tree)) });
sides(reverse(Tree)).are<Tree<number>, Tree<Date>>();

const Row = s.object({ at: s.date(), ids: s.set(s.bigint()) });
declare const row: { at: Date; ids: Set<bigint> };
const forms = {
  json: encode(wire.json(Row), row),
  text: encode(wire.jsonText(Row), row),
  query: encode(wire.query(Row), row),
  form: encode(wire.form(Row), row),
  env: encode(wire.env(Row), row),
  llm: encode(wire.llm(Row), row),
  instance: encode(s.instanceof(FormData).or(s.string()), ""),
  never: encode(s.never(), row as never),
};
exact<typeof forms.json, Result<{ at: string; ids: string[] }>>();
exact<typeof forms.text, Result<string>>();
exact<typeof forms.query, Result<URLSearchParams>>();
exact<typeof forms.form, Result<FormData>>();
exact<typeof forms.env, Result<{ readonly [name: string]: string | undefined }>>();
exact<typeof forms.llm, Result<unknown>>();
exact<typeof forms.instance, Result<FormData | string>>();
exact<typeof forms.never, Result<never>>();

type Reply<Of> = (OkshapeTypeProvider & { schema: Of })["serializer"];
const Page = s.object({ events: s.array(Event).nullable() });
const Sized = s.object({ size: s.int().default(1) });
exact<Reply<typeof Page>, { events: Data[] | null }>();
exact<Reply<typeof Sized>, { size?: number | undefined }>();
const Piped = s.object({ at: Time.pipe(s.date()) });
exact<Reply<typeof Piped>, { at: number }>();

const maybe = [encode(wire.query(Row).optional(), row), encode(wire.jsonText(Row).nullable(), row)] as const;
exact<(typeof maybe)[0], Result<URLSearchParams | undefined>>();
exact<(typeof maybe)[1], Result<string | null>>();
