import ts from "../typescript.js";
import { baseOf, constructorOf, isStatic, isThisOrSuper, thisOwner } from "./classes.js";
import { descendants, isCallee } from "./nodes.js";
import { isWritten } from "./writes.js";

// TypeScript takes a field to be set from the start, though a method that the constructor calls may read it earlier.

type Class = ts.ClassLikeDeclaration;

/** The uses of `this` by which an initializer or a constructor may run other code on the instance. */
function exposuresIn(member: ts.ClassElement): ts.Node[] {
  const isSetUp = ts.isPropertyDeclaration(member)
    ? !isStatic(member) && !ts.isFunctionLike(member.initializer)
    : ts.isConstructorDeclaration(member);
  if (!isSetUp) return [];
  const fields = (member.parent as Class).members.flatMap((one): readonly ts.NamedDeclaration[] =>
    ts.isConstructorDeclaration(one) ? one.parameters : ts.isPropertyDeclaration(one) ? [one] : [],
  );
  // TypeScript checks the order of fields, but not inside a callback.
  const isOfField = ({ parent }: ts.Node): boolean =>
    ts.isPropertyAccessExpression(parent) &&
    (ts.isConstructorDeclaration(member) ||
      !ts.findAncestor(parent, (node) => (node === member ? "quit" : ts.isArrowFunction(node)))) &&
    (isWritten(parent) || (!isCallee(parent) && fields.some(({ name }) => name?.getText() === parent.name.text)));
  return descendants(member, isThisOrSuper).filter(
    (use) => thisOwner(use) === member && !isOfField(use) && !isCallee(use),
  );
}

export function showsUnfinished(node: Class): boolean {
  return node.members.some((member) => exposuresIn(member).length > 0);
}

/** Whether the constructor of a Map or a Set may call this class's method, before its fields are set. */
export function isFilledEarly(node: Class): boolean {
  return !!baseOf(node) && node.members.some(({ name }) => name && /^(set|add)$/.test(name.getText()));
}

export function initializersShowUnfinished(node: Class): boolean {
  return node.members.some((member) => ts.isPropertyDeclaration(member) && exposuresIn(member).length > 0);
}

export function isReadUnset(field: ts.PropertyDeclaration | ts.ParameterDeclaration, node: Class): boolean {
  const isLate = ts.isParameter(field) || !field.initializer;
  if (ts.isPropertyDeclaration(field) && isLate && (field.exclamationToken || isStatic(field))) return true;
  if (isStatic(field)) return false;
  if (isFilledEarly(node)) return true;
  const earlier = node.members.filter(
    (member) => ts.isPropertyDeclaration(member) && (isLate || member.pos <= field.pos),
  );
  if (earlier.some((member) => exposuresIn(member).length > 0)) return true;
  const constructor = constructorOf(node);
  if (!isLate || ts.isParameter(field)) return false;
  const assignment = constructor?.body?.statements.find((statement) => assigns(statement, field.name.getText()));
  return !constructor || exposuresIn(constructor).some((use) => use.pos < (assignment?.end ?? Infinity));
}

function assigns(statement: ts.Statement, name: string): boolean {
  const expression = ts.isExpressionStatement(statement) ? statement.expression : undefined;
  return !!expression && ts.isBinaryExpression(expression) && expression.left.getText() === `this.${name}`;
}
