// The writers of forms, queries and variables. They go by the value, and hardly by its schema. Whether the schema
// reads the text back the same is checked afterwards.

export { asForm, asQuery } from "./text/fields.ts";
export { asJSON } from "./text/values.ts";
export { variablesWriter } from "./text/variables.ts";
