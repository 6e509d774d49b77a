import ts from "../typescript.js";
import type { Lowering } from "./context.js";
import { homeOf, usesOf } from "./variables.js";

// TypeScript refuses the use of a variable above its declaration, but not a call of a function that uses it.

/** Whether a function that uses this `let` or `const` may be called before the declaration has run. */
export function mayBeReadEarly(declaration: ts.Node, context: Lowering): boolean {
  if (context.origin !== "author" || !ts.isVariableDeclaration(declaration) || !declaration.initializer) return false;
  const { name } = declaration;
  if (!ts.isIdentifier(name) || declaration.getSourceFile() !== context.sourceFile) return false;
  const home = homeOf(declaration);
  const seen = new Set<ts.Node>();
  const runsEarly = (use: ts.Node): boolean => {
    const user = homeOf(use);
    if (user === home) return use.pos < declaration.end;
    const callable = ts.isVariableDeclaration(user.parent) ? user.parent.name : (user as ts.FunctionDeclaration).name;
    if (seen.has(user) || !callable || !ts.isIdentifier(callable)) return false;
    seen.add(user);
    const isCalled = (mention: ts.Node): boolean =>
      ts.isCallExpression(mention.parent) && mention.parent.expression === mention;
    return usesOf(callable, home, context).filter(isCalled).some(runsEarly);
  };
  return context.whole.remember(declaration, () =>
    usesOf(name, home, context).some((use) => homeOf(use) !== home && runsEarly(use)),
  );
}
