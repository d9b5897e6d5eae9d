// Finds the names of properties that only the library itself reads and writes. Where in doubt, a name is not one.
import ts from "typescript-5";
import { eachNode } from "./syntax.ts";

/** In other folders, a type that is not exported may still describe others' data, such as a request or a document. */
const ENGINE = /src\/(checks|compiler|formats|issues|json-schema\/write|kinds|parse|schema)\//;

/** These run only in the traced build, which keeps the long names. The command imports literals.ts too. */
const TRACED_ONLY = /src\/standalone\/(?!literals)/;

/** What a kind of one's own implements, and what carries a schema's types. */
const PUBLIC_UNDERSCORED = /^_(parse|toJSONSchema|clone|slots|input|output|optionalOn|keyRule|isCodec)$/;

/** Whether a member of a class is internal by its name: it starts with an underscore, and is none of those. */
export function isInternalByName(node: ts.Node): boolean {
  const isOfClass = ts.isClassElement(node) || (ts.isParameter(node) && node.modifiers !== undefined);
  const name = isOfClass && node.name && ts.isIdentifier(node.name) ? node.name.text : "";
  return isUnderscored(name) && !PUBLIC_UNDERSCORED.test(name);
}

const isMarked = (node: ts.Node): boolean =>
  (ts.isClassElement(node) || ts.isTypeElement(node) || ts.isParameter(node)) &&
  (isInternalByName(node) ||
    node.getFullText().slice(0, node.getLeadingTriviaWidth()).includes("@internal") ||
    (ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Private) !== 0);

const isMember = (node: ts.Node): boolean =>
  (ts.isClassElement(node) && ts.isClassLike(node.parent)) ||
  (ts.isTypeElement(node) && !ts.isObjectLiteralExpression(node.parent)) ||
  ts.isParameterPropertyDeclaration(node, node.parent);

/** Whether a node is the name of a property, in a declaration, an access, an object literal or a pattern. */
export function namesProperty(node: ts.Node): node is ts.Identifier {
  if (!ts.isIdentifier(node)) return false;
  const { parent } = node;
  if (ts.isBindingElement(parent)) {
    const isKey = node === (parent.propertyName ?? parent.name) && !parent.dotDotDotToken;
    return isKey && ts.isObjectBindingPattern(parent.parent);
  }
  const hasName =
    isMember(parent) || ts.isPropertyAccessExpression(parent) || ts.isObjectLiteralExpression(parent.parent);
  return hasName && "name" in parent && parent.name === node;
}

/** The declarations that the entry points export, and those that their signatures mention. */
function publicDeclarations(checker: ts.TypeChecker, entries: readonly ts.SourceFile[]): Set<ts.Node> {
  const found = new Set<ts.Node>();
  const add = (symbol: ts.Symbol | undefined): void => {
    const target = symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const declaration of target?.declarations ?? []) {
      if (!ts.isSourceFile(declaration) && !declaration.getSourceFile().isDeclarationFile)
        found.add(declaration);
    }
  };
  const follow = (node: ts.Node): void => {
    if (ts.isBlock(node) || isMarked(node)) return;
    if (ts.isTypeReferenceNode(node)) add(checker.getSymbolAtLocation(node.typeName));
    if (ts.isTypeQueryNode(node)) add(checker.getSymbolAtLocation(node.exprName));
    if (ts.isExpressionWithTypeArguments(node)) add(checker.getSymbolAtLocation(node.expression));
    ts.forEachChild(node, follow);
  };
  for (const entry of entries) {
    const module = checker.getSymbolAtLocation(entry);
    if (module) checker.getExportsOfModule(module).forEach(add);
  }
  // A set's iterator also visits what is added along the way.
  for (const declaration of found) follow(declaration);
  return found;
}

/** The properties that an access, an object literal or a pattern means by a name. */
function propertiesOf(name: ts.Identifier, checker: ts.TypeChecker): (ts.Symbol | undefined)[] {
  if (ts.isPropertyAccessExpression(name.parent)) return [checker.getSymbolAtLocation(name)];
  const holder = name.parent.parent;
  const type = ts.isObjectLiteralExpression(holder)
    ? checker.getContextualType(holder)
    : checker.getTypeAtLocation(holder);
  const choices = type?.isUnion() ? type.types : [type];
  return choices.map((choice) => choice?.getProperty(name.text)).filter(Boolean);
}

/** A member's name in the text of generated code, as in `c.findings`. */
export const MEMBER_IN_CODE = /(?<=\.)[A-Za-z_]\w*/g;

/** Whether a node is a piece of the text of a `js` template. */
export const isGeneratedCode = (node: ts.Node): node is ts.TemplateLiteralToken =>
  ts.isTemplateLiteralToken(node) &&
  ts.findAncestor(node, ts.isTemplateLiteral)?.parent.getText().startsWith("js`") === true;

/** No one else's property starts so. It may therefore stand where it has no type, as in `_with`, or in quotes. */
export const isUnderscored = (name: string): boolean => name.startsWith("_");

/** The names of the members of the language's and the browser's own objects. */
function platformNames(program: ts.Program): Set<string> {
  const names = new Set<string>();
  for (const file of program.getSourceFiles().filter((each) => program.isSourceFileDefaultLibrary(each))) {
    eachNode(file, (node) => {
      if (ts.isTypeElement(node) && node.name && ts.isIdentifier(node.name)) names.add(node.name.text);
    });
  }
  return names;
}

/** Where each property's name stands, and the words that are spelt in text, where they may name a property too. */
function survey(
  program: ts.Program,
  ofPlatform: ReadonlySet<string>,
): { places: Map<string, ts.Identifier[]>; spelt: Set<string> } {
  const places = new Map<string, ts.Identifier[]>();
  const spelt = new Set<string>();
  for (const file of program.getSourceFiles()) {
    if (file.isDeclarationFile || TRACED_ONLY.test(file.fileName)) continue;
    eachNode(file, (node) => {
      if (namesProperty(node)) {
        if (!places.get(node.text)?.push(node)) places.set(node.text, [node]);
      } else if (ts.isStringLiteral(node) && !isUnderscored(node.text)) {
        spelt.add(node.text);
      } else if (isGeneratedCode(node)) {
        for (const [word] of node.text.matchAll(MEMBER_IN_CODE)) if (ofPlatform.has(word)) spelt.add(word);
        // The keys of an object literal there stay as they are.
        for (const [word] of node.text.matchAll(/\w+(?=:)/g)) spelt.add(word);
      }
    });
  }
  return { places, spelt };
}

/** What is known of all the properties that have one name. */
export interface Name {
  uses: number;
  /** Whether every property of this name is internal, and one is the engine's. It can then be replaced everywhere. */
  isInternal: boolean;
  /** Whether a user's subclass would inherit it. */
  isInherited: boolean;
}

/** Every name that a property has. One is internal if it is marked so, private, or in a type that users cannot reach. */
export function propertyNames(program: ts.Program, entries: readonly ts.SourceFile[]): Map<string, Name> {
  const checker = program.getTypeChecker();
  const published = publicDeclarations(checker, entries);
  const ofPlatform = platformNames(program);
  const isPublished = (member: ts.Node): boolean =>
    ts.findAncestor(member, (owner) => published.has(owner)) !== undefined;
  const isInternal = (member: ts.Node): boolean => {
    const file = member.getSourceFile();
    if (file.isDeclarationFile || !isMember(member)) return false;
    return (
      isMarked(member) || ((ENGINE.test(file.fileName) || !ts.isTypeElement(member)) && !isPublished(member))
    );
  };
  const meansInternal = (name: ts.Identifier): boolean => {
    // A type of ours may describe an object of the platform's, as `{ bind: unknown }` does a function.
    // The engine hands none of its own classes to the platform.
    const isOwn =
      isMarked(name.parent) || (ts.isClassElement(name.parent) && ENGINE.test(name.getSourceFile().fileName));
    if (isMember(name.parent)) return isInternal(name.parent) && (isOwn || !ofPlatform.has(name.text));
    if (isUnderscored(name.text)) return true;
    const properties = propertiesOf(name, checker);
    return properties.length > 0 && properties.every((property) => property?.declarations?.every(isInternal));
  };

  const { places, spelt } = survey(program, ofPlatform);
  const describe = (name: string, uses: readonly ts.Identifier[]): Name => {
    const members = uses.map(({ parent }) => parent).filter(isMember);
    const isEngines = members.some((member) => ENGINE.test(member.getSourceFile().fileName));
    // The type checker is slow, so it is asked last.
    const isCandidate = isEngines && !spelt.has(name) && members.every(isInternal);
    return {
      uses: uses.length,
      isInternal: isCandidate && uses.every(meansInternal),
      isInherited: members.some(isPublished),
    };
  };
  return new Map([...places].map(([name, uses]) => [name, describe(name, uses)]));
}
