import { isAccess, memberName } from "../../syntax/access.js";
import type { SourceContext } from "../../syntax/context.js";
import { implementationsOf } from "../../syntax/functions.js";
import { isCallee, userOf, withWrappers } from "../../syntax/nodes.js";
import { usesInProgram } from "../../syntax/variables.js";
import { isWritten } from "../../syntax/writes.js";
import ts from "../../typescript.js";

// Follows one value through the expressions that name it or a part of it, as far as the source shows them plainly.

export interface Use {
  node: ts.Node;
  /** A change stores into the value. A read takes a primitive from it. After an escape, anything may see it. */
  kind: "change" | "read" | "escape";
  /** For an escape, the whole value or the part that escapes. */
  value?: ts.Expression;
}

const changingMethods = /^(push|pop|shift|unshift|splice|sort|reverse|fill|copyWithin|insert|extend|remove)$/;
const readingMethods = /^(includes|indexOf|lastIndexOf)$/;

/** The uses of a variable, or of the names in a pattern, that starts out as the value. */
export function usesOfBinding(name: ts.BindingName, context: SourceContext, seen = new Set<ts.Node>()): Use[] {
  if (seen.has(name)) return [];
  seen.add(name);
  if (ts.isIdentifier(name)) {
    return usesInProgram(name, context).flatMap((use) =>
      isWritten(use) ? [{ node: use, kind: "escape" as const }] : usesOfValue(use, context, seen),
    );
  }
  const parts = [...name.elements].filter(ts.isBindingElement);
  return parts.flatMap((part) =>
    isPrimitive(part.name, context) ? [{ node: part, kind: "read" as const }] : usesOfBinding(part.name, context, seen),
  );
}

export function usesOfValue(node: ts.Expression, context: SourceContext, seen = new Set<ts.Node>()): Use[] {
  const value = withWrappers(node);
  const user = value.parent;
  if (isAccess(user) && user.expression === value) return usesOfMember(user, context, seen);
  if (ts.isVariableDeclaration(user)) return usesOfBinding(user.name, context, seen);
  if (ts.isForOfStatement(user) && ts.isVariableDeclarationList(user.initializer)) {
    return user.initializer.declarations.flatMap(({ name }) => usesOfBinding(name, context, seen));
  }
  if (ts.isCallExpression(user) && isDiscarded(user)) {
    const inside = usesAsParameter(user.expression, user.arguments.indexOf(value), context, seen);
    if (inside) return inside.map((use) => ({ ...use, node: user }));
  }
  return [{ node: value, kind: isTested(value) ? "read" : "escape", value }];
}

function usesOfMember(
  member: ts.PropertyAccessExpression | ts.ElementAccessExpression,
  context: SourceContext,
  seen: Set<ts.Node>,
): Use[] {
  const user = userOf(member);
  if (isWritten(member) || ts.isDeleteExpression(user)) return [{ node: user, kind: "change" }];
  if (!isCallee(member))
    return isPrimitive(member, context) ? [{ node: member, kind: "read" }] : usesOfValue(member, context, seen);
  const [name, call] = [memberName(member) ?? "", user as ts.CallExpression];
  if (changingMethods.test(name) && isDiscarded(call)) return [{ node: call, kind: "change" }];
  if (readingMethods.test(name)) return [{ node: call, kind: "read" }];
  const [callback] = call.arguments;
  const visits =
    callback && /^(forEach|filter|find)$/.test(name) ? usesAsParameter(callback, 0, context, seen) : undefined;
  if (name === "forEach" && visits) return visits;
  if (visits || /^(at|slice)$/.test(name)) return [...(visits ?? []), ...usesOfValue(call, context, seen)];
  return [{ node: call, kind: "escape" }];
}

function usesAsParameter(
  callee: ts.Expression,
  position: number,
  context: SourceContext,
  seen: Set<ts.Node>,
): Use[] | undefined {
  const [target, second] = implementationsOf(callee, context);
  if (!target || second || !ts.isFunctionLike(target) || !context.whole.files.includes(target.getSourceFile()))
    return undefined;
  const parameter = target.parameters[position];
  const hasBody = (target as ts.FunctionLikeDeclaration).body !== undefined;
  return parameter && hasBody && !parameter.dotDotDotToken ? usesOfBinding(parameter.name, context, seen) : undefined;
}

function isPrimitive(node: ts.Node, { checker }: SourceContext): boolean {
  const type = checker.getTypeAtLocation(node).getNonNullableType();
  const primitive = ts.TypeFlags.StringLike | ts.TypeFlags.NumberLike | ts.TypeFlags.BooleanLike;
  return (type.isUnion() ? type.types : [type]).every(({ flags }) => flags & primitive);
}

function isDiscarded(call: ts.CallExpression): boolean {
  const user = userOf(call);
  const outer = ts.isArrowFunction(user) ? user.parent : undefined;
  const isInForEach =
    !!outer && ts.isCallExpression(outer) && isAccess(outer.expression) && memberName(outer.expression) === "forEach";
  return ts.isExpressionStatement(user) || isInForEach;
}

/** Whether only a value's presence matters. */
function isTested({ parent, pos }: ts.Expression): boolean {
  if (ts.isBinaryExpression(parent)) {
    const operator = parent.operatorToken.getText();
    return /^[=!]==$/.test(operator) || (operator === "&&" && parent.left.pos === pos);
  }
  return ts.isIfStatement(parent) || ts.isPrefixUnaryExpression(parent) || ts.isTypeOfExpression(parent);
}

/** The first change that nothing can see afterwards. */
export function firstUnseenChange(uses: Use[]): ts.Node | undefined {
  if (uses.some(({ kind }) => kind === "escape")) return undefined;
  const reads = uses.filter(({ kind }) => kind === "read").map(({ node }) => node);
  const isSeen = (change: ts.Node): boolean =>
    reads.some((read) => read.pos >= change.end || read.getSourceFile() !== change.getSourceFile());
  return uses.find(({ kind, node }) => kind === "change" && !isSeen(node))?.node;
}

export function contains(outer: ts.Node, inner: ts.Node): boolean {
  return ts.findAncestor(inner, (node) => node === outer) !== undefined;
}
