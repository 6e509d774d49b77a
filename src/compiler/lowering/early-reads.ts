import ts from "../typescript.js";
import { userOf, type Lowering } from "./context.js";
import { homeOf, occurrencesOf, usesOf, withOwner } from "./variables.js";

// TypeScript refuses the use of a variable above its declaration, but not a call of a function that uses it.

/** Whether a function that uses this variable or class may be called before the declaration has run. */
export function mayBeReadEarly(declaration: ts.Node, context: Lowering): boolean {
  const isBound =
    ts.isClassDeclaration(declaration) || (ts.isVariableDeclaration(declaration) && declaration.initializer);
  if (context.origin !== "author" || !isBound) return false;
  const { name } = declaration as ts.NamedDeclaration;
  if (!name || !ts.isIdentifier(name) || declaration.getSourceFile() !== context.sourceFile) return false;
  const home = homeOf(declaration);
  const seen = new Set<ts.Node>();
  const runsEarly = (use: ts.Node): boolean => {
    const user = homeOf(use);
    if (user === home) return use.pos < (ts.isClassDeclaration(declaration) ? declaration.pos : declaration.end);
    if (ts.isExpression(user) && mayRun(user)) return runsEarly(userOf(user));
    const callable = ((ts.isExpression(user) ? userOf(user) : user) as ts.NamedDeclaration).name;
    if (seen.has(user) || !callable || !ts.isIdentifier(callable)) return false;
    seen.add(user);
    const isMember = ts.isClassElement(callable.parent) || ts.isObjectLiteralElement(callable.parent);
    const mentions = isMember
      ? occurrencesOf(callable.text, name.getSourceFile()).map(withOwner)
      : usesOf(callable, home, context);
    return mentions.filter(mayRun).some(runsEarly);
  };
  return context.whole.remember(declaration, () =>
    usesOf(name, home, context).some((use) => homeOf(use) !== home && runsEarly(use)),
  );
}

/** Whether a function is called, or handed to a call. */
function mayRun(mention: ts.Node): boolean {
  return ts.isCallExpression(userOf(mention));
}
