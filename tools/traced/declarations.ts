import ts from "typescript-5";
import type { Declaration, Part, Piece } from "../../src/standalone/library.ts";
import type { Variables } from "../variables.ts";
import { markedPiece } from "./pieces.ts";

/** A declaration to which later statements may add parts. */
type Growing = Declaration & { parts: Part[] };

const NOTHING: Piece = { text: "undefined", mentions: [], calls: [] };

/** The top-level names of a bundle, in the order in which they are finished. */
export function declarationsOf(variables: Variables): Record<string, Declaration> {
  const found = new Map<string, Growing>();
  const pieceOf = (node: ts.Node): Piece => {
    const { text, mentions, calls } = markedPiece(variables, node);
    return { text, mentions, calls };
  };

  function addVariable(name: ts.Node, value: ts.Expression | undefined): void {
    if (ts.isArrayBindingPattern(name) && value && ts.isArrayLiteralExpression(value)) {
      for (const [index, element] of name.elements.entries())
        addVariable(ts.getNameOfDeclaration(element) ?? element, value.elements[index]);
      return;
    }
    if (!ts.isIdentifier(name)) throw new Error(`Declare these one by one: ${name.getText()}`);
    const isInert =
      !value ||
      ts.isFunctionLike(value) ||
      ts.isLiteralExpression(value) ||
      /^(\[\]|\{\})$/.test(value.getText());
    const form = variables.isChanged(name) ? "variable" : "constant";
    found.set(name.text, { ...(value ? pieceOf(value) : NOTHING), form, runsCode: !isInert, parts: [] });
  }

  function partOf(member: ts.ClassElement): Part {
    const isStatic = (ts.getCombinedModifierFlags(member) & ts.ModifierFlags.Static) !== 0;
    const form = ts.isConstructorDeclaration(member)
      ? "constructor"
      : ts.isMethodDeclaration(member)
        ? "method"
        : isStatic
          ? "static"
          : "field";
    const name = member.name && { name: member.name.getText().replaceAll('"', "") };
    return { ...pieceOf(member), form, ...name };
  }

  /** A statement such as `Object.assign(Schema.prototype, …)` belongs to the name whose value it changes. */
  function addStatement(statement: ts.ExpressionStatement): void {
    const { expression } = statement;
    const [target, source] = ts.isCallExpression(expression) ? expression.arguments : [expression];
    const [, name = "", member] = /^([\w$]+)(?:\.prototype\.(\w+))?/.exec(target?.getText() ?? "") ?? [];
    const owner = found.get(name);
    if (!owner) throw new Error(`It is not clear what this changes: ${statement.getText()}`);
    if (
      expression.getText().startsWith(`Object.assign(${name}.prototype,`) &&
      source &&
      ts.isObjectLiteralExpression(source)
    ) {
      for (const property of source.properties) {
        const piece = pieceOf(property);
        const text = `Object.assign(\0${name}\0.prototype, { ${piece.text} });`;
        owner.parts.push({ ...piece, text, form: "statement", name: property.name?.getText() ?? "" });
      }
    } else if (member) {
      owner.parts.push({ ...pieceOf(statement), form: "statement", name: member });
    } else {
      // It runs at once, and may use what has been declared since its owner.
      owner.parts.push({ ...pieceOf(statement), form: "statement" });
      found.delete(name);
      found.set(name, owner);
    }
  }

  for (const statement of variables.file.statements) {
    if (ts.isVariableStatement(statement)) {
      for (const { name, initializer } of statement.declarationList.declarations)
        addVariable(name, initializer);
    } else if (ts.isFunctionDeclaration(statement) && statement.name) {
      found.set(statement.name.text, { ...pieceOf(statement), form: "function", runsCode: false, parts: [] });
    } else if (ts.isClassDeclaration(statement) && statement.name) {
      const [base] = statement.heritageClauses ?? [];
      const head = base ? pieceOf(base) : { ...NOTHING, text: "" };
      found.set(statement.name.text, {
        ...head,
        form: "class",
        runsCode: false,
        parts: statement.members.map(partOf),
      });
    } else if (ts.isExpressionStatement(statement)) {
      addStatement(statement);
    } else if (!ts.isExportDeclaration(statement)) {
      throw new Error(`The library may not have this at its top level: ${statement.getText()}`);
    }
  }
  return Object.fromEntries(found);
}
