import { isObject } from "./guards.js";

const actions = {
  created({ type, id, name, draft }) {
    if (typeof id !== "string" || typeof name !== "string" || typeof draft !== "boolean") return;
    return { type, id, name, draft };
  },
  renamed({ type, id, from, to }) {
    if (typeof id !== "string" || typeof from !== "string" || typeof to !== "string") return;
    return { type, id, from, to };
  },
  moved({ type, id, position }) {
    if (typeof id !== "string" || !Number.isInteger(position)) return;
    return { type, id, position };
  },
  charged({ type, id, amount, currency }) {
    if (typeof id !== "string" || typeof amount !== "number" || typeof currency !== "string") return;
    return { type, id, amount, currency };
  },
  shared({ type, id, guest, editable }) {
    if (typeof id !== "string" || typeof guest !== "string" || typeof editable !== "boolean") return;
    return { type, id, guest, editable };
  },
  deleted({ type, id, reason }) {
    if (typeof id !== "string" || typeof reason !== "string") return;
    return { type, id, reason };
  },
};

const byType = new Map(
  ["user", "team", "invoice", "project", "ticket"].flatMap((resource) =>
    Object.entries(actions).map(([action, parse]) => [`${resource}.${action}`, parse]),
  ),
);

export const parseEvent = (value) => (isObject(value) ? byType.get(value.type)?.(value) : undefined);
