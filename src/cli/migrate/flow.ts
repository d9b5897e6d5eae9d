// Follows schemas, results and errors through a program, and joins the nodes that must move together.

import { ts } from "ts-morph";
import { HIDDEN_PARSER, handOver, pinIfUntyped, useTwin } from "./handover.ts";
import { tagsOf } from "./mapping/conditions.ts";
import { INFERENCES } from "./mapping/exports.ts";
import { packageOf } from "./packages.ts";
import { declarationOf, hidesParser } from "./slots.ts";
import type { Site, Survey } from "./survey.ts";
import {
  accessOn,
  callOf,
  isAccess,
  isCallOrNew,
  isInstanceOf,
  isNamedType,
  isReference,
  keyOf,
  lastNameOf,
  receiverOf,
  walk,
} from "./syntax.ts";
import { SCHEMAS } from "./zod.ts";

const isImport = (node: ts.Node): boolean =>
  ts.isImportDeclaration(node) || ts.isImportEqualsDeclaration(node) || ts.isExportDeclaration(node);

const isValue = (node: ts.Node): node is ts.Expression =>
  ts.isIdentifier(node) ? isReference(node) : ts.isExpression(node) && !ts.isLiteralExpression(node);

const isHolder = (node: ts.Node): boolean =>
  ts.isVariableDeclaration(node) ||
  ts.isParameter(node) ||
  ts.isBindingElement(node) ||
  ts.isObjectBindingPattern(node) ||
  ts.isArrayBindingPattern(node) ||
  ts.isTypeParameterDeclaration(node) ||
  ts.isObjectLiteralElement(node) ||
  ts.isTypeElement(node) ||
  ts.isPropertyDeclaration(node) ||
  ts.isFunctionLike(node);

/** Walks the project's files and fills a survey. */
export class Flow {
  /** The nodes of a name such as `z.iso.date` that lie inside the whole of it. */
  private readonly covered = new Set<ts.Node>();

  constructor(private readonly survey: Survey) {}

  follow(file: ts.SourceFile): void {
    const nodes: ts.Node[] = [];
    walk(file, (node) => {
      if (!ts.findAncestor(node, isImport)) nodes.push(node);
    });
    // The links of a call depend on the row of its callee, so all uses are found first.
    for (const node of nodes) if (isReference(node) && !this.covered.has(node)) this.findExport(node);
    for (const node of nodes) if (!this.covered.has(node)) this.findMember(node);
    for (const node of nodes) if (!this.covered.has(node)) this.link(node);
  }

  private findExport(root: ts.Identifier): void {
    const site = this.survey.addExport(root);
    if (!site) return;
    for (let node: ts.Node = root; node !== site.node; node = node.parent) this.covered.add(node);
    this.covered.add(site.node);
    // Type arguments that okshape has no place for go away, whatever they name.
    const kept = site.spelling?.typeArguments?.map(([index]) => index);
    const given = kept && isNamedType(site.node.parent) ? site.node.parent.typeArguments : undefined;
    for (const dropped of given?.filter((_, index) => !kept?.includes(index)) ?? [])
      walk(dropped, (node) => this.covered.add(node));
    this.linkExport(site);
  }

  private linkExport({ node, key, call }: Site): void {
    const { groups, types } = this.survey;
    const { parent } = node;
    groups.join(node, call ?? (ts.isTypeNode(parent) || ts.isNewExpression(parent) ? parent : node));
    if (isInstanceOf(parent)) {
      const tested = types.symbolOf(parent.left)?.valueDeclaration;
      for (const other of [parent.left, tested ?? node]) groups.join(node, other);
    } else if (key === "NEVER" || key.startsWith("ZodIssueCode.")) {
      // Either library takes these in either spelling, so they only follow the function that they are in.
      const callback = ts.findAncestor(node, (outer) => ts.isFunctionLike(outer) && this.holds(outer) !== 0);
      if (callback) groups.demand(callback, node);
    } else if (!call) this.linkUpward(node);
    if (key === "discriminatedUnion" && call) this.linkTags(call);
  }

  /** A tag inside `s.standard` could not be read, so the tags move with their union. */
  private linkTags(call: ts.CallExpression): void {
    const { groups, types } = this.survey;
    for (const field of tagsOf(types, call).map((tag) => tag?.declarations?.[0])) {
      if (field && ts.isPropertyAssignment(field)) groups.demand(field.initializer, call);
      if (field && ts.isShorthandPropertyAssignment(field)) groups.demand(field.name, call);
    }
  }

  private findMember(node: ts.Node): void {
    const { survey } = this;
    const site = survey.addMember(node);
    if (site?.receiver) {
      if (site.spelling?.runs && site.call) survey.groups.addPart(site.receiver, node);
      else survey.groups.join(site.receiver, node);
      if (site.call) survey.groups.join(node, site.call);
    }
  }

  /** What a node's type holds of Zod's. */
  private holds(node: ts.Node): number {
    const { types } = this.survey;
    if (ts.isFunctionLike(node)) {
      const returned = types.checker.getSignatureFromDeclaration(node)?.getReturnType();
      const parts = [...node.parameters.map((each) => types.typeOf(each)), ...(returned ? [returned] : [])];
      return parts.reduce((bits, part) => bits | types.holds(part), 0);
    }
    const isTyped = isValue(node) || ts.isQualifiedName(node) || ts.isTypeNode(node) || isHolder(node);
    return isTyped ? types.holds(types.typeOf(node)) : 0;
  }

  private link(node: ts.Node): void {
    const { survey } = this;
    if (ts.isCallExpression(node)) useTwin(survey, node);
    const held = this.holds(node);
    if (held === 0 && isValue(node)) pinIfUntyped(survey, node);
    if (held === 0) return;
    survey.groups.groupOf(node);
    if (isReference(node) || isAccess(node)) this.linkDeclarations(node);
    if (ts.isBindingElement(node)) this.linkTakenApart(node);
    if (ts.isClassElement(node) && ts.isClassLike(node.parent)) this.linkInherited(node, node.parent);
    if (ts.isParameter(node)) for (const tag of ts.getJSDocParameterTags(node)) survey.groups.join(tag, node);
    if (isCallOrNew(node)) this.pinIfForeign(node);
    if (!ts.isExpression(node) || handOver(survey, node, (held & SCHEMAS) !== 0) === "onward")
      this.linkUpward(node);
  }

  private linkDeclarations(node: ts.Node): void {
    const { groups, types, sites } = this.survey;
    if (sites.has(node)) return;
    const symbol = types.symbolOf(lastNameOf(node));
    const isModule = symbol !== undefined && (symbol.flags & ts.SymbolFlags.ValueModule) !== 0;
    // `schemas.User` is one export, but `schemas` as a whole is all of them.
    if (isModule && accessOn(node)) return;
    const isSchema = types.sortOf(types.typeOf(node)) === "schema";
    for (const each of isModule ? types.checker.getExportsOfModule(symbol) : symbol ? [symbol] : []) {
      const target = each.flags & ts.SymbolFlags.Alias ? types.checker.getAliasedSymbol(each) : each;
      for (const declaration of target.declarations ?? []) {
        const file = declaration.getSourceFile();
        // A schema and its inferred type often have one name.
        if (isSchema && !ts.isPartOfTypeNode(node) && ts.isTypeAliasDeclaration(declaration)) continue;
        // A library's declaration has a group if it is tested for being a ZodError, as `error.cause` may be.
        if (types.owns(file) || (!isSchema && groups.has(declaration))) groups.join(node, declaration);
        else if (isSchema && ts.isVariableDeclaration(declaration)) this.pinForeign(node, file);
      }
    }
  }

  private linkTakenApart(element: ts.BindingElement): void {
    const { groups, types } = this.survey;
    const key = keyOf({ name: element.propertyName ?? element.name }) ?? "";
    for (const declaration of types.typeOf(element.parent).getProperty(key)?.declarations ?? [])
      if (types.owns(declaration.getSourceFile())) groups.join(element, declaration);
  }

  private linkInherited(member: ts.ClassElement, owner: ts.ClassLikeDeclaration): void {
    const { groups, types } = this.survey;
    for (const base of owner.heritageClauses?.flatMap((clause) => clause.types) ?? [])
      for (const declaration of types.typeOf(base).getProperty(keyOf(member) ?? "")?.declarations ?? []) {
        const file = declaration.getSourceFile();
        if (hidesParser(types, types.typeOf(member), types.typeOf(declaration)))
          this.survey.pin(member, HIDDEN_PARSER);
        if (types.owns(file)) groups.join(member, declaration);
        else if (this.holds(declaration)) this.pinForeign(member, file);
      }
  }

  /** A library's function that is declared to return Zod will go on doing so. */
  private pinIfForeign(call: ts.CallExpression | ts.NewExpression): void {
    const { types, sites } = this.survey;
    const declaration = sites.has(call.expression) ? undefined : declarationOf(types, call);
    if (!declaration || !ts.isFunctionLike(declaration) || types.owns(declaration.getSourceFile())) return;
    const returned = types.checker.getSignatureFromDeclaration(declaration)?.getReturnType();
    if (returned && !returned.isTypeParameter() && types.sortOf(returned) === "schema")
      this.pinForeign(call, declaration.getSourceFile());
  }

  private pinForeign(node: ts.Node, file: ts.SourceFile): void {
    this.survey.pin(node, `it comes from ${packageOf(file.fileName).name ?? "a library"}`);
  }

  /** Joins a node to the one around it, if its value or its type becomes a part of that one's. */
  private linkUpward(node: ts.Node): void {
    const { groups, sites } = this.survey;
    const { parent } = node;
    const site = sites.get(parent);
    if (site?.receiver === node) return;
    const typeName = isNamedType(node) && ("typeName" in node ? node.typeName : node.qualifier);
    if (typeName && Object.hasOwn(INFERENCES, sites.get(typeName)?.key ?? "")) return;
    // Reading a plain field from an object that also holds a schema has nothing to do with the schema.
    if (isAccess(parent) && this.holds(parent) === 0 && !callOf(parent)) return;
    if (isAccess(parent) && callOf(parent) && receiverOf(parent) === node) groups.join(parent, parent.parent);
    if (ts.isReturnStatement(parent)) groups.join(node, ts.findAncestor(parent, ts.isFunctionLike) ?? node);
    else if (ts.isForOfStatement(parent))
      groups.join(node, parent.initializer.forEachChild((first) => first) ?? node);
    else if (ts.isJsxAttribute(parent)) groups.join(node, parent.parent.parent);
    else if (ts.isJSDocTypeExpression(parent)) groups.join(node, typedBy(parent.parent));
    else if (ts.isHeritageClause(parent)) groups.join(node, parent.parent);
    else if (!isScope(parent) && !(ts.isConditionalExpression(parent) && parent.condition === node))
      groups.join(node, parent);
    // `schema as unknown as z.ZodType` is one cast.
    if (ts.isAsExpression(parent) && ts.isAsExpression(parent.parent)) groups.join(node, parent.parent);
  }
}

/** The declaration that a tag of a doc comment gives a type to. */
function typedBy(tag: ts.Node): ts.Node {
  const host = tag.parent.parent;
  if (ts.isJSDocParameterTag(tag) || ts.isJSDocTypedefTag(tag) || !host) return tag;
  return ts.isVariableStatement(host) ? (host.declarationList.declarations[0] ?? tag) : host;
}

/** Whether the things in a node are there side by side, with no value in common. */
const isScope = (node: ts.Node): boolean =>
  ts.isSourceFile(node) ||
  ts.isBlock(node) ||
  ts.isModuleBlock(node) ||
  ts.isCaseOrDefaultClause(node) ||
  ts.isVariableDeclarationList(node) ||
  ts.isClassLike(node);
