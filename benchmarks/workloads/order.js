import { between, flip, hex, pick, pool, price, times, word } from "./data.js";
import { array, boolean, integer, nullable, number, object, oneOf, optional, string } from "./describe.js";

const statuses = ["pending", "paid", "shipped", "cancelled"];

const description = object({
  id: string({ min: 1, max: 40 }),
  status: oneOf(...statuses),
  customer: object({
    name: string({ min: 1, max: 80 }),
    age: integer({ min: 18, max: 130 }),
    member: boolean(),
    address: object({
      street: string({ min: 1 }),
      city: string({ min: 1 }),
      postcode: string({ min: 4, max: 10 }),
    }),
  }),
  lines: array(
    object({
      sku: string({ min: 3, max: 20 }),
      quantity: integer({ min: 1, max: 999 }),
      price: number({ min: 0 }),
    }),
    { min: 1, max: 100 },
  ),
  coupon: nullable(string()),
  note: optional(string({ max: 500 })),
});

const makeOrder = () => ({
  id: `order-${hex(12)}`,
  status: pick(statuses),
  customer: {
    name: `${word()} ${word()}`,
    age: between(18, 90),
    member: flip(),
    address: { street: `${between(1, 200)} ${word()} road`, city: word(), postcode: hex(5) },
  },
  lines: times(between(2, 8), () => ({ sku: hex(10), quantity: between(1, 20), price: price() })),
  coupon: flip() ? word() : null,
  note: flip() ? word(20, 60) : undefined,
});

function makeFaultyOrder() {
  const faulty = makeOrder();
  faulty.status = "lost";
  faulty.customer.age = between(1, 17);
  faulty.customer.address.city = between(1, 99);
  pick(faulty.lines).quantity = 0;
  return faulty;
}

export const order = {
  name: "order",
  title: "Nested order",
  description,
  inputs: () => pool(128, makeOrder),
};

export const faultyOrder = {
  name: "four-faults",
  title: "Order with four faults",
  description,
  faultyKeys: ["status", "age", "city", "quantity"],
  inputs: () => pool(128, makeFaultyOrder),
};
