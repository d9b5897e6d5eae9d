export { type JSONForm, json } from "./json.ts";
export { jsonText } from "./json-text.ts";
export { llm } from "./llm.ts";
