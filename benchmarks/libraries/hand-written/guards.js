export const isObject = (value) => typeof value === "object" && value !== null && !Array.isArray(value);
export const isTextOrNull = (value) => value === null || typeof value === "string";

export function parseEach(items, parseItem) {
  if (!Array.isArray(items)) return;
  const output = new Array(items.length);
  for (let index = 0; index < items.length; index++) {
    const item = parseItem(items[index]);
    if (item === undefined) return;
    output[index] = item;
  }
  return output;
}
