import * as lua from "typescript-to-lua";
import { globalAssignment, unsupportedSyntax } from "../diagnostics.js";
import { assign, nil, number, when } from "../lua/build.js";
import ts from "../typescript.js";
import { resolveStatically } from "./access.js";
import { arithmetic } from "./arithmetic.js";
import { needsRight } from "./conditions.js";
import { unwrap, type Lowering } from "./context.js";
import { destructure } from "./destructuring.js";
import { declaredKinds, describe, isOvertaken, kindsOf, lowerOperand, type Operand } from "./facts.js";
import { adaptStored } from "./host.js";
import { isAmbient, variable } from "./identifiers.js";
import { isOnly, Kind } from "./kinds.js";
import { isAccess, lowerMember, readMember, writeMember } from "./members.js";
import { symbolOf } from "./variables.js";

/** Something that can be assigned to. */
interface Target {
  /** Evaluates the object and the key now, because they are used twice or other code runs before the store. */
  pin(): void;
  read(): lua.Expression;
  write(stored: Operand): lua.Statement;
}

export function lowerTarget(wrapped: ts.Expression, context: Lowering): Target {
  const node = unwrap(wrapped);
  if (!isAccess(node)) {
    const name = ts.isIdentifier(node) ? variable(node, context) : lua.createIdentifier("_");
    const declaration = ts.isIdentifier(node) ? symbolOf(node, context)?.valueDeclaration : undefined;
    if (declaration && isAmbient(declaration)) context.report(globalAssignment(node, node.getText()));
    return { pin: () => undefined, read: () => name, write: ({ value }) => assign(name, value) };
  }
  if (isOnly(declaredKinds(node.expression, context), Kind.Function) || resolveStatically(node, context)) {
    context.report(unsupportedSyntax(node, "A property on a function or a builtin", "Keep the value in a variable."));
  }
  const member = lowerMember(node, context);
  return {
    pin() {
      member.owner.value = context.keep(member.owner.value, node.expression);
      member.key.value = context.keep(
        member.key.value,
        ts.isElementAccessExpression(node) ? node.argumentExpression : undefined,
      );
    },
    read: () => readMember(member),
    write: (stored) => writeMember(member, stored, context),
  };
}

export function lowerAssignment(node: ts.BinaryExpression, isUsed: boolean, context: Lowering): lua.Expression {
  const operator = node.operatorToken.getText().slice(0, -1);
  if (ts.isArrayLiteralExpression(node.left) || ts.isObjectLiteralExpression(node.left)) {
    return destructure(node.left, node.right, context);
  }
  const target = lowerTarget(node.left, context);
  const right = context.capture(() => lowerOperand(node.right, context));
  if (operator !== "" || right.before.length > 0 || isUsed) target.pin();
  if (operator === "") {
    context.emit(...right.before);
    return store(target, adaptStored(node, right.result, context), isUsed, context);
  }
  const current: Operand = { value: target.read(), kinds: kindsOf(node.left, context), isCount: false };
  if (operator === "&&" || operator === "||" || operator === "??") {
    context.emit(when(needsRight(current, operator), [...right.before, target.write(right.result)]));
    return target.read();
  }
  if (right.before.length > 0 || isOvertaken(node.left, node.right, context))
    current.value = context.keep(current.value);
  context.emit(...right.before);
  const value = arithmetic(current, operator, right.result, context);
  return store(target, describe(node, value, context), isUsed, context);
}

export function lowerIncrement(
  node: ts.PrefixUnaryExpression | ts.PostfixUnaryExpression,
  isUsed: boolean,
  context: Lowering,
): lua.Expression {
  const target = lowerTarget(node.operand, context);
  target.pin();
  const givesOld = isUsed && ts.isPostfixUnaryExpression(node);
  const old = givesOld ? context.keep(target.read()) : target.read();
  const kinds = Kind.Number | (kindsOf(node.operand, context) & Kind.Nil);
  const one = { value: number(1), kinds: Kind.Number, isCount: true };
  const operator = node.operator === ts.SyntaxKind.PlusPlusToken ? "+" : "-";
  const value = arithmetic({ value: old, kinds, isCount: false }, operator, one, context);
  const stored = store(target, { value, kinds: Kind.Number, isCount: false }, isUsed && !givesOld, context);
  return givesOld ? old : stored;
}

function store(target: Target, stored: Operand, isUsed: boolean, context: Lowering): lua.Expression {
  const value = isUsed ? context.keep(stored.value) : stored.value;
  context.emit(target.write({ ...stored, value }));
  return isUsed ? value : nil();
}
