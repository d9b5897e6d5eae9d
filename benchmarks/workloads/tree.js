import { between, pool, times, word } from "./data.js";
import { array, integer, object, recursive, string } from "./describe.js";

const makeTree = (levels) => ({
  id: between(1, 1e6),
  label: word(),
  children: levels === 1 ? [] : times(between(2, 4), () => makeTree(levels - 1)),
});

export const tree = {
  name: "tree",
  title: "Recursive tree",
  description: recursive((self) => object({ id: integer(), label: string(), children: array(self) })),
  inputs: () => pool(32, () => makeTree(5)),
};
