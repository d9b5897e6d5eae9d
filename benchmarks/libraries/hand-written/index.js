// The limit: straight-line code for one schema each, with no library. A parser gives a new value, or
// `undefined` with no reason. It counts UTF-16 units, and guards against neither cycles nor inherited keys.

import { parseEvent } from "./events.js";
import { parseFormats } from "./formats.js";
import { parseOrder } from "./order.js";
import { parseRows, parseSmall, parseTree } from "./plain.js";
import { parseWebhook } from "./webhooks.js";

const byWorkload = {
  small: parseSmall,
  order: parseOrder,
  rows: parseRows,
  union: parseEvent,
  tree: parseTree,
  webhooks: parseWebhook,
  formats: parseFormats,
};

export const build = (_description, workload) => byWorkload[workload];
export const parser = (parse) => parse;
export const output = (result) => result;
