import ts from "../typescript.js";
import { descendants, isAmbient } from "./nodes.js";

export function baseOf(node: ts.ClassLikeDeclaration): ts.Expression | undefined {
  return node.heritageClauses?.find(({ token }) => token === ts.SyntaxKind.ExtendsKeyword)?.types[0]?.expression;
}

export function constructorOf(node: ts.ClassLikeDeclaration): ts.ConstructorDeclaration | undefined {
  return node.members.filter(ts.isConstructorDeclaration).find((member) => member.body);
}

export function isStatic(member: ts.Node): boolean {
  const flags = ts.getCombinedModifierFlags(member as ts.Declaration);
  return ts.isClassStaticBlockDeclaration(member) || (flags & ts.ModifierFlags.Static) !== 0;
}

export function isInstanceMethod(node: ts.Node): node is ts.MethodDeclaration {
  return ts.isMethodDeclaration(node) && ts.isClassLike(node.parent) && !isStatic(node) && !isAmbient(node);
}

// Only a class's instance methods are called with `self`. A static method or an object literal's that uses `this` is
// stored as a plain function that supplies it, so that pandoc, and any callback, can call it.

/** The member or function whose `this` a node sees. */
export function thisOwner(node: ts.Node): ts.Node | undefined {
  return ts.findAncestor(
    node.parent,
    (ancestor) => (ts.isFunctionLike(ancestor) && !ts.isArrowFunction(ancestor)) || ts.isClassElement(ancestor),
  );
}

export function isThisOrSuper(node: ts.Node): node is ts.Expression {
  return node.kind === ts.SyntaxKind.ThisKeyword || node.kind === ts.SyntaxKind.SuperKeyword;
}

export function usesThis(member: ts.Node): boolean {
  return descendants(member, isThisOrSuper).some((use) => thisOwner(use) === member);
}

export function isMethodWithThis(property: ts.Node): boolean {
  const member = ts.isPropertyAssignment(property) ? property.initializer : property;
  return (ts.isMethodDeclaration(member) || ts.isFunctionExpression(member)) && usesThis(member);
}

function isSuperCall(node: ts.Node): node is ts.CallExpression {
  return ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.SuperKeyword;
}

export function superCallsOf(owner: ts.ConstructorDeclaration): ts.CallExpression[] {
  return descendants(owner, isSuperCall).filter((call) => thisOwner(call) === owner);
}
