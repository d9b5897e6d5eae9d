import { ts } from "ts-morph";
import { fileOf, type Release, releaseOf } from "./packages.ts";
import { accessOn, memberOf } from "./syntax.ts";

/** A sort of value that Zod hands out, and that okshape has its own of. */
type Sort = "schema" | "result" | "error" | "issue" | "context";

/** The bits of `holds`: one for schemas, and one for what a parse gives, such as results and errors. */
export const SCHEMAS = 1;
const OUTCOMES = 2;

/** How far into a type its schemas are looked for. */
const DEEPEST = 5;

/** `ZodString`, `_ZodString` and `$ZodString` all give `string`. */
export const kindName = (name: string): string => name.replace(/^[_$]?Zod/, "").toLowerCase();

const isObjectType = (type: ts.Type): type is ts.ObjectType => (type.flags & ts.TypeFlags.Object) !== 0;
const isTypeReference = (type: ts.Type): type is ts.TypeReference =>
  isObjectType(type) && (type.objectFlags & ts.ObjectFlags.Reference) !== 0;

/** Answers questions about Zod's part in one program, by its types and never by how things are named. */
export class ZodTypes {
  readonly checker: ts.TypeChecker;
  /** The compiler works out an expression's type anew each time that it is asked. */
  private readonly typesByNode = new Map<ts.Node, ts.Type>();
  private readonly holdings = new Map<ts.Type, { bits: number; depth: number }>();

  constructor(
    readonly program: ts.Program,
    readonly owns: (file: ts.SourceFile) => boolean,
  ) {
    this.checker = program.getTypeChecker();
  }

  typeOf(node: ts.Node): ts.Type {
    const type = this.typesByNode.get(node) ?? this.checker.getTypeAtLocation(node);
    this.typesByNode.set(node, type);
    return type;
  }

  /** The types that a type may turn out to be, without null and undefined. */
  optionsOf(type: ts.Type): ts.Type[] {
    if (type.isUnion()) return type.types.flatMap((option) => this.optionsOf(option));
    if (type.flags & (ts.TypeFlags.Null | ts.TypeFlags.Undefined)) return [];
    if (!(type.flags & ts.TypeFlags.Instantiable)) return [type];
    const constraint = this.checker.getBaseConstraintOfType(type);
    const isOpen = !constraint || constraint === type || constraint.flags & ts.TypeFlags.Unknown;
    return isOpen ? [] : this.optionsOf(constraint);
  }

  /** The sort of Zod's that a value of this type is, or may be. */
  sortOf(type: ts.Type): Sort | undefined {
    for (const option of this.optionsOf(type)) {
      if (!(option.flags & (ts.TypeFlags.Object | ts.TypeFlags.Intersection))) continue;
      if ((option.getSymbol()?.flags ?? 0) & ts.SymbolFlags.ValueModule) continue;
      const has = (name: string): boolean => releaseOf(option.getProperty(name)) !== undefined;
      if (has("issues") && option.getProperty("stack")) return "error";
      if (has("addIssue")) return "context";
      // Zod 4's checks have a `_zod` too, but only a schema's has `optin`.
      if (has("_def") || (has("_zod") && this.memberType(option, "_zod")?.getProperty("optin")))
        return "schema";
      if (has("success")) return "result";
      if (has("path") && has("code")) return "issue";
    }
    return undefined;
  }

  /** The type of a member of a type, such as a schema's `_output`. */
  memberType(type: ts.Type, name: string): ts.Type | undefined {
    const member = this.optionsOf(type)[0]?.getProperty(name);
    return member && this.checker.getTypeOfSymbol(member);
  }

  /** The `B` and `C` of `A<B, C>`, or the items of a tuple. Any other type has none. */
  argumentsOf(type: ts.Type): readonly ts.Type[] {
    return isTypeReference(type) ? this.checker.getTypeArguments(type) : [];
  }

  /** What of Zod's a value of this type is, holds, takes or returns, as bits. It is 0 for nothing. */
  holds(type: ts.Type, depth: number = DEEPEST): number {
    if (!(type.flags & ts.TypeFlags.StructuredOrInstantiable)) return 0;
    const known = this.holdings.get(type);
    if (known && (known.bits || known.depth >= depth)) return known.bits;
    const sort = type.isUnion() ? undefined : this.sortOf(type);
    const entry = { bits: sort ? (sort === "schema" ? SCHEMAS : OUTCOMES) : 0, depth };
    this.holdings.set(type, entry);
    if (sort || depth === 0) return entry.bits;
    const below = type.isUnionOrIntersection() ? depth : depth - 1;
    entry.bits = this.partsOf(type).reduce((bits, part) => bits | this.holds(part, below), 0);
    return entry.bits;
  }

  /** A library's own members are passed over, as are a class's, which are followed one by one. */
  private partsOf(type: ts.Type): readonly ts.Type[] {
    const { checker } = this;
    if (type.isUnionOrIntersection()) return type.types;
    if (type.flags & ts.TypeFlags.Instantiable) return this.optionsOf(type);
    const isOwn = (node: ts.Node | undefined): boolean => !!node && this.owns(node.getSourceFile());
    const signatures = [...type.getCallSignatures(), ...type.getConstructSignatures()]
      .filter(({ declaration }) => isOwn(declaration))
      .flatMap((each) => [each.getReturnType(), ...each.parameters.map(checker.getTypeOfSymbol)]);
    const isOpaque =
      type.symbol?.flags & ts.SymbolFlags.Class || (isTypeReference(type) && !isOwn(fileOf(type.symbol)));
    const members = (isOpaque ? [] : type.getProperties())
      .filter(({ declarations }) => !declarations?.length || isOwn(declarations[0]))
      .map(checker.getTypeOfSymbol);
    const indexed = checker.getIndexInfosOfType(type).map((info) => info.type);
    return [...this.argumentsOf(type), ...signatures, ...members, ...indexed];
  }

  /** What a name stands for, through every import and re-export. */
  symbolOf(node: ts.Node): ts.Symbol | undefined {
    const symbol = this.localSymbolOf(node);
    return symbol && symbol.flags & ts.SymbolFlags.Alias ? this.checker.getAliasedSymbol(symbol) : symbol;
  }

  /** What a name stands for in its own file, which may be an import. */
  localSymbolOf(node: ts.Node): ts.Symbol | undefined {
    const { parent } = node;
    if (ts.isShorthandPropertyAssignment(parent))
      return this.checker.getShorthandAssignmentValueSymbol(parent);
    if (ts.isExportSpecifier(parent)) return this.checker.getExportSpecifierLocalTargetSymbol(parent);
    return this.checker.getSymbolAtLocation(node);
  }

  /**
   * If a name is Zod's `z` or one of its exports, however it was imported: the whole of `z.iso.date` as a node,
   * and its path within Zod, such as `iso.date`.
   */
  exportAt(root: ts.Identifier): { node: ts.Node; path: string; release: Release } | undefined {
    const exported = this.firstInZod(this.localSymbolOf(root));
    if (!exported) return undefined;
    const target = this.symbolOf(root);
    const isWhole = exported.name.startsWith('"') || exported.name === "z" || exported.name === "default";
    const file = fileOf(isWhole ? target : exported)?.fileName ?? "";
    const part = /\/(?:v4-)?(mini)\//.exec(file) ?? (isWhole ? /\/v4\/(core)\//.exec(file) : null);
    const path = [...(part?.slice(1) ?? []), ...(isWhole ? [] : [exported.name])];
    let node: ts.Node = root;
    for (let access = accessOn(node); access; access = accessOn(node)) {
      // In Zod 3, these two are objects and not namespaces.
      const isHolder = path.at(-1) === "coerce" || path.at(-1) === "ZodIssueCode";
      if (!isHolder && path.length > 0 && !((this.symbolOf(node)?.flags ?? 0) & ts.SymbolFlags.Module)) break;
      node = access;
      if (memberOf(access).text !== "z") path.push(memberOf(access).text);
    }
    const release = releaseOf(this.symbolOf(node)) ?? releaseOf(target);
    return release && { node, path: path.join("."), release };
  }

  /** The first symbol that Zod declares, on the way from a name through the imports that bring it. */
  private firstInZod(start: ts.Symbol | undefined): ts.Symbol | undefined {
    const seen = new Set<ts.Symbol>();
    for (let symbol = start; symbol && !seen.has(symbol); ) {
      if (releaseOf(symbol)) return symbol;
      seen.add(symbol);
      symbol =
        symbol.flags & ts.SymbolFlags.Alias ? this.checker.getImmediateAliasedSymbol(symbol) : undefined;
    }
    return undefined;
  }
}
