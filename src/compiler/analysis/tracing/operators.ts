import { isAssignment } from "../../syntax/writes.js";
import ts from "../../typescript.js";
import { declaredKinds } from "../declared-kinds.js";
import { fraction } from "../flags.js";
import { Cell, whenPresent } from "../flow-graph/cell.js";
import type { Tracer } from "../flow-graph/tracer.js";
import { isOnly, Kind } from "../kinds.js";
import { bind } from "./patterns.js";

const falsy = Kind.Nil | Kind.False | Kind.EmptyString | Kind.FalsyNumber;

/** What `+` joins as text, and does not add. */
const joined = Kind.Any & ~(Kind.Nil | Kind.Number | Kind.Boolean);

export function traceBinary(node: ts.BinaryExpression, tracer: Tracer): Cell {
  const assigns = isAssignment(node);
  const operator = node.operatorToken.getText().slice(0, assigns ? -1 : undefined);
  const isLogical = /^(\|\||\?\?|&&)$/.test(operator);
  if (operator === "" || operator === "," || isLogical) {
    const right = tracer.value(node.right);
    if (assigns) bind(node.left, right, tracer);
    return isLogical ? keptBy(operator, tracer.value(node.left)).take(right) : right;
  }
  const result = arithmetic(node, operator, tracer);
  if (assigns) bind(node.left, new Cell().take(result).add(declaredKinds(node, tracer.context)), tracer);
  return result;
}

/** What a logical operator gives of its left side. */
function keptBy(operator: string, left: Cell): Cell {
  if (operator === "??") return whenPresent(left);
  if (operator === "||") return new Cell().take(left, falsy, Kind.Nil);
  const kept = new Cell();
  left.onKinds((kinds, illTyped) => kept.add(kinds & falsy, illTyped & (falsy | fraction)));
  return kept;
}

function arithmetic(node: ts.BinaryExpression, operator: string, tracer: Tracer): Cell {
  const result = new Cell().add(0, operator === "/" || operator === "**" ? fraction : 0);
  if (!/^[-+*%]$/.test(operator)) return result;
  const operands = [node.left, node.right];
  for (const operand of operands) result.provokedBy(tracer.value(operand), fraction, fraction);
  if (operator !== "+") return result;
  // An ill-typed operand can turn adding into joining, and joining into adding.
  if (isOnly(declaredKinds(node, tracer.context), Kind.Number)) {
    for (const operand of operands) result.provokedBy(tracer.value(operand), joined, Kind.String);
    return result;
  }
  // Beside a string that is sure to be one, anything is joined.
  const texts = operands.filter((operand) => declaredKinds(operand, tracer.context) & Kind.String);
  const [first] = texts;
  if (!first || texts.some((text) => ts.isStringLiteralLike(text) || ts.isTemplateExpression(text))) return result;
  return result.provokedBy(tracer.value(first), Kind.Number | Kind.Boolean, Kind.Number);
}

export function traceUnary(node: ts.PrefixUnaryExpression | ts.PostfixUnaryExpression, tracer: Tracer): Cell {
  if (node.operator === ts.SyntaxKind.ExclamationToken) return new Cell();
  const result = new Cell().provokedBy(tracer.value(node.operand), fraction | joined, fraction);
  const isUpdate = node.operator === ts.SyntaxKind.PlusPlusToken || node.operator === ts.SyntaxKind.MinusMinusToken;
  if (isUpdate) bind(node.operand, new Cell().take(result).add(Kind.Number), tracer);
  return result;
}
