import { isHostDeclaration } from "../../origin.js";
import { occurrencesOf } from "../../syntax/names.js";
import { isWritten } from "../../syntax/writes.js";
import ts from "../../typescript.js";

/** The helper that fixes the order of an expression's keys, if it goes to pandoc as an Attr or as attributes. */
export function attributeOrderer(node: ts.Expression, checker: ts.TypeChecker): string | undefined {
  if (!goesToHost(node, checker)) return undefined;
  const form = attributeForm(checker.getContextualType(node));
  if (form === undefined) return undefined;
  const given = checker.getTypeAtLocation(node).getNonNullableType();
  const isOrdered = (type: ts.Type): boolean =>
    (type.flags & ts.TypeFlags.StringLike) !== 0 || /^(Attr|AttributeList)$/.test(hostNameOf(type));
  if ((given.isUnion() ? given.types : [given]).every(isOrdered)) return undefined;
  const isAttr = form === "Attr";
  return hasOneOrder(node, isAttr) ? undefined : isAttr ? "orderedAttr" : "orderedAttributes";
}

/** Which of the two a parameter or a field takes, if either. */
export function attributeForm(wanted: ts.Type | undefined): "Attr" | "attributes" | undefined {
  const names = (wanted?.isUnion() ? wanted.types : []).map(hostNameOf);
  return names.includes("HtmlAttributes") ? "Attr" : names.includes("AttributeListLike") ? "attributes" : undefined;
}

function hostNameOf(type: ts.Type): string {
  // `Attr` also names a function.
  const declaration = type.getSymbol()?.declarations?.find((one) => !ts.isFunctionDeclaration(one));
  if (!declaration || !isHostDeclaration(declaration)) return "";
  const isNamed = (node: ts.Node): node is ts.InterfaceDeclaration | ts.TypeAliasDeclaration =>
    ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node);
  return ts.findAncestor(declaration, isNamed)?.name.text ?? "";
}

/** Whether the source shows that there are no two keys to put in order. */
function hasOneOrder(node: ts.Expression, isAttr: boolean): boolean {
  if (ts.isArrayLiteralExpression(node))
    return !isAttr || node.elements.slice(2).every((pairs) => hasOneOrder(pairs, false));
  if (!ts.isObjectLiteralExpression(node)) return false;
  const keys = node.properties.filter(({ name }) => !isAttr || !/^(id|class)$/.test(name?.getText() ?? ""));
  return keys.length < 2 && !keys.some(ts.isSpreadAssignment);
}

/** Pandoc keeps the very object that is assigned to a field, so a later change to it must still arrive. */
function isSharedLater(node: ts.Expression, checker: ts.TypeChecker): boolean {
  if (!ts.isIdentifier(node)) return false;
  const symbol = checker.getSymbolAtLocation(node);
  const isChange = (use: ts.Node): boolean =>
    use.pos > node.pos && checker.getSymbolAtLocation(use) === symbol && isWritten(use.parent);
  return occurrencesOf(node.text, node.getSourceFile()).some(isChange);
}

/** Whether an expression is an argument of one of the host's functions, or the new attributes or text of an element. */
export function goesToHost(node: ts.Expression, checker: ts.TypeChecker): boolean {
  const { parent } = node;
  if (ts.isCallExpression(parent) && parent.expression !== node && !ts.isSpreadElement(node)) {
    const declaration = checker.getResolvedSignature(parent)?.declaration;
    return declaration !== undefined && isHostDeclaration(declaration);
  }
  if (!ts.isBinaryExpression(parent) || parent.right !== node) return false;
  const isField = ts.isPropertyAccessExpression(parent.left) && /^(attr|attributes|text)$/.test(parent.left.name.text);
  if (!isField || !checker.getSymbolAtLocation(parent.left)?.declarations?.some(isHostDeclaration)) return false;
  return !isSharedLater(node, checker);
}
