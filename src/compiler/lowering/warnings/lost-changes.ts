import { warning } from "../../diagnostics.js";
import { alternativesOf, isQuartoNodeType } from "../../syntax/host-types.js";
import { returnedBy } from "../../syntax/functions.js";
import { symbolOf } from "../../syntax/names.js";
import { homeOf, unwrap, userOf } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";
import { handlersOf, isKitDeclaration } from "../pandoc/handlers.js";
import { contains, firstUnseenChange, usesOfBinding, usesOfValue } from "./changes.js";

const changedQueryResult = warning(
  (query: string) =>
    `This change is lost: ${query} gives copies, and the document stays as it was. ` +
    "Make the change in a handler that returns the element, as in doc.walk({ Header: (h) => ({ ...h, level: 2 }) }).",
);

const changedAfterCopy = warning(
  (name: string, constructor: string) =>
    `This change is lost: ${constructor}(…) has already copied ${name}. Change ${name} first, and call ${constructor} afterwards.`,
);

const changedAndNotReturned = warning(
  (name: string) => `This change is lost: a handler gets a copy, and this one returns nothing. Add return ${name}.`,
);

/** Changes to a copy of an element that is never used again. */
export function lostChanges(node: ts.Node, context: Lowering): ts.Diagnostic[] {
  if (ts.isCallExpression(node)) return inQueryResult(node, context);
  if (ts.isVariableDeclaration(node) && node.initializer && isFresh(node.initializer)) return afterCopy(node, context);
  const handler = ts.isParameter(node) && node.parent.parameters[0] === node && handlersOf(context).get(node.parent);
  // Quarto keeps a change to the document, the metadata or one of its own nodes.
  if (!handler || /^(Pandoc|Meta)$/.test(handler) || mayBeQuartoNode(node, context)) return [];
  return returnedBy(node.parent).length === 0 ? inSilentHandler(node, context) : afterCopy(node, context);
}

function mayBeQuartoNode(node: ts.Node, { checker }: Lowering): boolean {
  const type = checker.getTypeAtLocation(node).getNonNullableType();
  return alternativesOf(type.getNumberIndexType() ?? type).every(isQuartoNodeType);
}

function inQueryResult(call: ts.CallExpression, context: Lowering): ts.Diagnostic[] {
  const callee = ts.isPropertyAccessExpression(call.expression) ? call.expression.name : call.expression;
  const query = ts.isIdentifier(callee) ? symbolOf(callee, context) : undefined;
  const isQuery = /^(collect|find)$/.test(query?.name ?? "") && query?.declarations?.some(isKitDeclaration);
  const change = isQuery && !mayBeQuartoNode(call, context) && firstUnseenChange(usesOfValue(call, context));
  return change ? [changedQueryResult(change, query?.name ?? "")] : [];
}

function inSilentHandler({ name }: ts.ParameterDeclaration, context: Lowering): ts.Diagnostic[] {
  const change = firstUnseenChange(usesOfBinding(name, context));
  return change ? [changedAndNotReturned(change, ts.isIdentifier(name) ? name.text : "with the element")] : [];
}

function isConstructorCall(node: ts.Node): node is ts.CallExpression {
  return ts.isCallExpression(node) && /^pandoc\.(?!List$|Meta)[A-Z]\w*$/.test(node.expression.getText());
}

/** Whether no other name can reach a variable's value. */
function isFresh(initializer: ts.Expression): boolean {
  const value = unwrap(initializer);
  return (
    ts.isArrayLiteralExpression(value) ||
    (ts.isCallExpression(value) && /^pandoc\.[A-Z]\w*$|\.clone$/.test(value.expression.getText()))
  );
}

/** The constructor that takes a value, directly or in a list. */
function copierOf(value: ts.Node): ts.CallExpression | undefined {
  const user = userOf(value);
  if (ts.isArrayLiteralExpression(user) || ts.isSpreadElement(user)) return copierOf(user);
  return isConstructorCall(user) ? user : undefined;
}

function afterCopy(declaration: ts.VariableDeclaration | ts.ParameterDeclaration, context: Lowering): ts.Diagnostic[] {
  const { name } = declaration;
  const home = homeOf(declaration);
  if (!ts.isIdentifier(name) || ts.isSourceFile(home)) return [];
  const uses = usesOfBinding(name, context);
  const copiers = uses.map(({ value }) => value && copierOf(value));
  const last = copiers
    .filter((copier) => copier !== undefined)
    .toSorted((a, b) => a.end - b.end)
    .at(-1);
  // In a loop or a callback, the next round may copy the value again.
  const mayRepeat = (copier: ts.Node): boolean =>
    !contains(
      ts.findAncestor(copier, (node) => ts.isIterationStatement(node, false) || ts.isFunctionLike(node)) ?? home,
      declaration,
    );
  if (!last || copiers.some((copier) => copier && mayRepeat(copier))) return [];
  const later = uses.filter(({ kind, node }, index) => !copiers[index] && (kind !== "change" || node.pos >= last.end));
  const change = firstUnseenChange(later);
  return change ? [changedAfterCopy(change, name.text, last.expression.getText())] : [];
}
