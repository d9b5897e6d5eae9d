import * as z from "zod";
import { chainedTranslator } from "./chained.js";

export const build = chainedTranslator(z);
export const buildSmall = () =>
  z.object({ id: z.int(), name: z.string(), score: z.number(), active: z.boolean() });

export const parser = (schema) => (value) => schema.safeParse(value);
export const output = (result) => (result.success ? result.data : undefined);
export const checker = (schema) => (value) => schema.validate(value);
export const reporter = (schema) => (value) => schema.safeParse(value).error.issues;
