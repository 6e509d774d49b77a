import * as lua from "typescript-to-lua";
import { installedPath } from "../../support/installation.js";
import { single } from "../lua/build.js";
import { bindingKey } from "../lua/references.js";
import { rewrite } from "../lua/rewrite.js";
import type { Sources } from "./select.js";
import { withStatements, type Unit } from "./unit.js";

const isQuartoKey = bindingKey(installedPath("src", "kit", "host", "host.ts"), "isQuarto");

/** The same units, without the branches that run only where there is no Quarto. */
export function forQuartoOnly(sources: Sources): Sources {
  const fold = (unit: Unit): Unit =>
    unit.references.includes(isQuartoKey) || unit.names.includes("quarto")
      ? withStatements(unit, rewrite(unit.statements, { node: foldNode, block: foldBlock }))
      : unit;
  return { ...sources, load: (fileName) => ({ units: sources.load(fileName).units.map(fold) }) };
}

function truthOf(node: lua.Node): boolean | undefined {
  return lua.isBooleanLiteral(node) ? node.kind === lua.SyntaxKind.TrueKeyword : undefined;
}

function foldNode(node: lua.Node): lua.Node {
  if (lua.isCallExpression(node) && lua.isIdentifier(node.expression) && node.expression.text === isQuartoKey)
    return lua.createBooleanLiteral(true);
  if (lua.isParenthesizedExpression(node) && lua.isBooleanLiteral(node.expression)) return node.expression;
  if (lua.isUnaryExpression(node) && node.operator === lua.SyntaxKind.NotOperator && lua.isBooleanLiteral(node.operand))
    return lua.createBooleanLiteral(!truthOf(node.operand));
  if (lua.isBinaryExpression(node)) return foldOperator(node);
  // Where an `elseif` is decided, its branch is the last, or it is gone.
  if (lua.isIfStatement(node) && node.elseBlock && lua.isIfStatement(node.elseBlock)) {
    const { condition, ifBlock, elseBlock } = node.elseBlock;
    if (lua.isBooleanLiteral(condition))
      return { ...node, elseBlock: truthOf(condition) ? ifBlock : elseBlock } as lua.Node;
  }
  return node;
}

/** The results of `true and x`, by which a `?:` knows that its condition held. */
const taken = new WeakSet<lua.Node>();

function foldOperator(node: lua.BinaryExpression): lua.Node {
  const { left, operator, right } = node;
  if (lua.isIdentifier(left) && left.text === "quarto" && left.symbolId === undefined && lua.isNilLiteral(right)) {
    if (operator === lua.SyntaxKind.EqualityOperator) return lua.createBooleanLiteral(false);
    if (operator === lua.SyntaxKind.InequalityOperator) return lua.createBooleanLiteral(true);
  }
  if ("isChoice" in node && taken.delete(left)) return left;
  const truth = truthOf(left);
  const isAnd = operator === lua.SyntaxKind.AndOperator;
  if (truth === undefined || (!isAnd && operator !== lua.SyntaxKind.OrOperator)) return node;
  if (truth !== isAnd) return left;
  const result = single(right);
  if (isAnd) taken.add(result);
  return result;
}

function foldBlock(statements: lua.Statement[]): lua.Statement[] {
  const folded = statements.flatMap((statement): lua.Statement[] => {
    if (!lua.isIfStatement(statement) || !lua.isBooleanLiteral(statement.condition)) return [statement];
    const branch = truthOf(statement.condition) ? statement.ifBlock : statement.elseBlock;
    if (!branch || lua.isIfStatement(branch)) return branch ? [branch] : [];
    return [lua.createDoStatement(branch.statements)];
  });
  const returns = (statement: lua.Statement | undefined): boolean =>
    !!statement &&
    (lua.isReturnStatement(statement) || (lua.isDoStatement(statement) && returns(statement.statements.at(-1))));
  const end = folded.findIndex(returns);
  // A `goto` may still reach a label behind the return.
  if (end < 0 || folded.slice(end).some(lua.isLabelStatement)) return folded;
  const last = folded[end] as lua.Statement;
  const isLoneReturn = lua.isDoStatement(last) && last.statements.length === 1;
  return [...folded.slice(0, end), ...(isLoneReturn ? last.statements : [last])];
}
