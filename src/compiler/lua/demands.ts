import * as lua from "typescript-to-lua";

// What Lua's parser needs for a piece of code. It refuses to load a file that needs too much.

/** How many items of a table Lua gathers in registers before it stores them. */
const itemsAtOnce = 50;

/** A part of an expression, with the registers that its parent holds and the levels that it adds while it is read. */
export interface Part {
  node: lua.Expression;
  registers: number;
  levels: number;
}

const { operatorPrecedence } = lua.LuaPrinter as unknown as { operatorPrecedence: Record<lua.Operator, number> };

export function partsOf(node: lua.Expression): Part[] {
  const inTurn = (nodes: lua.Expression[], first: number): Part[] =>
    nodes.map((part, index) => ({ node: part, registers: first + index, levels: 1 }));
  const prefix = (part: lua.Expression): Part => ({ node: part, registers: 0, levels: 0 });
  if (lua.isCallExpression(node)) return [prefix(node.expression), ...inTurn(node.params, 1)];
  if (lua.isMethodCallExpression(node)) return [prefix(node.prefixExpression), ...inTurn(node.params, 2)];
  if (lua.isTableIndexExpression(node)) return [prefix(node.table), ...inTurn([node.index], 1)];
  if (lua.isParenthesizedExpression(node)) return inTurn([node.expression], 0);
  if (lua.isUnaryExpression(node)) return inTurn([node.operand], 0);
  if (lua.isBinaryExpression(node)) return operandsOf(node);
  if (!lua.isTableExpression(node)) return [];
  return node.fields.flatMap(({ key, value }, index) =>
    key ? inTurn([key], 1).concat(inTurn([value], 1)) : inTurn([value], 1 + (index % itemsAtOnce)),
  );
}

function operandsOf({ left, operator, right }: lua.BinaryExpression): Part[] {
  const isJoin = operator === lua.SyntaxKind.ConcatOperator;
  const isLogical = operator === lua.SyntaxKind.AndOperator || operator === lua.SyntaxKind.OrOperator;
  const brackets = (operand: lua.Expression, needsMore: boolean): number =>
    Number(
      lua.isBinaryExpression(operand) &&
        operatorPrecedence[operand.operator] < operatorPrecedence[operator] + Number(needsMore),
    );
  return [
    { node: left, registers: 0, levels: brackets(left, isJoin) },
    { node: right, registers: isLogical ? 0 : 1, levels: 1 + brackets(right, !isJoin) },
  ];
}

/** What a statement evaluates, the blocks in it, and the locals that it declares for those. */
export interface Contents {
  values: lua.Expression[];
  blocks?: lua.Statement[][];
  names?: lua.Identifier[];
}

export function contentsOf(node: lua.Statement): Contents {
  if (lua.isDoStatement(node)) return { values: [], blocks: [node.statements] };
  if (lua.isVariableDeclarationStatement(node)) return { values: node.right ?? [] };
  if (lua.isAssignmentStatement(node)) return { values: [...node.left, ...node.right] };
  if (lua.isReturnStatement(node)) return { values: node.expressions };
  if (lua.isExpressionStatement(node)) return { values: [node.expression] };
  if (lua.isWhileStatement(node) || lua.isRepeatStatement(node))
    return { values: [node.condition], blocks: [node.body.statements] };
  // A loop keeps its state in locals that have no name.
  const state = (count: number): lua.Identifier[] => Array.from({ length: count }, () => lua.createIdentifier("_"));
  if (lua.isForInStatement(node))
    return { values: node.expressions, blocks: [node.body.statements], names: [...state(4), ...node.names] };
  if (lua.isForStatement(node)) {
    const values = [node.controlVariableInitializer, node.limitExpression, node.stepExpression ?? []].flat();
    return { values, blocks: [node.body.statements], names: [...state(3), node.controlVariable] };
  }
  const contents = { values: [] as lua.Expression[], blocks: [] as lua.Statement[][] };
  let branch: lua.IfStatement | lua.Block | undefined = lua.isIfStatement(node) ? node : undefined;
  for (; branch && lua.isIfStatement(branch); branch = branch.elseBlock) {
    contents.values.push(branch.condition);
    contents.blocks.push(branch.ifBlock.statements);
  }
  if (branch) contents.blocks.push(branch.statements);
  return contents;
}
