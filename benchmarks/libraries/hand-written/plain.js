import { isObject, parseEach } from "./guards.js";

export function parseSmall(value) {
  if (!isObject(value)) return;
  const { id, name, score, active } = value;
  if (!Number.isInteger(id) || typeof name !== "string") return;
  if (typeof score !== "number" || typeof active !== "boolean") return;
  return { id, name, score, active };
}

function parseRow(value) {
  if (!isObject(value)) return;
  const { id, name, region, amount, settled, parent } = value;
  if (!Number.isInteger(id) || typeof name !== "string") return;
  if (region !== "north" && region !== "south" && region !== "east" && region !== "west") return;
  if (typeof amount !== "number" || typeof settled !== "boolean") return;
  if (parent !== null && !Number.isInteger(parent)) return;
  return { id, name, region, amount, settled, parent };
}

export const parseRows = (value) => parseEach(value, parseRow);

export function parseTree(value) {
  if (!isObject(value)) return;
  const { id, label } = value;
  if (!Number.isInteger(id) || typeof label !== "string") return;
  const children = parseEach(value.children, parseTree);
  return children && { id, label, children };
}
