import { between, flip, pick, pool, price, times, word } from "./data.js";
import { array, boolean, integer, nullable, number, object, oneOf, string } from "./describe.js";

/** Each gives a description, and a function that makes values for it. */
const leaves = [
  () => [string(), word],
  () => [string({ min: 1, max: between(20, 200) }), word],
  () => [integer({ min: 0 }), () => between(0, 1e6)],
  () => [number(), price],
  () => [boolean(), flip],
  () => [nullable(string()), () => (flip() ? word() : null)],
  () => [array(string()), () => times(between(0, 3), () => word())],
  () => {
    const values = times(3, () => word());
    return [oneOf(...values), () => pick(values)];
  },
];

function inventObject(size, nests) {
  const fields = times(size, (index) => [
    word(),
    nests && index === 0 ? inventObject(3, false) : pick(leaves)(),
  ]);
  return [
    object(Object.fromEntries(fields.map(([key, [description]]) => [key, description]))),
    () => Object.fromEntries(fields.map(([key, [, make]]) => [key, make()])),
  ];
}

/** Object schemas of four to ten fields, half of them with a nested object, each with keys of its own. */
export const inventSchemas = (count, inputsEach) =>
  times(count, () => {
    const [description, make] = inventObject(between(4, 10), flip());
    return { description, inputs: pool(inputsEach, make) };
  });
