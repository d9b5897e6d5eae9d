import * as vscode from "vscode";
import type { Span } from "../../src/shorthand/syntax/tree.ts";
import type { Problem } from "./diagnostics.ts";
import {
  type Completion,
  complete,
  definitionAt,
  diagnose,
  hoverAt,
  readSource,
  type Source,
  TRIGGERS,
} from "./language.ts";

const LANGUAGES = ["typescript", "typescriptreact", "javascript", "javascriptreact"];
const NAME = "okshape";

const KINDS: Record<Completion["kind"], vscode.CompletionItemKind> = {
  type: vscode.CompletionItemKind.TypeParameter,
  keyword: vscode.CompletionItemKind.Keyword,
  field: vscode.CompletionItemKind.Field,
  method: vscode.CompletionItemKind.Method,
  value: vscode.CompletionItemKind.Value,
};

const sources = new WeakMap<vscode.TextDocument, { version: number; source: Source }>();

function sourceOf(document: vscode.TextDocument): Source {
  const known = sources.get(document);
  if (known?.version === document.version) return known.source;
  const source = readSource(document.getText());
  sources.set(document, { version: document.version, source });
  return source;
}

const rangeOf = (document: vscode.TextDocument, { start, end }: Span): vscode.Range =>
  new vscode.Range(document.positionAt(start), document.positionAt(end));

function diagnosticOf(
  document: vscode.TextDocument,
  { span, message, isWarning }: Problem,
): vscode.Diagnostic {
  const severity = vscode.DiagnosticSeverity[isWarning ? "Warning" : "Error"];
  return Object.assign(new vscode.Diagnostic(rangeOf(document, span), message, severity), { source: NAME });
}

const providers: vscode.CompletionItemProvider &
  vscode.HoverProvider &
  vscode.DefinitionProvider &
  vscode.CodeActionProvider = {
  provideCompletionItems: (document, position) =>
    complete(sourceOf(document), document.offsetAt(position)).map(
      ({ label, kind, detail, text, isSnippet, span }) => {
        const item = new vscode.CompletionItem({ label, description: detail }, KINDS[kind]);
        item.insertText = isSnippet ? new vscode.SnippetString(text) : text;
        item.range = rangeOf(document, span);
        // VS Code hides an item unless this matches the text that it replaces.
        item.filterText = document.getText(item.range).startsWith(".") ? `.${label}` : label;
        return item;
      },
    ),

  provideHover(document, position) {
    const hover = hoverAt(sourceOf(document), document.offsetAt(position));
    if (!hover) return undefined;
    // Messages and regexes are the user's text, so nothing in them may be read as Markdown.
    const lines = hover.lines.map(({ depth, text }) => {
      const bullet = hover.lines.length > 1 ? `${"  ".repeat(depth)}- ` : "";
      return bullet + text.replace(/\s+/g, " ").replace(/[!-/:-@[-`{-~]/g, "\\$&");
    });
    return new vscode.Hover(new vscode.MarkdownString(lines.join("\n")), rangeOf(document, hover.span));
  },

  provideDefinition(document, position) {
    const found = definitionAt(sourceOf(document), document.offsetAt(position));
    if (!found) return undefined;
    const [originSelectionRange, targetRange] = [
      rangeOf(document, found.origin),
      rangeOf(document, found.target),
    ];
    return [{ originSelectionRange, targetUri: document.uri, targetRange }];
  },

  provideCodeActions: (document, range) =>
    diagnose(sourceOf(document)).flatMap((problem) => {
      const diagnostic = diagnosticOf(document, problem);
      if (!diagnostic.range.intersection(range)) return [];
      return problem.fixes.map((fix, index) => {
        const action = new vscode.CodeAction(
          fix ? `Change to ${fix}` : "Remove it",
          vscode.CodeActionKind.QuickFix,
        );
        action.edit = new vscode.WorkspaceEdit();
        action.edit.replace(document.uri, diagnostic.range, fix);
        return Object.assign(action, { diagnostics: [diagnostic], isPreferred: index === 0 });
      });
    }),
};

export function activate({ subscriptions }: vscode.ExtensionContext): void {
  const { languages, workspace, window, commands } = vscode;
  const collection = languages.createDiagnosticCollection(NAME);

  const publish = (document: vscode.TextDocument): number => {
    const problems = diagnose(sourceOf(document));
    collection.set(
      document.uri,
      problems.map((problem) => diagnosticOf(document, problem)),
    );
    return problems.length;
  };

  const refresh = (document: vscode.TextDocument): void => {
    // The old side of a diff is a document too, and its mistakes are nobody's to mend.
    if (!LANGUAGES.includes(document.languageId) || document.uri.scheme === "git") return;
    if (workspace.getConfiguration(NAME, document.uri).get("enableDiagnostics")) publish(document);
    else collection.delete(document.uri);
  };

  const validate = (): void => {
    const document = window.activeTextEditor?.document;
    if (!document) return;
    const [mistakes, total] = [publish(document), sourceOf(document).texts.length];
    const checked = `${total} definition${total === 1 ? "" : "s"}`;
    if (mistakes === 0) window.showInformationMessage(`okshape: no mistakes in ${checked}.`);
    else window.showWarningMessage(`okshape: ${mistakes} mistake${mistakes === 1 ? "" : "s"} in ${checked}.`);
  };

  subscriptions.push(
    collection,
    languages.registerCompletionItemProvider(LANGUAGES, providers, ...TRIGGERS),
    languages.registerHoverProvider(LANGUAGES, providers),
    languages.registerDefinitionProvider(LANGUAGES, providers),
    languages.registerCodeActionsProvider(LANGUAGES, providers, {
      providedCodeActionKinds: [vscode.CodeActionKind.QuickFix],
    }),
    commands.registerCommand("okshape.validate", validate),
    workspace.onDidOpenTextDocument(refresh),
    workspace.onDidChangeTextDocument(({ document }) => refresh(document)),
    workspace.onDidCloseTextDocument(({ uri }) => collection.delete(uri)),
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration(NAME)) workspace.textDocuments.forEach(refresh);
    }),
  );
  workspace.textDocuments.forEach(refresh);
}
