import { between, flip, pick, pool, price, times, word } from "./data.js";
import { array, boolean, integer, nullable, number, object, oneOf, string } from "./describe.js";

const regions = ["north", "south", "east", "west"];

export const makeRows = (count) =>
  times(count, (id) => ({
    id,
    name: word(),
    region: pick(regions),
    amount: price(),
    settled: flip(),
    parent: flip() ? between(0, count) : null,
  }));

export const rows = {
  name: "rows",
  title: "5,000 rows",
  description: array(
    object({
      id: integer(),
      name: string(),
      region: oneOf(...regions),
      amount: number(),
      settled: boolean(),
      parent: nullable(integer()),
    }),
  ),
  inputs: () => pool(4, () => makeRows(5000)),
};
