import ts from "../typescript.js";

/** Looks through parentheses and type assertions. */
export function unwrap(node: ts.Expression): ts.Expression {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

/** The node that uses an expression's value. */
export function userOf(node: ts.Node): ts.Node {
  return isWrapper(node.parent) ? userOf(node.parent) : node.parent;
}

/** An expression with the parentheses and type assertions around it. */
export function withWrappers(node: ts.Expression): ts.Expression {
  return isWrapper(node.parent) ? withWrappers(node.parent) : node;
}

/** Whether an expression is what a call calls. */
export function isCallee(node: ts.Node): boolean {
  const user = userOf(node);
  return ts.isCallExpression(user) && node.end <= user.expression.end;
}

function isWrapper(node: ts.Node): node is ts.Expression & { expression: ts.Expression } {
  return (
    ts.isParenthesizedExpression(node) ||
    ts.isAssertionExpression(node) ||
    ts.isSatisfiesExpression(node) ||
    ts.isNonNullExpression(node) ||
    ts.isExpressionWithTypeArguments(node)
  );
}

/** Every node below `root` that passes `test`. */
export function descendants<T extends ts.Node>(root: ts.Node, test: (node: ts.Node) => node is T): T[] {
  const found: T[] = [];
  const visit = (node: ts.Node): void => {
    if (test(node)) found.push(node);
    ts.forEachChild(node, visit);
  };
  ts.forEachChild(root, visit);
  return found;
}

export function isAmbient(declaration: ts.Node): boolean {
  const isDeclared = (node: ts.Node): boolean =>
    (ts.getCombinedModifierFlags(node as ts.Declaration) & ts.ModifierFlags.Ambient) !== 0;
  const { isDeclarationFile, fileName } = declaration.getSourceFile();
  // JavaScript is bundled, so the typed compiler knows only its types.
  return isDeclarationFile || /\.[cm]?js$/.test(fileName) || ts.findAncestor(declaration, isDeclared) !== undefined;
}

export function runsCode(node: ts.Node): boolean {
  return ts.isCallLikeExpression(node) || descendants(node, ts.isCallLikeExpression).length > 0;
}

export function homeOf(node: ts.Node): ts.Node {
  return ts.findAncestor(node, ts.isFunctionLike) ?? node.getSourceFile();
}
