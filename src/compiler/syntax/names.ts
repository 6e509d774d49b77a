import type { SourceContext } from "./context.js";
import { isStandardDeclaration } from "../origin.js";
import ts from "../typescript.js";
import { descendants } from "./nodes.js";

/** The variable that an identifier names, through imports and shorthand properties. */
export function symbolOf(node: ts.Identifier, { checker, whole }: SourceContext): ts.Symbol | undefined {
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

/** The name of the JavaScript global that an expression is, such as "Math". */
export function standardGlobal(node: ts.Expression, context: SourceContext): string | undefined {
  if (!ts.isIdentifier(node)) return undefined;
  const declaration = symbolOf(node, context)?.valueDeclaration;
  return declaration && isStandardDeclaration(declaration) ? node.text : undefined;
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

/** The standard interfaces that declare a member. */
export function standardOwners(member: ts.Symbol | undefined): string[] {
  return (member?.declarations ?? [])
    .filter(isStandardDeclaration)
    .flatMap(({ parent }) => (ts.isInterfaceDeclaration(parent) ? [parent.name.text] : []));
}

export function isStandardMethod(member: ts.Symbol | undefined): boolean {
  return standardOwners(member).length > 0 && ((member?.flags ?? 0) & ts.SymbolFlags.Method) !== 0;
}
