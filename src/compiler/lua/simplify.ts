import * as lua from "typescript-to-lua";
import { rewrite } from "./rewrite.js";
import { walk } from "./walk.js";

// Lowering goes one construct at a time, which leaves some detours that a person would not write.

/** The temporaries that hold the result of `?:`, `??`, `||` or `&&`. */
const resultName = /^_(choice|value)\d+$/;

export function simplify(statements: lua.Statement[]): lua.Statement[] {
  const uses = countNames(statements);
  walk(statements, (node) => {
    if (lua.isBlock(node) || lua.isDoStatement(node))
      node.statements = withGuards(withoutCopies(node.statements, uses));
  });
  return statements;
}

function countNames(node: lua.Node | lua.Node[]): Map<string, number> {
  const counts = new Map<string, number>();
  walk(node, (part) => lua.isIdentifier(part) && void counts.set(part.text, (counts.get(part.text) ?? 0) + 1));
  return counts;
}

function soleName(statement: lua.Statement): lua.Identifier | undefined {
  return lua.isVariableDeclarationStatement(statement) && statement.left.length === 1 ? statement.left[0] : undefined;
}

/** `local _choice1 … local x = _choice1` becomes `local x …`. */
function withoutCopies(statements: lua.Statement[], uses: Map<string, number>): lua.Statement[] {
  const result: lua.Statement[] = [];
  for (const statement of statements) {
    const variable = soleName(statement);
    const [source, more] = (variable && (statement as lua.VariableDeclarationStatement).right) ?? [];
    const temporary = source && !more && lua.isIdentifier(source) && resultName.test(source.text) ? source.text : "";
    const start = temporary ? result.findLastIndex((earlier) => soleName(earlier)?.text === temporary) : -1;
    const steps = start < 0 ? [] : result.slice(start);
    const names = countNames(steps);
    const isPrivate = names.get(temporary) === (uses.get(temporary) ?? 0) - 1 && !isCaptured(temporary, steps);
    if (!variable || !isPrivate || names.has(variable.text) || steps.some(lua.isLabelStatement)) {
      result.push(statement);
      continue;
    }
    const rename = (node: lua.Node): lua.Node =>
      lua.isIdentifier(node) && node.text === temporary ? { ...variable, line: node.line } : node;
    result.splice(start, steps.length, ...rewrite(steps, { node: rename }));
    uses.set(variable.text, (uses.get(variable.text) ?? 0) + (names.get(temporary) ?? 0) - 1);
  }
  return result;
}

function isCaptured(name: string, statements: lua.Statement[]): boolean {
  let isFound = false;
  walk(statements, (node) => void (isFound ||= lua.isFunctionExpression(node) && countNames(node).has(name)));
  return isFound;
}

/** A last `if a then return x else return y end` needs no `else`. */
function withGuards(statements: lua.Statement[]): lua.Statement[] {
  const returns = (block: lua.Block): boolean =>
    block.statements.length === 1 && block.statements.every(lua.isReturnStatement);
  const result = [...statements];
  for (let last = result.at(-1); last && lua.isIfStatement(last) && returns(last.ifBlock); last = result.at(-1)) {
    const { elseBlock, ...guard } = last;
    if (!elseBlock || (lua.isBlock(elseBlock) && !returns(elseBlock))) break;
    result.splice(-1, 1, guard, ...(lua.isBlock(elseBlock) ? elseBlock.statements : [elseBlock]));
  }
  return result;
}
