// Runs the built extension against a stand-in for VS Code, which keeps what the extension registers and shows.

import { readFileSync } from "node:fs";
import { compileFunction } from "node:vm";

const bundle = readFileSync(new URL("../dist/extension.cjs", import.meta.url), "utf8");
const load = compileFunction(bundle, ["module", "require"]);

/** An enum in which each member is its own name. */
const names = (...members) => Object.fromEntries(members.map((name) => [name, name]));

/** Its ends are positions. A position is an object here too, so that an offset cannot pass for one. */
export class Range {
  constructor(start, end) {
    Object.assign(this, { start, end });
  }

  intersection({ start, end }) {
    return start.offset <= this.end.offset && this.start.offset <= end.offset ? this : undefined;
  }
}

/** A class that keeps its arguments under these names. */
const record = (...fields) =>
  class {
    constructor(...values) {
      for (const [index, field] of fields.entries()) this[field] = values[index];
    }
  };

const values = {
  Range,
  CodeAction: record("title", "kind"),
  CompletionItem: record("label", "kind"),
  Diagnostic: record("range", "message", "severity"),
  Hover: record("contents", "range"),
  MarkdownString: record("markdown"),
  SnippetString: record("snippet"),
  WorkspaceEdit: class {
    replace(uri, range, text) {
      Object.assign(this, { uri, range, text });
    }
  },
  CodeActionKind: names("QuickFix"),
  CompletionItemKind: names("TypeParameter", "Keyword", "Field", "Method", "Value"),
  DiagnosticSeverity: names("Error", "Warning"),
};

export const documentOf = (text, { languageId = "typescript", scheme = "file" } = {}) => ({
  text,
  languageId,
  uri: { scheme },
  version: 1,
  getText(range) {
    return this.text.slice(range?.start.offset, range?.end.offset);
  },
  positionAt: (offset) => ({ offset }),
  offsetAt: ({ offset }) => offset,
});

/** Activates the extension with these documents open, and the first of them in front. */
export function start(...textDocuments) {
  const editor = {
    settings: { "okshape.enableDiagnostics": true },
    diagnostics: new Map(),
    messages: [],
    commands: {},
    providers: {},
    fire: {},
  };
  const provide = (name) => (_languages, provider) => (editor.providers[name] = provider);
  const listen = (name) => (listener) => (editor.fire[name] = listener);
  const vscode = {
    ...values,
    commands: { registerCommand: (name, run) => (editor.commands[name] = run) },
    languages: {
      createDiagnosticCollection: () => editor.diagnostics,
      registerCodeActionsProvider: provide("actions"),
      registerCompletionItemProvider: provide("completion"),
      registerDefinitionProvider: provide("definition"),
      registerHoverProvider: provide("hover"),
    },
    window: {
      activeTextEditor: textDocuments[0] && { document: textDocuments[0] },
      showInformationMessage: (text) => editor.messages.push(["information", text]),
      showWarningMessage: (text) => editor.messages.push(["warning", text]),
    },
    workspace: {
      textDocuments,
      getConfiguration: (section) => ({ get: (key) => editor.settings[`${section}.${key}`] }),
      onDidChangeConfiguration: listen("configure"),
      onDidChangeTextDocument: listen("change"),
      onDidCloseTextDocument: listen("close"),
      onDidOpenTextDocument: listen("open"),
    },
  };
  const module = {};
  load(module, () => vscode);
  module.exports.activate({ subscriptions: [] });
  return editor;
}
