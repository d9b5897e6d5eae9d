export { env } from "./env.ts";
export { type FormInput, type FormValue, form, query } from "./form.ts";
export { type JSONForm, json } from "./json.ts";
export { jsonText } from "./json-text.ts";
export { llm } from "./llm.ts";
export type { TextOptions } from "./scalars.ts";
