// All that the extension knows, as plain functions of a file's text. Only extension.ts imports VS Code.

export { type Completion, complete, TRIGGERS } from "./completion.ts";
export { definitionAt } from "./definition.ts";
export { diagnose, type Problem } from "./diagnostics.ts";
export { grammar } from "./grammar.ts";
export { hoverAt } from "./hover.ts";
export { readSource, type Source } from "./source.ts";
