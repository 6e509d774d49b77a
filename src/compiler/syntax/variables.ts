import type { SourceContext } from "./context.js";
import ts from "../typescript.js";
import { withOwner } from "./access.js";
import { occurrencesOf, symbolOf } from "./names.js";
import { homeOf } from "./nodes.js";
import { isWritten } from "./writes.js";

export function isConstant(node: ts.Expression, context: SourceContext): boolean {
  const declaration = ts.isIdentifier(node) ? symbolOf(node, context)?.valueDeclaration : undefined;
  if (declaration && ts.isParameter(declaration)) {
    return ts.isIdentifier(declaration.name) && !usesOf(declaration.name, declaration.parent, context).some(isWritten);
  }
  return declaration !== undefined && (ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const) !== 0;
}

export function constantInitializer(node: ts.Expression, context: SourceContext): ts.Expression | undefined {
  const declaration = ts.isIdentifier(node) ? symbolOf(node, context)?.valueDeclaration : undefined;
  if (!declaration || !ts.isVariableDeclaration(declaration)) return undefined;
  return ts.getCombinedNodeFlags(declaration) & ts.NodeFlags.Const ? declaration.initializer : undefined;
}

/** The uses, within `scope`, of the variable that `name` declares. */
export function usesOf(name: ts.Identifier, scope: ts.Node, context: SourceContext): ts.Identifier[] {
  const declaration = name.parent;
  const reach = ts.findAncestor(declaration.parent, ts.isFunctionLike) ?? scope;
  const isInside = (use: ts.Node, { pos, end }: ts.Node): boolean => use.pos >= pos && use.end <= end;
  return occurrencesOf(name.text, name.getSourceFile())
    .filter(ts.isIdentifier)
    .filter((use) => use !== name && isInside(use, scope) && isInside(use, reach))
    .filter((use) => symbolOf(use, context)?.valueDeclaration === declaration);
}

/** Whether a call could change a variable: some function other than the one that declares it assigns to it. */
export function isChangedByCalls(node: ts.Expression, context: SourceContext): boolean {
  const declaration = ts.isIdentifier(node) ? symbolOf(node, context)?.valueDeclaration : undefined;
  const name = declaration && ts.getNameOfDeclaration(declaration);
  if (!name || !ts.isIdentifier(name) || !isVariable(declaration)) return false;
  const known = context.whole.remember(isChangedByCalls, () => new Map<ts.Node, boolean>());
  let isChanged = known.get(declaration);
  if (isChanged === undefined) {
    const home = homeOf(name);
    const isChange = (use: ts.Node): boolean => isWritten(use) && homeOf(use) !== home;
    isChanged = !isConstant(node, context) && usesOf(name, home, context).some(isChange);
    known.set(declaration, isChanged);
  }
  return isChanged;
}

function isVariable(declaration: ts.Declaration): boolean {
  const isBinding =
    ts.isVariableDeclaration(declaration) || ts.isBindingElement(declaration) || ts.isParameter(declaration);
  return isBinding && !declaration.getSourceFile().isDeclarationFile;
}

/** The uses of a variable or function in any module, under whichever name that module imports it. */
export function usesInProgram(name: ts.Identifier, context: SourceContext): ts.Expression[] {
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
