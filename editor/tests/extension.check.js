import assert from "node:assert/strict";
import { describe, test } from "node:test";
import { documentOf, Range, start } from "./stand-in.js";

const call = (fields) => `Interface({ ${fields} })`;
const TYPO = call('a: "strng"');

const underlined = ({ diagnostics }, document) =>
  diagnostics.get(document.uri)?.map(({ range }) => document.getText(range));

/** Opens a call, with the cursor at the place that `‸` marks. */
function open(fields) {
  const document = documentOf(call(fields).replace("‸", ""));
  return { ...start(document).providers, document, cursor: document.positionAt(call(fields).indexOf("‸")) };
}

describe("the command", () => {
  for (const [fields, ...expected] of [
    ["", "information", "okshape: no mistakes in 0 definitions."],
    ['a: "int"', "information", "okshape: no mistakes in 1 definition."],
    ['a: "itn"', "warning", "okshape: 1 mistake in 1 definition."],
    ['a: "itn", b: "int"', "warning", "okshape: 1 mistake in 2 definitions."],
    ['a: "itn", b: "bol", c: "int"', "warning", "okshape: 2 mistakes in 3 definitions."],
  ]) {
    test(expected[1], () => {
      const editor = start(documentOf(call(fields)));
      editor.commands["okshape.validate"]();
      assert.deepEqual(editor.messages, [expected]);
    });
  }

  test("says nothing when no file is open", () => {
    const editor = start();
    editor.commands["okshape.validate"]();
    assert.deepEqual(editor.messages, []);
  });
});

describe("underlines", () => {
  test("follow a file as it is opened, edited and closed", () => {
    const [editor, document] = [start(), documentOf(TYPO)];
    editor.fire.open(document);
    assert.deepEqual(underlined(editor, document), ["strng"]);
    editor.fire.change({ document: Object.assign(document, { text: call('b: "itn"'), version: 2 }) });
    assert.deepEqual(underlined(editor, document), ["itn"]);
    editor.fire.close(document);
    assert.equal(underlined(editor, document), undefined);
  });

  test("are drawn in scripts, but not in other languages or on the old side of a diff", () => {
    const scripts = ["typescript", "typescriptreact", "javascript", "javascriptreact"];
    const drawn = scripts.map((languageId) => documentOf(TYPO, { languageId }));
    const others = [documentOf(TYPO, { languageId: "markdown" }), documentOf(TYPO, { scheme: "git" })];
    const editor = start(...drawn, ...others);
    for (const document of drawn) assert.deepEqual(underlined(editor, document), ["strng"]);
    for (const document of others) assert.equal(underlined(editor, document), undefined);
  });

  test("tell a mistake from a test that can never pass", () => {
    const document = documentOf(call('a: "itn", b: "x|y", c: "when b=z *? int"'));
    const diagnostics = start(document).diagnostics.get(document.uri);
    assert.deepEqual(
      diagnostics.map(({ source, severity }) => `${source} ${severity}`),
      ["okshape Error", "okshape Warning"],
    );
  });

  test("go when the setting is turned off, and come back for the command", () => {
    const document = documentOf(TYPO);
    const editor = start(document);
    editor.settings["okshape.enableDiagnostics"] = false;
    editor.fire.configure({ affectsConfiguration: (section) => section === "okshape" });
    assert.equal(underlined(editor, document), undefined);
    editor.commands["okshape.validate"]();
    editor.fire.configure({ affectsConfiguration: (section) => section === "files" });
    assert.deepEqual(underlined(editor, document), ["strng"]);
  });
});

test("a completion has its kind, is a snippet only if need be, and matches the text that it replaces", () => {
  const offer = (fields, name) => {
    const { completion, document, cursor } = open(fields);
    const item = completion
      .provideCompletionItems(document, cursor)
      .find(({ label }) => label.label === name);
    return [
      item.kind,
      item.insertText.snippet ? "snippet" : item.insertText,
      item.filterText,
      document.getText(item.range),
    ];
  };
  assert.deepEqual(offer('on: "bool", a: "when o‸"', "on"), ["Field", "on", "on", "o"]);
  assert.deepEqual(offer('on: "bool", a: "when on.$i‸"', "$in"), ["Method", "snippet", "$in", "$i"]);
  assert.deepEqual(offer('b: { "c d": "int" }, a: "when b.‸"', "c d"), [
    "Field",
    String.raw`[\"c d\"]`,
    ".c d",
    ".",
  ]);
});

describe("a hover", () => {
  const markdown = (fields) => {
    const { hover, document, cursor } = open(fields);
    return hover.provideHover(document, cursor)?.contents.markdown;
  };

  test("keeps the user's text from being read as Markdown", () => {
    assert.equal(
      markdown(String.raw`a: "‸int --> *a*\n [b](c) <d>"`),
      String.raw`It accepts a whole number\. Its message is\: \*a\* \[b\]\(c\) \<d\>`,
    );
  });

  test("is a nested list if it has several lines", () => {
    assert.deepEqual(markdown('a: "‸when b=1 *? when c=1 *? int"').match(/^ *- /gm), [
      "- ",
      "  - ",
      "  - ",
      "- ",
    ]);
    assert.deepEqual(markdown('"a?": "‸int"').match(/^ *- /gm), ["- ", "- "]);
  });

  test("is absent outside a definition", () => assert.equal(markdown('‸a: "int"'), undefined));
});

test("a jump leads from a name in a condition to its key, and from nowhere else", () => {
  const { definition, document, cursor } = open('"on?": "bool", a: "when o‸n=true *? int"');
  const [{ originSelectionRange, targetUri, targetRange }] = definition.provideDefinition(document, cursor);
  assert.deepEqual([document.getText(originSelectionRange), document.getText(targetRange)], ["on", '"on?"']);
  assert.equal(targetUri, document.uri);
  assert.equal(definition.provideDefinition(document, document.positionAt(0)), undefined);
});

test("quick fixes are those of the mistake at the cursor, and the first is preferred", () => {
  const { actions, document, cursor } = open('a: "itn", b: "st‸rng[]"');
  const fixes = actions.provideCodeActions(document, new Range(cursor, cursor));
  assert.deepEqual(
    fixes.map(({ title, isPreferred, edit }) => [
      title,
      isPreferred,
      document.getText(edit.range),
      edit.text,
    ]),
    [
      ["Change to string", true, "strng", "string"],
      ["Change to =strng", false, "strng", "=strng"],
    ],
  );
});
