import { events } from "./events.js";
import { formats } from "./formats.js";
import { order } from "./order.js";
import { rows } from "./rows.js";
import { small } from "./small.js";
import { tree } from "./tree.js";
import { webhooks } from "./webhooks.js";

/** Each has a `name`, a `title`, a `description` of its schema, and `inputs()`, which makes its pool. */
export const validWorkloads = [small, order, rows, events, tree, webhooks, formats];
