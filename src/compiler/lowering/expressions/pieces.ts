import type * as lua from "typescript-to-lua";
import { Kind, kindsOf, runsOwnCode } from "../../analysis/index.js";
import { list, single } from "../../lua/build.js";
import { callHelper } from "../../lua/references.js";
import { isHostDeclaration } from "../../origin.js";
import { isAccess, memberSymbol } from "../../syntax/access.js";
import { isStandardMethod, symbolOf } from "../../syntax/names.js";
import { homeOf, unwrap, userOf } from "../../syntax/nodes.js";
import { usesOf } from "../../syntax/variables.js";
import { isWritten } from "../../syntax/writes.js";
import ts from "../../typescript.js";
import type { Lowering } from "../context.js";

// Lua copies a string to append to it. So a variable that a loop or a callback only appends to holds a list of pieces,
// which is joined when the variable is read.

/** For each assignment that only appends, the use of the variable that stands for its old value. */
type Appends = Map<ts.Node, ts.Identifier>;

/** The appends to the variable that a name stands for, if it is kept in pieces. */
export function appendsTo(name: ts.Node, context: Lowering): Appends | undefined {
  const declaration = ts.isIdentifier(name) ? symbolOf(name, context)?.valueDeclaration : undefined;
  if (!declaration || context.dialect.luaOperators || !isLocal(declaration, context)) return undefined;
  const known = context.whole.remember(appendsTo, () => new Map<ts.Node, Appends | undefined>());
  if (!known.has(declaration)) known.set(declaration, findAppends(declaration.name, context));
  return known.get(declaration);
}

/** What a variable holds after a value is assigned to it. */
export function storedIn(name: ts.Node, value: lua.Expression, context: Lowering): lua.Expression {
  return appendsTo(name, context) ? list([single(value)]) : value;
}

/** The value of a variable, from what it holds. */
export function readFrom(name: ts.Node, stored: lua.Expression, context: Lowering): lua.Expression {
  return appendsTo(name, context) ? callHelper("joined", stored) : stored;
}

function isLocal(node: ts.Declaration, context: Lowering): node is ts.Declaration & { name: ts.Identifier } {
  const isLet =
    ts.isVariableDeclaration(node) &&
    ts.isVariableStatement(node.parent.parent) &&
    node.parent.flags & ts.NodeFlags.Let;
  if (!isLet && !ts.isParameter(node)) return false;
  const isPlain = ts.isIdentifier(node.name) && ts.getCombinedModifierFlags(node) === ts.ModifierFlags.None;
  return isPlain && node.getSourceFile() === context.sourceFile;
}

function findAppends(name: ts.Identifier, context: Lowering): Appends | undefined {
  const home = homeOf(name);
  const uses = usesOf(name, home, context);
  if (uses.some(({ parent }) => ts.isExportSpecifier(parent) || ts.isExportAssignment(parent))) return undefined;
  const writes = uses.filter(isWritten);
  const isChangedByAnyCall = writes.some((write) => mayRunInAnyCall(homeOf(write), home, context));
  const appends: Appends = new Map();
  for (const write of writes) {
    const node = write.parent;
    if (!ts.isBinaryExpression(node) || !isDiscarded(node, context)) continue;
    const operator = node.operatorToken.getText();
    const old = operator === "+=" ? write : uses.find((use) => operator === "=" && use === firstPartOf(node.right));
    // JavaScript reads the variable first, so the piece must leave it alone.
    const mayChange =
      writes.some((other) => contains(node.right, other)) || (isChangedByAnyCall && runsOwnCode(node.right, context));
    if (old && old !== node.right && !mayChange && (kindsOf(old, context) & ~Kind.String) === 0) appends.set(node, old);
  }
  const appending = new Set([...appends].flatMap(([node, old]) => [(node as ts.BinaryExpression).left, old]));
  const isOnlyAppendedTo = (append: ts.Node): boolean => {
    const round = ts.findAncestor(append, (node) => ts.isIterationStatement(node, false) || ts.isFunctionLike(node));
    return !!round && !contains(round, name) && uses.every((use) => appending.has(use) || !contains(round, use));
  };
  return [...appends.keys()].some(isOnlyAppendedTo) ? appends : undefined;
}

function contains(outer: ts.Node, inner: ts.Node): boolean {
  return inner.pos >= outer.pos && inner.end <= outer.end;
}

/** What a chain of `+`, or a template, starts with. */
function firstPartOf(node: ts.Expression): ts.Expression {
  if (ts.isBinaryExpression(node) && node.operatorToken.getText() === "+") return firstPartOf(node.left);
  const span = ts.isTemplateExpression(node) && node.head.text === "" ? node.templateSpans[0] : undefined;
  return span ? firstPartOf(span.expression) : node;
}

/** The name of the builtin method, or of pandoc's `walk`, that a function is written as an argument of. */
function methodCalling(callback: ts.Node, context: Lowering): string | undefined {
  const holder = ts.isPropertyAssignment(callback.parent) ? callback.parent.parent : callback.parent;
  const call = userOf(ts.isObjectLiteralExpression(holder) ? holder : callback);
  const callee = ts.isCallExpression(call) ? unwrap(call.expression) : undefined;
  if (!callee || !isAccess(callee) || (ts.isFunctionExpression(callback) && callback.name)) return undefined;
  const member = memberSymbol(callee, context);
  if (ts.isObjectLiteralExpression(holder))
    return member?.name === "walk" && member.declarations?.some(isHostDeclaration) ? "walk" : undefined;
  return isStandardMethod(member) ? member?.name : undefined;
}

/** A callback of a builtin runs only during the call that it is written in. */
function mayRunInAnyCall(inner: ts.Node, home: ts.Node, context: Lowering): boolean {
  if (inner === home) return false;
  const isCalledAtOnce = /^(walk|forEach|map|flatMap|filter|some|every|replace(All)?)$/;
  return (
    !isCalledAtOnce.test(methodCalling(inner, context) ?? "") || mayRunInAnyCall(homeOf(inner.parent), home, context)
  );
}

function isDiscarded(node: ts.Expression, context: Lowering): boolean {
  const user = userOf(node);
  if (ts.isArrowFunction(user)) return methodCalling(user, context) === "forEach";
  return ts.isExpressionStatement(user) || ts.isVoidExpression(user);
}
