// A user's minifier must keep every property's name, so the build shortens the internal ones.
import { resolve } from "node:path";
import ts from "typescript-5";
import {
  isGeneratedCode,
  isUnderscored,
  MEMBER_IN_CODE,
  type Name,
  namesProperty,
  propertyNames,
} from "./internal-names.ts";
import { type Edit, eachNode, edited } from "./syntax.ts";

const LETTERS = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";

const lettersOf = (index: number): string =>
  (index < LETTERS.length ? "" : lettersOf(Math.floor(index / LETTERS.length) - 1)) +
  LETTERS[index % LETTERS.length];

/** The most used get the shortest. A `$` keeps a name apart from the fields of a user's subclass. */
function shortNames(names: ReadonlyMap<string, Name>): Map<string, string> {
  const short = new Map<string, string>();
  const counts = { "": 0, $: 0 };
  for (const [name, { isInternal, isInherited }] of [...names].sort(
    ([, one], [, other]) => other.uses - one.uses,
  )) {
    if (!isInternal) continue;
    // Two bare letters could spell a keyword, or a name in use.
    const prefix = isInherited || counts[""] === LETTERS.length ? "$" : "";
    let made = prefix + lettersOf(counts[prefix]++);
    while (names.has(made)) made = `$${lettersOf(counts.$++)}`;
    if (made.length < name.length) short.set(name, made);
  }
  return short;
}

/** A name that stands for a variable too, as in `{ name }`, must stay for the variable. */
const isAlsoVariable = ({ parent }: ts.Node): boolean =>
  ts.isShorthandPropertyAssignment(parent) || (ts.isBindingElement(parent) && !parent.propertyName);

/** The uses of a constructor's parameter that is also a field. */
function namesParameterProperty(node: ts.Node, checker: ts.TypeChecker): boolean {
  const declaration = checker.getSymbolAtLocation(node)?.valueDeclaration;
  return declaration !== undefined && ts.isParameterPropertyDeclaration(declaration, declaration.parent);
}

/** Text in quotes, or spaces beside a mark that needs none. Line breaks stay, for the source maps. */
const SPARE_SPACES = /("[^"]*"|'[^']*')| +(?=[{}()[\];,=<>!&|?:])|(?<=[{}()[\];,=<>!&|?:\n]) +/g;

/** A piece of a `js` template, which a minifier takes for text, and so leaves as it is. */
function shortCode(token: ts.TemplateLiteralToken, names: ReadonlyMap<string, string>): string {
  const whole = token.getText();
  const end = whole.endsWith("`") ? "`" : "${";
  const code = whole.slice(1, -end.length).replace(MEMBER_IN_CODE, (name) => names.get(name) ?? name);
  return whole[0] + code.replace(SPARE_SPACES, "$1") + end;
}

/** A token's text with short names, or nothing if it stays as it is. */
function rewritten(
  node: ts.Node,
  names: ReadonlyMap<string, string>,
  checker: ts.TypeChecker,
): string | undefined {
  if (isGeneratedCode(node)) return shortCode(node, names);
  if (!ts.isIdentifier(node) && !ts.isStringLiteral(node)) return undefined;
  const short = names.get(node.text);
  if (!short) return undefined;
  if (ts.isStringLiteral(node)) return isUnderscored(node.text) ? `"${short}"` : undefined;
  if (!namesProperty(node) && !namesParameterProperty(node, checker)) return undefined;
  return isAlsoVariable(node) ? `${short}:${node.getText()}` : short;
}

const widthOfLastLine = (text: string): number => text.length - text.lastIndexOf("\n");

function shorten(file: ts.SourceFile, names: ReadonlyMap<string, string>, checker: ts.TypeChecker): string {
  const edits: Edit[] = [];
  eachNode(file, (node) => {
    const written = rewritten(node, names, checker);
    if (written === undefined) return;
    // Spaces keep the rest of the line where the source maps expect it. Only `{ name }` grows, by a few columns.
    const saved = widthOfLastLine(node.getText()) - widthOfLastLine(written);
    edits.push({ start: node.getStart(), end: node.end, text: written + " ".repeat(Math.max(saved, 0)) });
  });
  return edited(file.text, edits);
}

/** The text of each source file with its internal names shortened, by its absolute path. */
export function shortenedSources(program: ts.Program, entries: readonly string[]): Map<string, string> {
  const files = program.getSourceFiles().filter((file) => !file.isDeclarationFile);
  const paths = entries.map((entry) => resolve(entry));
  const entryFiles = files.filter((file) => paths.includes(resolve(file.fileName)));
  const names = shortNames(propertyNames(program, entryFiles));
  return new Map(
    files.map((file) => [resolve(file.fileName), shorten(file, names, program.getTypeChecker())]),
  );
}
