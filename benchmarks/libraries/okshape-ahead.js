// The module that the `ahead` section gives to `okshape compile`.

import { jsonText } from "okshape/wire";
import { validWorkloads } from "../workloads/index.js";
import { build } from "./okshape.js";

const schemas = Object.fromEntries(validWorkloads.map(({ name, description }) => [name, build(description)]));

export const { small, order, rows, union, tree, webhooks, formats } = schemas;
export const orderBytes = jsonText(order);
