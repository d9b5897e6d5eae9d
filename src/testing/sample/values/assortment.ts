/** Values of every type, for a schema that does not say what it takes. The first are JSON. */
// biome-ignore format: one value to a line would hide the groups.
export const ASSORTMENT: readonly unknown[] = [
  "text", 1, true, {}, [], null,
  0, -1, 0.5, "", "1", false, ["text"], [1], { id: 1 }, [1, 1], 1000,
  new Date(0), 1n, undefined,
];
