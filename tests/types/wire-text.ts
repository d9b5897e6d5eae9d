import { type Infer, type Input, s } from "../../src/index.ts";
import { env, type FormInput, form, query } from "../../src/wire/index.ts";
import { exact } from "../support/exact.ts";

const Order = s.object({ qty: s.int(), due: s.date().optional(), tags: s.array(s.string()) });
const fromForm = form(Order, { timeZone: "UTC" });
const fromQuery = query(Order);
const fromEnv = env(Order);

exact<Infer<typeof fromForm>, Infer<typeof Order>>();
exact<Infer<typeof fromQuery>, Infer<typeof Order>>();
exact<Infer<typeof fromEnv>, Infer<typeof Order>>();

exact<Input<typeof fromForm>, FormInput>();
exact<Input<typeof fromQuery>, FormInput | URL | string>();
exact<Input<typeof fromEnv>, { readonly [name: string]: string | undefined }>();

[new FormData(), new URLSearchParams(), { qty: "1", tags: ["a"], user: { age: 5 } }] satisfies FormInput[];
// @ts-expect-error Only `query` reads text.
"qty=1" satisfies FormInput;
// @ts-expect-error It takes a schema, and not a shape.
form({ qty: s.int() });
