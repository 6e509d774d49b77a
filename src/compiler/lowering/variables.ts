import ts from "../typescript.js";
import { descendants, userOf, type Lowering } from "./context.js";

export function isConstant(node: ts.Expression, context: Lowering): boolean {
  const declaration = ts.isIdentifier(node) ? symbolOf(node, context)?.valueDeclaration : undefined;
  if (declaration && ts.isParameter(declaration)) {
    return ts.isIdentifier(declaration.name) && !usesOf(declaration.name, declaration.parent, context).some(isWritten);
  }
  return declaration !== undefined && (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0;
}

export function constantInitializer(node: ts.Expression, context: Lowering): ts.Expression | undefined {
  const declaration = ts.isIdentifier(node) ? symbolOf(node, context)?.valueDeclaration : undefined;
  if (!declaration || !ts.isVariableDeclaration(declaration)) return undefined;
  return ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const ? declaration.initializer : undefined;
}

/** The variable that an identifier names, through imports and shorthand properties. */
export function symbolOf(node: ts.Identifier, { checker, whole }: Lowering): ts.Symbol | undefined {
  const known = whole.remember(symbolOf, () => new Map<ts.Node, ts.Symbol | undefined>());
  if (!known.has(node)) known.set(node, resolve(node, checker));
  return known.get(node);
}

function resolve(node: ts.Identifier, checker: ts.TypeChecker): ts.Symbol | undefined {
  const { parent } = node;
  const symbol =
    ts.isShorthandPropertyAssignment(parent) && parent.name === node
      ? checker.getShorthandAssignmentValueSymbol(parent)
      : checker.getSymbolAtLocation(node);
  return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
}

const nameIndexes = new WeakMap<ts.SourceFile, Map<string, ts.MemberName[]>>();

/** Every place where a file spells a name, whatever it stands for there. */
export function occurrencesOf(name: string, file: ts.SourceFile): ts.MemberName[] {
  let index = nameIndexes.get(file);
  if (!index) {
    nameIndexes.set(file, (index = new Map()));
    for (const node of descendants(file, ts.isMemberName)) {
      if (!index.get(node.text)?.push(node)) index.set(node.text, [node]);
    }
  }
  return index.get(name) ?? [];
}

/** The uses, within `scope`, of the variable that `name` declares. */
export function usesOf(name: ts.Identifier, scope: ts.Node, context: Lowering): ts.Identifier[] {
  const declaration = name.parent;
  const reach = ts.findAncestor(declaration.parent, ts.isFunctionLike) ?? scope;
  const isInside = (use: ts.Node, { pos, end }: ts.Node): boolean => use.pos >= pos && use.end <= end;
  return occurrencesOf(name.text, name.getSourceFile())
    .filter(ts.isIdentifier)
    .filter((use) => use !== name && isInside(use, scope) && isInside(use, reach))
    .filter((use) => symbolOf(use, context)?.valueDeclaration === declaration);
}

export function isAssignment({ operatorToken: { kind } }: ts.BinaryExpression): boolean {
  return kind >= ts.SyntaxKind.FirstAssignment && kind <= ts.SyntaxKind.LastAssignment;
}

/** Whether a use may store to its variable. It errs towards yes inside array and object literals on the left of `=`. */
export function isWritten(use: ts.Node): boolean {
  const user = userOf(use);
  if (ts.isBinaryExpression(user)) return use.end <= user.left.end && isAssignment(user);
  if (ts.isPrefixUnaryExpression(user) || ts.isPostfixUnaryExpression(user)) {
    return user.operator === ts.SyntaxKind.PlusPlusToken || user.operator === ts.SyntaxKind.MinusMinusToken;
  }
  if (ts.isForOfStatement(user) || ts.isForInStatement(user)) return user.initializer === use;
  const isPatternPart =
    ts.isArrayLiteralExpression(user) ||
    ts.isObjectLiteralExpression(user) ||
    ts.isSpreadElement(user) ||
    ts.isObjectLiteralElement(user);
  return isPatternPart && isWritten(user);
}

/** Whether a place is written without being read first, as it is not in `a += 1`. */
export function isOnlyWritten(use: ts.Node): boolean {
  const user = userOf(use);
  const isRead = ts.isBinaryExpression(user)
    ? user.operatorToken.kind !== ts.SyntaxKind.EqualsToken
    : ts.isPrefixUnaryExpression(user) || ts.isPostfixUnaryExpression(user);
  return !isRead && isWritten(use);
}

/** Whether a call could change a variable: some function other than the one that declares it assigns to it. */
export function isChangedByCalls(node: ts.Expression, context: Lowering): boolean {
  const declaration = ts.isIdentifier(node) ? symbolOf(node, context)?.valueDeclaration : undefined;
  const name = declaration && ts.getNameOfDeclaration(declaration);
  if (!name || !ts.isIdentifier(name) || !isVariable(declaration)) return false;
  let isChanged = context.changedByCalls.get(declaration);
  if (isChanged === undefined) {
    const home = homeOf(name);
    const isChange = (use: ts.Node): boolean => isWritten(use) && homeOf(use) !== home;
    isChanged = !isConstant(node, context) && usesOf(name, home, context).some(isChange);
    context.changedByCalls.set(declaration, isChanged);
  }
  return isChanged;
}

export function homeOf(node: ts.Node): ts.Node {
  return ts.findAncestor(node, ts.isFunctionLike) ?? node.getSourceFile();
}

function isVariable(declaration: ts.Declaration): boolean {
  const isBinding =
    ts.isVariableDeclaration(declaration) || ts.isBindingElement(declaration) || ts.isParameter(declaration);
  return isBinding && !declaration.getSourceFile().isDeclarationFile;
}

/** The uses of a variable or function in any module, under whichever name that module imports it. */
export function usesInProgram(name: ts.Identifier, context: Lowering): ts.Expression[] {
  const home = name.getSourceFile();
  const own = usesOf(name, home, context);
  if (context.whole.files.length === 1 || ts.findAncestor(name.parent.parent, ts.isFunctionLike)) return own;
  const isIt = (use: ts.Identifier): boolean => symbolOf(use, context)?.valueDeclaration === name.parent;
  const imports = context.whole.nodes(isImportedName).filter(isIt);
  const foreign = [...new Set([name, ...imports].map(({ text }) => text))]
    .flatMap((text) => context.whole.occurrencesOf(text))
    .filter(ts.isIdentifier)
    .filter((use) => use.getSourceFile() !== home && isIt(use));
  return [...own, ...foreign.map(withOwner)];
}

function isImportedName(node: ts.Node): node is ts.Identifier {
  const { parent } = node;
  return (
    ts.isIdentifier(node) && (ts.isImportSpecifier(parent) || ts.isImportClause(parent) || ts.isExportSpecifier(parent))
  );
}

/** `owner.name` for the name in it; any other name as it is. */
export function withOwner(name: ts.MemberName): ts.Expression {
  return ts.isPropertyAccessExpression(name.parent) && name.parent.name === name ? name.parent : name;
}
