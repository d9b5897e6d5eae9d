import { between, flip, pool, price, word } from "./data.js";
import { boolean, integer, number, object, string } from "./describe.js";

export const small = {
  name: "small",
  title: "Small object",
  description: object({ id: integer(), name: string(), score: number(), active: boolean() }),
  inputs: () => pool(256, () => ({ id: between(1, 1e6), name: word(), score: price(), active: flip() })),
};
