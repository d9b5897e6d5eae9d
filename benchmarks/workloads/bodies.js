// JSON as it comes over the network. Each has the `inputs` of a workload, and `write` turns one into text.

import { between, flip, hex, pick, pool, price, times, word } from "./data.js";
import { array, integer, number, object, optional, record, string } from "./describe.js";
import { events } from "./events.js";
import { formats } from "./formats.js";
import { faultyOrder, order } from "./order.js";
import { rows } from "./rows.js";
import { small } from "./small.js";
import { tree } from "./tree.js";
import { webhooks } from "./webhooks.js";

const tight = (value) => JSON.stringify(value);

/** Writes each object's entries in the order that `arrange` gives. */
const arranged = (arrange) => (value) =>
  JSON.stringify(value, (_, each) =>
    each?.constructor === Object ? Object.fromEntries(arrange(Object.entries(each))) : each,
  );

const shuffle = (entries) =>
  entries
    .map((entry) => [between(0, 1e6), entry])
    .sort(([one], [other]) => one - other)
    .map(([, entry]) => entry);

const names = ["Åse Bjørnstad", "José Muñoz", "山田 太郎", "Мария Иванова", "Zoë Müller", "Nguyễn Văn An"];
const phrases = [
  "très bien emballé",
  "配送がとても早かったです",
  "größer als erwartet",
  "отличное качество",
  "great value 👍",
];
const sentence = (count) => times(count, () => pick(phrases)).join(", ");

const reviews = {
  name: "non-ascii",
  title: "Non-ASCII text",
  description: array(
    object({ id: integer(), author: string(), title: string(), text: string(), stars: integer() }),
  ),
  inputs: () =>
    pool(64, () =>
      times(10, () => ({
        id: between(1, 1e6),
        author: pick(names),
        title: sentence(1),
        text: sentence(between(1, 8)),
        stars: between(1, 5),
      })),
    ),
};

const fraction = () => between(1, 2 ** 30) / (2 ** 30 + 1);
const track = {
  name: "decimals",
  title: "17-digit numbers",
  description: object({ id: integer(), points: array(object({ lat: number(), lon: number() })) }),
  inputs: () =>
    pool(32, () => ({
      id: between(1, 1e6),
      points: times(100, () => ({ lat: fraction() * 90, lon: fraction() * -180 })),
    })),
};

const paragraph = () => times(between(30, 80), () => (between(0, 40) ? word(1, 9) : `"${word()}"`)).join(" ");
const article = {
  name: "long-text",
  title: "Long text with escapes",
  description: object({ id: integer(), title: string(), body: string(), summary: optional(string()) }),
  inputs: () =>
    pool(32, () => ({
      id: between(1, 1e6),
      title: word(20, 50),
      body: times(between(5, 20), paragraph).join("\n\n"),
      summary: flip() ? paragraph() : undefined,
    })),
};

const prices = {
  name: "record",
  title: "Record of 100 keys",
  description: record(number()),
  inputs: () => pool(32, () => Object.fromEntries(times(100, () => [`sku-${hex(6)}`, price()]))),
};

export const validBodies = [
  ...[small, order, rows, events, tree, webhooks, formats, reviews, track, article, prices].map(
    (workload) => ({
      ...workload,
      write: tight,
    }),
  ),
  { ...order, name: "shuffled", title: "Order, keys shuffled", write: arranged(shuffle) },
  {
    ...order,
    name: "indented",
    title: "Order, indented",
    write: (value) => JSON.stringify(value, undefined, 2),
  },
  {
    ...events,
    name: "tag-last",
    title: "Union, tag last",
    write: arranged((entries) => entries.toReversed()),
  },
];

export const refusedBodies = [
  { ...faultyOrder, write: tight },
  {
    ...order,
    name: "missing-key",
    title: "Order with a key missing",
    write: ({ id, ...rest }) => tight(rest),
  },
  { ...order, name: "cut-off", title: "Order, cut off", write: (value) => tight(value).slice(0, -5) },
];
