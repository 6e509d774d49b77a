import {
  builtinClass,
  declaredKinds,
  isOnly,
  isUntyped,
  Kind,
  ownClass,
  ownFunction,
  illTypedKinds,
} from "../../analysis/index.js";
import { unsupportedBuiltin, unsupportedSyntax } from "../../diagnostics.js";
import { isAccess, memberName, memberSymbol, type Access } from "../../syntax/access.js";
import { constructorOf, isStatic, superCallsOf } from "../../syntax/classes.js";
import { ownNodes, returnedBy } from "../../syntax/functions.js";
import { standardGlobal } from "../../syntax/names.js";
import { unwrap, userOf } from "../../syntax/nodes.js";
import ts from "../../typescript.js";
import { instanceKinds } from "../builtins/families.js";
import type { Lowering } from "../context.js";
import { isPackageClass } from "../packages.js";

// A class here is not quite JavaScript's function with a prototype. What would show the difference is refused, also
// where `any` hides it from TypeScript.

export function checkBase(node: ts.ClassLikeDeclaration, base: ts.Expression, context: Lowering): void {
  if (base.kind === ts.SyntaxKind.NullKeyword) {
    context.report(unsupportedSyntax(base, "`extends null`", "Leave it out."));
  }
  if (isPackageClass(base, context)) {
    context.report(
      unsupportedSyntax(
        base,
        "Extending a package's class",
        "Write the subclass in a .js file of your own, and import that.",
      ),
    );
  }
  checkConstructible(base, context);
  checkSuperCall(node, context);
  const declaration = context.checker.getTypeAtLocation(base).getSymbol()?.valueDeclaration;
  if (declaration && ts.isClassLike(declaration) && replacementsOf(declaration).length > 0) {
    const construct = "Extending a class whose constructor returns an object";
    context.report(unsupportedSyntax(base, construct, "Make that object in a static method."));
  }
  for (const result of replacementsOf(node).filter(
    (value) => declaredKinds(value, context) & (Kind.Primitive | Kind.Symbol) & ~Kind.Undefined,
  )) {
    context.report(unsupportedSyntax(result, "A constructor's result that may be no object", "Return nothing."));
  }
}

/** Node throws if a subclass's constructor ends without its `super()`, or calls it twice. */
function checkSuperCall(node: ts.ClassLikeDeclaration, context: Lowering): void {
  const constructor = constructorOf(node);
  if (!constructor?.body || !context.dialect.refusesDifferences) return;
  const calls = superCallsOf(constructor);
  const [first] = calls;
  const [exit] = ownNodes(constructor, ts.isReturnStatement);
  if (!first) return;
  if (exit && !exit.expression && exit.pos < first.pos) {
    context.report(unsupportedSyntax(exit, "A return above super()", "Call super() first."));
  } else if (!runsOnce(constructor.body, calls)) {
    const instead = "Call it once in the constructor's body, or once in each branch of an `if`.";
    context.report(unsupportedSyntax(first, "A super() that may not run, or run twice", instead));
  }
}

/** Whether every way through a node that does not throw makes exactly one of these calls. */
function runsOnce(node: ts.Node | undefined, calls: ts.CallExpression[]): boolean {
  if (!node) return false;
  const holdsCall = (part: ts.Node): boolean => calls.some((call) => part.pos <= call.pos && call.end <= part.end);
  if (ts.isExpressionStatement(node) || ts.isParenthesizedExpression(node)) return runsOnce(node.expression, calls);
  if (ts.isIfStatement(node)) return runsOnce(node.thenStatement, calls) && runsOnce(node.elseStatement, calls);
  if (ts.isConditionalExpression(node)) return runsOnce(node.whenTrue, calls) && runsOnce(node.whenFalse, calls);
  if (!ts.isBlock(node)) return ts.isThrowStatement(node) || calls.some((call) => call === node);
  const holders = node.statements.filter(holdsCall);
  return holders.length < 2 && runsOnce(holders[0] ?? node.statements.at(-1), calls);
}

/** What a constructor returns in place of the object that it made. */
function replacementsOf(node: ts.ClassLikeDeclaration): ts.Expression[] {
  const constructor = constructorOf(node);
  return (constructor ? returnedBy(constructor) : []).filter(({ kind }) => kind !== ts.SyntaxKind.ThisKeyword);
}

/** For what follows `new`, `instanceof` or `extends`. */
export function checkConstructible(node: ts.Expression, context: Lowering): void {
  if (!context.dialect.refusesDifferences) return;
  if ((illTypedKinds(node, context) & (ownFunction | ownClass | builtinClass)) === ownFunction) {
    context.report(unsupportedSyntax(node, "A function as a class", "Write a class."));
  }
}

/** A prototype is a metatable too, and Map and Set keep their size in a field. */
export function checkMemberNames(node: ts.ClassLikeDeclaration, context: Lowering): void {
  if (!context.dialect.refusesDifferences) return;
  const isCollection = isOnly(instanceKinds(node, context), Kind.Map | Kind.Set);
  for (const member of node.members) {
    const { name } = member;
    if (!name || ts.isComputedPropertyName(name)) continue;
    if (reservedByLua.test(name.text)) {
      context.report(
        unsupportedSyntax(name, `A class member named ${name.text}`, "Lua uses that name: choose another."),
      );
    } else if (isCollection && name.text === "size" && !isStatic(member)) {
      context.report(unsupportedSyntax(name, "A Map or a Set with a size of its own", "Choose another name."));
    }
  }
}

const reservedByLua =
  /^__(base|construct|index|newindex|metatable|mode|name|call|close|gc|tostring|pairs|len|concat|eq|lt|le)$/;

export function checkClassMember(node: Access, context: Lowering): void {
  const name = memberName(node);
  if (!context.dialect.refusesDifferences) return;
  const { checker, whole } = context;
  const type = checker.getTypeAtLocation(node.expression);
  const hidden = isUntyped(type) ? illTypedKinds(node.expression, context) : 0;
  const isOfClass = type.getConstructSignatures().length > 0;
  if (name === "prototype" && (hidden & (ownFunction | ownClass) || (isOfClass && !isPlainUse(node, context)))) {
    const instead = "Use an instance or a subclass; a prototype can only lend its methods, or be set on an object.";
    context.report(unsupportedSyntax(node, "This use of a prototype", instead));
  }
  if (isUntyped(type)) checkHiddenBuiltin(node.expression, name, node, context);
  if (isUntyped(type) && /^__(define|lookup)[GS]etter__$/.test(name ?? "")) {
    context.report(unsupportedBuiltin(node, `Object.prototype.${name}`));
  }
  if (name === "throw" && isUntyped(type) && whole.has(ts.isYieldExpression) && ts.isCallExpression(node.parent)) {
    context.report(unsupportedBuiltin(node, "Generator.prototype.throw"));
  }
}

/** A member such as `Number.isInteger` is linked only where the source names it with its class. */
export function checkHiddenBuiltin(
  owner: ts.Expression,
  key: string | undefined,
  node: ts.Node,
  context: Lowering,
): void {
  if (!context.dialect.refusesDifferences || (illTypedKinds(owner, context) & builtinClass) === 0) return;
  // A computed key may be any name that the program spells.
  const members = key === undefined ? context.whole.nodes(ts.isStringLiteralLike).map(({ text }) => text) : [key];
  const name = context.whole
    .nodes(ts.isIdentifier)
    .filter((use) => isBuiltinAsValue(use, context))
    .flatMap((use) => members.map((member) => `${use.text}.${member}`))
    .find((tag) => context.runtime.builtins.has(tag));
  if (name) context.report(unsupportedSyntax(node, `${name} through another name`, `Write ${name}.`));
}

/** Whether a name is a standard global that is kept or handed on. */
function isBuiltinAsValue(use: ts.Identifier, context: Lowering): boolean {
  const user = userOf(use);
  const isCompared = ts.isBinaryExpression(user) && /^([=!]==?|instanceof)$/.test(user.operatorToken.getText());
  const isCalled = (ts.isCallExpression(user) || ts.isNewExpression(user)) && use.end <= user.expression.end;
  if (isAccess(user) || isCompared || isCalled || ts.isPartOfTypeNode(use)) return false;
  return standardGlobal(use, context) !== undefined;
}

function isPlainUse(prototype: Access, context: Lowering): boolean {
  const user = userOf(prototype);
  if (isAccess(user)) {
    const member = memberSymbol(user, context);
    return member ? (member.flags & ts.SymbolFlags.Accessor) === 0 : !context.whole.has(ts.isAccessor);
  }
  if (!ts.isCallExpression(user)) return !ts.isSpreadAssignment(user) && !ts.isForInStatement(user);
  const callee = unwrap(user.expression);
  return !isAccess(callee) || !/^(keys|values|entries|getOwnPropertyNames|assign)$/.test(memberName(callee) ?? "");
}
