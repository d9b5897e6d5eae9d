export { env } from "./env.ts";
export { type FormFields, type FormInput, type FormValue, form, type QueryOptions, query } from "./form.ts";
export { type JSONForm, json } from "./json.ts";
export { jsonText } from "./json-text.ts";
export { llm } from "./llm.ts";
export type { TextOptions } from "./scalars.ts";
export type { JSONTextOptions } from "./text/reading.ts";
