import { between, flip, hex, pick, pool, price, word } from "./data.js";
import { boolean, integer, literal, number, object, string, tagged } from "./describe.js";

const resources = ["user", "team", "invoice", "project", "ticket"];

const actions = {
  created: { fields: { name: string(), draft: boolean() }, make: () => ({ name: word(), draft: flip() }) },
  renamed: { fields: { from: string(), to: string() }, make: () => ({ from: word(), to: word() }) },
  moved: { fields: { position: integer() }, make: () => ({ position: between(0, 99) }) },
  charged: {
    fields: { amount: number(), currency: string() },
    make: () => ({ amount: price(), currency: word(3, 3) }),
  },
  shared: {
    fields: { guest: string(), editable: boolean() },
    make: () => ({ guest: word(), editable: flip() }),
  },
  deleted: { fields: { reason: string() }, make: () => ({ reason: word() }) },
};

const variants = resources.flatMap((resource) =>
  Object.entries(actions).map(([action, parts]) => ({ type: `${resource}.${action}`, ...parts })),
);

export const events = {
  name: "union",
  title: "30-way tagged union",
  description: tagged(
    "type",
    variants.map(({ type, fields }) => object({ type: literal(type), id: string(), ...fields })),
  ),
  inputs: () =>
    pool(512, () => {
      const { type, make } = pick(variants);
      return { type, id: hex(12), ...make() };
    }),
};
